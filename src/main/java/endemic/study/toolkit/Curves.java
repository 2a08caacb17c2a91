package endemic.study.toolkit;

import endemic.estimate.Estimate;
import endemic.network.NetworkId;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.study.NetworkFindings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One curve for each network or each size, to be written as a table and drawn in figures. There the
 * curves are coloured by size, and those of a size's further realizations are faint.
 *
 * @param <F> what a curve belongs to
 * @param <P> a point of it
 */
public final class Curves<F, P> {
  /** One point of one curve. */
  public record Row<F, P>(F found, P point) {}

  /** The curve of one realization, or of a whole size. */
  private record Curve<F>(F found, Group group, boolean faint) {
    Series styled(Series series) {
      return faint ? series.in(group).faint() : series.in(group);
    }
  }

  private final List<F> all;
  private final Function<F, NetworkFindings> network;
  private final Function<F, Stream<P>> points;
  private final Function<F, String> label;
  private final Consumer<TableBuilder<Row<F, P>>> firstColumns;

  private Curves(
      List<F> all,
      Function<F, NetworkFindings> network,
      Function<F, Stream<P>> points,
      Function<F, String> label,
      Consumer<TableBuilder<Row<F, P>>> firstColumns) {
    this.all = all;
    this.network = network;
    this.points = points;
    this.label = label;
    this.firstColumns = firstColumns;
  }

  /** Their table starts with {@code nodes} and {@code realization}. */
  public static <F extends NetworkFindings, P> Curves<F, P> byNetwork(
      List<F> findings, Function<F, Stream<P>> points) {
    return new Curves<>(
        findings,
        found -> found,
        points,
        NetworkFindings::label,
        table -> networkColumns(table, Row::found));
  }

  /** Their table starts with {@code nodes}. */
  public static <F extends NetworkFindings, P> Curves<Ensemble<F>, P> bySize(
      List<Ensemble<F>> sizes, Function<Ensemble<F>, Stream<P>> points) {
    return bySize(sizes, size -> size, points);
  }

  /** The same for what a study has made of each ensemble. */
  public static <F, P> Curves<F, P> bySize(
      List<F> sizes, Function<F, Ensemble<?>> ensemble, Function<F, Stream<P>> points) {
    return new Curves<>(
        sizes,
        size -> ensemble.apply(size).first(),
        points,
        size -> ensemble.apply(size).label(),
        table -> table.column("nodes", row -> ensemble.apply(row.found).nodes()));
  }

  /** Starts a table with one row for each of the findings. */
  public static <F extends NetworkFindings> TableBuilder<F> addTable(
      ResultsBuilder results, String name, List<F> findings) {
    return networkColumns(results.table(name, findings::stream), found -> found);
  }

  private static <R> TableBuilder<R> networkColumns(
      TableBuilder<R> table, Function<R, NetworkFindings> found) {
    return table
        .column("nodes", row -> found.apply(row).network().nodes())
        .column("realization", row -> found.apply(row).network().realization());
  }

  /** Gives a series the colour of a network's size. */
  public static Group sizeOf(NetworkFindings found) {
    return Group.ordered(found.network().id().size());
  }

  /** The points of a curve that lies in arrays. */
  public static Stream<Integer> indices(int count) {
    return IntStream.range(0, count).boxed();
  }

  /** Starts a table with one row for each point. */
  public TableBuilder<Row<F, P>> addTable(ResultsBuilder results, String name) {
    TableBuilder<Row<F, P>> table = results.table(name, () -> all.stream().flatMap(this::rows));
    firstColumns.accept(table);
    return table;
  }

  /** One series of joined points for each curve. */
  public List<Series> series(ToDoubleFunction<Row<F, P>> x, Function<Row<F, P>, Estimate> y) {
    return each(found -> Series.points(label.apply(found), rows(found).toList(), x, y).joined());
  }

  /** A series for each curve in that curve's colour, such as its theory or its fit. */
  public List<Series> each(Function<F, Series> series) {
    return curves().stream().map(curve -> curve.styled(series.apply(curve.found))).toList();
  }

  /** A mark for each colour, at the mean of those realizations that have a value. */
  public List<Series> marks(String name, ToDoubleFunction<F> value) {
    return curves().stream()
        .filter(curve -> Double.isFinite(value.applyAsDouble(curve.found)))
        .collect(
            Collectors.groupingBy(
                Curve::group,
                LinkedHashMap::new,
                Collectors.averagingDouble(curve -> value.applyAsDouble(curve.found))))
        .entrySet()
        .stream()
        .map(mean -> Series.mark(name, mean.getValue()).in(mean.getKey()))
        .toList();
  }

  /** Where a network has several curves, as for several λ, each gets a colour of its own. */
  private List<Curve<F>> curves() {
    Map<NetworkId, Integer> counts = new HashMap<>();
    Set<Group> seen = new HashSet<>();
    List<Curve<F>> curves = new ArrayList<>();
    for (F found : all) {
      NetworkId id = network.apply(found).network().id();
      int count = counts.merge(id, 1, Integer::sum);
      Group group = new Group(count == 1 ? "" : "curve " + count, id.size());
      curves.add(new Curve<>(found, group, !seen.add(group)));
    }
    return curves;
  }

  private Stream<Row<F, P>> rows(F found) {
    return points.apply(found).map(point -> new Row<>(found, point));
  }
}
