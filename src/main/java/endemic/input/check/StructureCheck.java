package endemic.input.check;

import endemic.graph.Graph;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.Remarks;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.input.table.NodeColumns;
import endemic.support.Formats;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Asks, whatever the format, whether the graph is a likely outcome of so many listed edges. */
public final class StructureCheck {
  private static final String BY_HAND = "check that this is the file of the edges";
  private static final int ENOUGH_ROWS = 6;
  private static final int SURELY_NO_ACCIDENT = 20;

  /** Listing both directions gives each edge twice, and a few relations as often again. */
  private static final int MOST_ROWS_PER_EDGE = 4;

  private StructureCheck() {}

  /**
   * Tells of the first oddity alone, since the others mostly have the same cause.
   *
   * @param table there for an edge list, whose columns may be the wrong ones
   */
  public static void run(Graph graph, EdgeCollector network, Optional<NodeColumns> table) {
    boolean guessed = table.isPresent() && !network.options().settlesLayout();
    UnaryOperator<Problem> withOffers =
        problem -> table.map(nodes -> nodes.offerOthers(problem)).orElse(problem).or(BY_HAND);
    Remarks remarks = network.remarks();
    long entries = network.entries();
    long loops = network.loops();
    String listed = Formats.count(entries, "listed edge");
    // A loop at each node is the diagonal of a matrix, and no cause for doubt.
    if (entries >= ENOUGH_ROWS
        && 2 * loops > entries
        && (loops > graph.nodes() || graph.edges() == 0)) {
      Problem problem =
          Problem.ofFile("%s of its %s join a node to itself", Formats.count(loops), listed);
      remarks.doubt(guessed, "mostly loops", withOffers.apply(problem));
    } else if (graph.edges() == 0) {
      remarks.warn("no edges", "has no edge between two nodes; " + BY_HAND);
    } else if (graph.edges() >= 3 && graph.degree(0) == 1) {
      String pairs = Formats.count(graph.edges(), "isolated pair");
      Problem problem = Problem.ofFile("gives nothing but %s, as a table of nodes would", pairs);
      boolean sure = guessed && graph.edges() >= SURELY_NO_ACCIDENT;
      remarks.doubt(sure, "nothing but isolated pairs", withOffers.apply(problem));
    } else if (entries - loops >= SURELY_NO_ACCIDENT
        && entries - loops > (long) MOST_ROWS_PER_EDGE * graph.edges()
        && !graph.kind().weighted()
        && table.filter(NodeColumns::haveTimesBeside).isEmpty()) {
      Problem problem =
          new Problem(
              "gives only %s from %s; repeats are merged, so all results are those of the unweighted network",
              Formats.count(graph.edges(), "edge"), listed);
      remarks.warn("repeated edges merged", problem.offer(Option.WEIGHTED, true, "to add them up"));
    }
  }
}
