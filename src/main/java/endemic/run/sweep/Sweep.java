package endemic.run.sweep;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.results.Results;
import endemic.results.SweptValues;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.study.Experiment;
import endemic.study.Workload;
import endemic.support.InputException;
import endemic.support.Lists;
import endemic.support.SwapFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The experiments at the points of a sweep, as the work of one run. */
public final class Sweep implements Workload {
  /** Of a finished point's ledger, the identities of its tasks stay in memory. */
  private static final double SHARE_THAT_STAYS = 0.05;

  /** The settings, profile and thresholds of a point with one network. */
  private static final double POINT_BYTES = 30_000;

  private record Point(Map<String, String> values, Experiment<?> experiment) {}

  private final Settings settings;
  private final Map<String, Point> byName = new LinkedHashMap<>();
  private final List<NetworkPlan> networks = new ArrayList<>();
  private final List<Integer> drawn;
  private final SwapFile swap = new SwapFile();

  private Sweep(
      Settings settings, List<SweepPoint> points, Function<Settings, Experiment<?>> studies) {
    this.settings = settings;
    for (SweepPoint point : points) {
      String name = SweepPoint.name(point.identity());
      try {
        Experiment<?> experiment = studies.apply(point.settings()).at(name);
        byName.put(name, new Point(point.values(), experiment));
        networks.addAll(experiment.networks());
      } catch (InputException e) {
        throw SweptValues.at(point.values(), e);
      }
    }
    drawn =
        Lists.spread(IntStream.range(0, points.size()).boxed().toList(), PointFigures.MOST_POINTS);
  }

  /**
   * The sweep with all its points checked, or the one experiment of settings that sweep nothing.
   */
  public static Workload of(Settings settings, Function<Settings, Experiment<?>> studies) {
    List<SweepPoint> points = SweepPoint.allOf(settings);
    return points.get(0).values().isEmpty()
        ? studies.apply(settings)
        : new Sweep(settings, points, studies);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public List<Experiment<?>> experiments() {
    return byName.values().stream().<Experiment<?>>map(Point::experiment).toList();
  }

  @Override
  public List<NetworkPlan> networks() {
    return Collections.unmodifiableList(networks);
  }

  @Override
  public Experiment<?> experimentOf(NetworkId network) {
    return pointOf(network).experiment();
  }

  @Override
  public Map<String, String> sweptValues(NetworkId network) {
    return pointOf(network).values();
  }

  private Point pointOf(NetworkId network) {
    return Objects.requireNonNull(byName.get(network.point()));
  }

  @Override
  public Results kept(int experiment, Results results, boolean finished) {
    Results kept = drawn.contains(experiment) ? results : results.withFigures(List.of());
    return finished
        ? kept.withTables(
            kept.tables().stream().map(table -> SwappedTable.of(table, swap)).toList())
        : kept;
  }

  /** The points that may be under way at once, and what stays of the others. */
  @Override
  public long residentBytes(int workers) {
    double open =
        experiments().stream()
            .map(Experiment::ledgerBytes)
            .sorted(Comparator.reverseOrder())
            .limit(workers + 1L)
            .mapToDouble(Long::doubleValue)
            .sum();
    double total = (double) ledgerBytes();
    return (long)
        (Math.min(total, open + total * SHARE_THAT_STAYS) + POINT_BYTES * networks.size());
  }

  @Override
  public Results combined(List<Results> each) {
    List<PointResults> points = new ArrayList<>();
    byName
        .values()
        .forEach(point -> points.add(new PointResults(point.values(), each.get(points.size()))));
    return SweepResults.of(points);
  }
}
