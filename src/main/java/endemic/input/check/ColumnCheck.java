package endemic.input.check;

import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.problem.Doubt;
import endemic.input.problem.Doubt.Level;
import endemic.input.problem.Remedy;
import endemic.input.table.ColumnChoices;
import endemic.input.table.ColumnRoles;
import endemic.input.table.RowSample;
import endemic.input.table.RowSample.Line;
import endemic.input.table.TableLayout;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks whether the columns that an edge list was read from hold its nodes, and all of them. */
public final class ColumnCheck {
  private static final int COLUMNS_SEEN = 20;

  /** Two nodes, a weight and a time make four. */
  private static final int USUAL_WIDTH = 4;

  private static final Pattern GROUP =
      Pattern.compile("(?i)(h|hh|house(hold)?|family|class|group)[ _.-]?(id)?[ _.-]?[1a]");

  private final RowSample data;
  private final List<String> names;
  private final EdgeColumns columns;
  private final boolean konect;

  public ColumnCheck(TableLayout layout, EdgeColumns columns) {
    this.data = layout.data();
    this.names = layout.names();
    this.columns = columns;
    this.konect = layout.preamble().isKonect();
  }

  /** The first doubt about columns that were guessed. */
  public Optional<Doubt> doubt() {
    return konect
        ? Optional.empty()
        : halfNames().or(this::labelsLeftOut).or(this::mostCellsUnused);
  }

  boolean hasTimes() {
    return unused().anyMatch(column -> ColumnRoles.isTime(data, names, column))
        || (konect && data.minWidth() == USUAL_WIDTH);
  }

  List<Remedy> otherColumns() {
    return nodesOfTwoColumns()
        .map(List::of)
        .orElseGet(() -> ColumnChoices.all(data, names, Optional.of(columns)));
  }

  /** The readings in which a node's label is more than one cell. */
  List<Remedy> longerLabels() {
    return nodesOfTwoColumns().map(List::of).orElseGet(() -> ColumnChoices.spacedLabels(data));
  }

  private Optional<Remedy> nodesOfTwoColumns() {
    return secondParts().map(both -> ColumnChoices.remedy(data, names, both));
  }

  /**
   * The columns with a second pair that tells apart the ends of most loops, or the members of
   * groups.
   */
  private Optional<EdgeColumns> secondParts() {
    int s = columns.source();
    int t = columns.target();
    List<Line> loops = data.rows().stream().filter(row -> row.cell(s).equals(row.cell(t))).toList();
    boolean ofGroups = s < names.size() && GROUP.matcher(names.get(s)).matches();
    if (columns.perNode() > 1 || (10 * loops.size() < data.size() && !ofGroups)) {
      return Optional.empty();
    }
    return Stream.of(
            List.of(s, s + 1, t, t + 1),
            List.of(s, t + 1, t, t + 2),
            List.of(s, s - 1, t, t - 1),
            List.of(s, 2, t, 3))
        .filter(
            all ->
                new HashSet<>(all).size() == 4
                    && Collections.min(all) >= 0
                    && Collections.max(all) < data.minWidth())
        .filter(all -> data.overlap(all.get(1), all.get(3)) > 0.25)
        .filter(
            all ->
                ofGroups
                    || 10
                            * loops.stream()
                                .filter(row -> row.cell(all.get(1)).equals(row.cell(all.get(3))))
                                .count()
                        <= loops.size())
        .map(EdgeColumns::new)
        .findFirst();
  }

  private Optional<Doubt> halfNames() {
    Optional<Remedy> remedy = nodesOfTwoColumns().or(this::twoColumnsSideBySide);
    String problem =
        "may name each node by two columns, such as a household and a member, and was read from columns %d and %d alone"
            .formatted(columns.source() + 1, columns.target() + 1);
    return remedy.map(
        both ->
            Doubt.of(Level.LAYOUT, "nodes may be named by two columns", problem)
                .mendedBy(List.of(both, asRead()), ""));
  }

  /** Columns 1 and 3 share their values, and so do 2 and 4, far more than 1 and 2 do. */
  private Optional<Remedy> twoColumnsSideBySide() {
    boolean alike =
        columns.equals(EdgeColumns.FIRST_TWO)
            && data.minWidth() >= 4
            && data.size() > USUAL_WIDTH
            && Math.min(data.overlap(0, 2), data.overlap(1, 3))
                > Math.max(0.4, 1.5 * data.overlap(0, 1));
    return alike
        ? Optional.of(ColumnChoices.remedy(data, names, new EdgeColumns(List.of(0, 1, 2, 3))))
        : Optional.empty();
  }

  /**
   * Small weights look like numbered nodes, so a column of numbers needs a header to be suspect.
   */
  private Optional<Doubt> labelsLeftOut() {
    Set<String> labels = data.values(columns.source(), columns.target());
    IntPredicate holdsLabels =
        column -> {
          Set<String> values = data.values(column);
          long known = values.stream().filter(labels::contains).count();
          return 2 * known >= Math.max(values.size(), Math.max(4, labels.size() / 2))
              && (!data.isNumeric(column) || ColumnRoles.isNodeBeside(names, column, columns));
        };
    return unused()
        .filter(holdsLabels)
        .boxed()
        .findFirst()
        .map(
            column ->
                Doubt.of(
                        Level.LAYOUT,
                        "a column of nodes unused",
                        "has the labels of nodes in column "
                            + (column + 1)
                            + " too, which is not used")
                    .mendedBy(
                        Stream.of(
                                ColumnChoices.adjacencyList(data),
                                ColumnChoices.spacedLabels(data),
                                List.of(asRead()))
                            .flatMap(List::stream)
                            .toList(),
                        "write one edge in each row, with quotes around labels that hold spaces"));
  }

  private Optional<Doubt> mostCellsUnused() {
    int width = data.maxWidth();
    if (!names.isEmpty() || !columns.equals(EdgeColumns.FIRST_TWO) || width <= USUAL_WIDTH) {
      return Optional.empty();
    }
    boolean sure = width > 2 * USUAL_WIDTH && width > data.size();
    List<Remedy> remedies = new ArrayList<>(ColumnChoices.adjacencyList(data));
    if (data.size() <= 3) {
      remedies.add(Remedy.format(NetworkFormat.EDGE_ROWS, "if each column is an edge"));
    } else if (!sure) {
      remedies.addAll(ColumnChoices.pairs(data, names, Optional.empty()));
    }
    String problem =
        "has no header and rows of up to %s, of which only the first two are used"
            .formatted(Formats.count(width, "cell"));
    return Optional.of(
        Doubt.of(sure ? Level.REFUSAL : Level.LAYOUT, "most cells unused", problem)
            .mendedBy(
                remedies, "write one edge in each row, under a header such as source,target"));
  }

  private Remedy asRead() {
    return ColumnChoices.remedy(data, names, columns);
  }

  private IntStream unused() {
    return IntStream.range(0, Math.min(COLUMNS_SEEN, data.maxWidth()))
        .filter(column -> !columns.all().contains(column));
  }
}
