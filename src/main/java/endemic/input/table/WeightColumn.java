package endemic.input.table;

import static endemic.input.problem.Problem.show;
import static endemic.input.problem.Problem.showSome;

import endemic.input.cells.Separator;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.Weights;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Tells which column of an edge list holds the weights. The file declares them by the name weight,
 * or by KONECT's first line. A count, a duration or nameless numbers after the nodes are only
 * hints.
 */
public record WeightColumn(TableLayout layout, NodeColumns nodes, EdgeCollector network) {
  private static final int MOST_OFFERS = 4;

  /** Tells the collector's {@link Weights} where to look, unless their own names hold. */
  public void settle() {
    Weights weights = network.weights();
    Column next = layout.column(Collections.max(nodes.ends().all()) + 1);
    Optional<Column> column =
        layout.preamble().weighted()
            ? Optional.of(next)
            : nodes.others().filter(other -> other.isNamed("(edge)?weights?")).findFirst();
    if (weights.choice().isPresent()) {
      column = chosen(weights.choice().get(), next.holdsDictionaries());
    } else if (column.isPresent() || !next.holdsDictionaries()) {
      if (column.isEmpty()) {
        column = hinted(next);
        weights.areOnlyHinted("in " + column.orElse(next));
      }
      weights.takeFrom(column.map(found -> Integer.toString(found.index() + 1)).stream().toList());
    }
    if (column.isPresent()
        && column.get().index() < layout.data().maxWidth()
        && weights.areUsed()) {
      network.remarks().note("took the weights from " + column.get());
    }
  }

  private Optional<Column> chosen(String choice, boolean inDictionaries) {
    int column = RowValues.find(choice, layout.names());

    if (column < 0 && !inDictionaries) {
      String header = layout.names().isEmpty() ? "it has no header" : showSome(layout.names());
      throw Problem.ofFile("has no column %s (%s); correct network.weight", show(choice), header);
    }
    return column < 0 ? Optional.empty() : Optional.of(layout.column(column));
  }

  /** The likeliest column. If the user asks for weights, there must be no other. */
  private Optional<Column> hinted(Column next) {
    List<Column> open = nodes.others().filter(column -> !column.isSurelyTime()).toList();
    List<Column> amounts = open.stream().filter(c -> c.isNamed(ColumnNames.AMOUNT)).toList();
    List<Column> rivals =
        !amounts.isEmpty()
            ? amounts
            : open.stream().filter(column -> mayHoldAmounts(column, next)).toList();
    boolean nameless = ColumnNames.areMadeUp(layout.names());
    boolean follows =
        rivals.contains(next)
            && (nameless || layout.names().size() == next.index() + 1)
            && !next.isLikelyTime();
    // Without quotes, the decimal comma of a,b,1,5 makes two columns of whole numbers.
    Column after = layout.column(next.index() + 1);
    boolean split =
        follows
            && layout.data().separator() == Separator.COMMA
            && rivals.contains(after)
            && !next.hasFractions()
            && !after.hasFractions();
    boolean clear =
        rivals.isEmpty()
            || amounts.size() == 1
            || (follows && !split && (nameless || rivals.size() == 1));
    if (!clear && network.weights().areAskedFor()) {
      throw unclear(rivals, split);
    }
    return amounts.stream().findFirst().or(() -> Optional.of(next).filter(unused -> follows));
  }

  /** Numbers that are no ids, and that have a name if they stand before the nodes. */
  private static boolean mayHoldAmounts(Column column, Column afterNodes) {
    return column.isNumeric()
        && (column.index() >= afterNodes.index() || !column.isNamed(ColumnNames.MADE_UP))
        && !column.title().matches("(?i)(.*[ _])?(id|key|label|type|layer)");
  }

  private static Problem unclear(List<Column> rivals, boolean split) {
    String comma = split ? ", and a comma may mark decimals" : "";
    Problem problem = Problem.ofFile("does not show which column holds the weight" + comma);
    for (Column rival : rivals.subList(0, Math.min(MOST_OFFERS, rivals.size()))) {
      problem.offer(Option.WEIGHT, rival.index() + 1, "if " + rival + " holds all of it");
    }
    problem.offer(Option.WEIGHT, ReadOptions.NO_WEIGHT, "to count the rows of each pair");
    return problem.or(
        split ? "write decimals with a point, as in 1.5" : "call that column weight, in a header");
  }
}
