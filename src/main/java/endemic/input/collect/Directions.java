package endemic.input.collect;

import endemic.graph.Graph;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.BooleanSupplier;

/**
 * Tells whether a file declares directions, or only hints at them. It declares them by arcs, or by
 * a matrix that fills both of its triangles and is not symmetric.
 */
public final class Directions {

  private final ReadOptions options;
  private final Remarks remarks;

  /** Each arc adds a hash of its pair and its reverse takes that away, so mutual arcs leave 0. */
  private long balance;

  private boolean anyArc;
  private boolean aboveDiagonal;
  private boolean belowDiagonal;
  private boolean allBothWays = true;
  private String hint = "";

  Directions(ReadOptions options, Remarks remarks) {
    this.options = options;
    this.remarks = remarks;
  }

  /** Records why the file may mean directions that it does not declare, as a clause. */
  public void areHinted(String clause) {
    hint = clause;
  }

  void seeEdge(int from, int to, Direction direction) {
    allBothWays &= direction == Direction.BOTH_WAYS;
    if (direction == Direction.ONE_WAY) {
      anyArc = true;
      balance += Integer.compare(from, to) * hash(from, to);
    }
  }

  void seeEntry(int row, int column, Direction direction) {
    if (direction != Direction.BOTH_WAYS) {
      aboveDiagonal |= row < column;
      belowDiagonal |= row > column;
    }
    if (direction == Direction.UNSTATED) {
      balance += Integer.compare(row, column) * hash(row, column);
    }
  }

  boolean allBothWays() {
    return allBothWays;
  }

  /** Whether the file tells the two directions of an edge apart, even if they are alike. */
  private boolean areDeclared() {
    return anyArc || (aboveDiagonal && belowDiagonal);
  }

  /** {@code mayDiffer} is whether two opposite arcs may differ in their weights. */
  boolean areKept(boolean mayDiffer) {
    return options.get(Option.DIRECTED).orElse(areDeclared() && (mayDiffer || balance != 0));
  }

  /** Warns of what suggests directions that neither the file nor the user has settled. */
  void warnOfHints(BooleanSupplier pairsAreMixed) {
    if (options.get(Option.DIRECTED).isPresent()) {
      return;
    }
    if (hint.isEmpty() && !allBothWays && !areDeclared()) {
      if (aboveDiagonal != belowDiagonal) {
        hint = "fills only one triangle of its matrix";
      } else if (pairsAreMixed.getAsBoolean()) {
        hint = "lists some pairs in both orders and others in one";
      }
    }
    if (!hint.isEmpty()) {
      remarks.warn(
          "directions ignored",
          new Problem(
                  "%s, so it may mean directions; all results are those of the undirected network",
                  hint)
              .either(Option.DIRECTED, "to keep directions", "if there are none"));
    }
  }

  /** Warns of directions that the file may not mean, and of declared ones that were not kept. */
  void check(Graph graph, boolean kept) {
    if (graph.isDirected() && allBothWays) {
      remarks.warn(
          "no directions",
          "declares its edges undirected, so each runs both ways; remove network.directed");
    } else if (graph.isDirected() && aboveDiagonal != belowDiagonal) {
      remarks.warn(
          "half a matrix taken for directed",
          new Problem(
                  "fills one triangle of its matrix, as undirected networks often do, and each entry runs one way only")
              .offer(Option.DIRECTED, false, "if the network is undirected"));
    } else if (!kept && areDeclared() && balance != 0) {
      Problem ignored =
          new Problem(
              "has edges that run one way only; their directions are ignored, so all results are those of the undirected network");
      remarks.warn(
          "directions ignored",
          options.get(Option.DIRECTED).isPresent()
              ? ignored
              : ignored.offer(Option.DIRECTED, true, "to keep directions"));
    }
  }

  /** A different number for each pair of nodes, whatever their order. */
  static long hash(int u, int v) {
    return HashCommon.murmurHash3(((long) Math.min(u, v) << Integer.SIZE) | Math.max(u, v));
  }
}
