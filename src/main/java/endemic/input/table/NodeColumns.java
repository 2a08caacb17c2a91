package endemic.input.table;

import static endemic.input.problem.Problem.showSome;

import endemic.input.cells.CellValues;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.Remarks;
import endemic.input.options.EdgeColumns;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells which columns of an edge list hold the nodes. The user decides, and then the names of the
 * columns. Position decides only where the rows allow no other reading; else the table is refused,
 * with the setting for each reading.
 */
public final class NodeColumns {
  private final TableLayout layout;
  private final List<String> names;
  private final Readings readings;
  private final EdgeColumns ends;
  private boolean unordered;

  public NodeColumns(TableLayout layout, EdgeCollector network) {
    this.layout = layout;
    this.names = layout.names();
    this.readings = new Readings(layout, network);
    this.ends = network.options().get(Option.COLUMNS).orElseGet(() -> choose(network.remarks()));
    network.weights().choice().ifPresent(name -> requireNoNodes(name, Option.WEIGHT));
    // A column that names a node's household may name the layer too.
    for (Option<String> option : List.of(Option.TIME, Option.END, Option.LAYER)) {
      if (ends.perNode() == 1 || !option.equals(Option.LAYER)) {
        network.options().get(option).ifPresent(name -> requireNoNodes(name, option));
      }
    }
  }

  private void requireNoNodes(String name, Option<String> option) {
    int column = RowValues.find(name, names);
    if (ends.all().contains(column)) {
      throw Problem.ofFile(
          "has its nodes in column %d, which %s names; correct that or network.columns",
          column + 1, option.key());
    }
  }

  public EdgeColumns ends() {
    return ends;
  }

  public Readings readings() {
    return readings;
  }

  /** Whether nothing but the order of two unknown names tells which end is the first. */
  public boolean areUnordered() {
    return unordered;
  }

  /** The other columns, but for those that the user has named for some purpose. */
  public Stream<Column> others() {
    return readings.free().stream().filter(column -> !ends.all().contains(column.index()));
  }

  /** Whether one of those holds times, so that contacts repeat by nature. */
  public boolean haveTimesBeside() {
    return others().anyMatch(Column::isLikelyTime)
        || (layout.preamble().isKonect() && layout.data().minWidth() == 4);
  }

  /** Offers the likeliest readings other than this one. */
  public Problem offerOthers(Problem problem) {
    return readings.offerLikeliest(
        problem, pair -> !pair.equals(ends) && readings.overlap(pair) > 0);
  }

  private EdgeColumns choose(Remarks remarks) {
    if (layout.preamble().isKonect()) {
      return EdgeColumns.FIRST_TWO;
    }
    // In knowledge graphs a relation runs from its head to its tail, against graph theory's use.
    unordered = ColumnNames.normal(names).containsAll(List.of("head", "relation"));
    return ColumnNames.orderedEnds(names)
        .or(() -> ColumnNames.markedNodes(names))
        .orElseGet(() -> ColumnNames.areMadeUp(names) ? withoutNames(remarks) : underOtherNames());
  }

  private EdgeColumns underOtherNames() {
    if (ColumnNames.isOfNodeTable(names)) {
      throw new Problem("has the header of a table of nodes; name the table of edges instead")
          .at(layout.data().row(0).number());
    }
    boolean onlyTwo =
        names.size() == 2
            && ColumnNames.indexOf(ColumnNames.normal(names), "weights?|time|timestamp") < 0;
    List<EdgeColumns> pairs = onlyTwo ? List.of(EdgeColumns.FIRST_TWO) : readings.namedPairs();
    boolean marked = !pairs.isEmpty() && ColumnNames.markedPairs(names).equals(pairs.subList(0, 1));
    if (pairs.isEmpty() || (pairs.size() > 1 && !marked && !standsOut(pairs))) {
      throw unclear(
          "its header (" + showSome(names) + ") does not say which columns hold the nodes");
    }
    unordered = !marked;
    return pairs.get(0);
  }

  /**
   * Whether the first pair alone shares labels. Beside other numbers it must share most of them.
   */
  private boolean standsOut(List<EdgeColumns> pairs) {
    double shared = readings.overlap(pairs.get(0));
    boolean numbers =
        pairs.stream().filter(pair -> pair.all().stream().allMatch(readings::isNumeric)).count()
            > 1;
    return shared > (numbers && readings.isNumeric(pairs.get(0).source()) ? 0.5 : 0)
        && pairs.stream().skip(1).allMatch(other -> 2 * readings.overlap(other) < shared);
  }

  /** The first two free columns, after any that numbers the rows, unless a time is first. */
  private EdgeColumns withoutNames(Remarks remarks) {
    int skipped = names.size() > 2 && readings.free(0).isNamed("|unnamed0") ? 1 : 0;
    Column first = readings.free(skipped);
    Column second = readings.free(skipped + 1);
    Column third = readings.free(skipped + 2);
    LeadingColumn leading = new LeadingColumn(first, second, third);
    if (leading.isTime()) {
      remarks.note(
          "took %s for a time, since it is sorted and the next two share other values", first);
      return new EdgeColumns(second.index(), third.index());
    }
    if (leading.mayBeNoNode()) {
      throw unclear("its rows may be \"node node weight\" or \"time node node\"");
    }
    boolean apart = first.overlap(second) == 0;
    boolean full = !third.cells().contains("");
    boolean values =
        first.hasFractions() || second.hasFractions() || (full && first.holdsClockTimes());
    if (apart && values && layout.data().size() > 1) {
      throw unclear(
          "its first columns hold fractions or times, which look more like values than nodes");
    }
    int kinds = second.values().size();
    boolean kindsBeforeWords =
        kinds <= TableKind.FEW_INTERACTIONS
            && third.values().size() >= 2 * kinds
            && third.all(cell -> Character.isLetter(cell.charAt(0)) && CellValues.isWord(cell));
    if ((apart && full && kindsBeforeWords) || readings.haveTwoColumnsForEachNode()) {
      throw unclear(
          "its second column may hold kinds of edge or parts of names, and its third nodes");
    }
    return new EdgeColumns(first.index(), second.index());
  }

  private Problem unclear(String doubt) {
    return readings
        .offerLikeliest(new Problem(doubt), pair -> true)
        .at(layout.data().row(0).number())
        .or("name the two columns of nodes source and target, in a header");
  }
}
