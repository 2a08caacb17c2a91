package endemic.input.collect;

import endemic.graph.Graph;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.support.Formats;

/**
 * Gives an undirected edge one weight where the file lists it in both orders. If every edge has the
 * same weight in both, as in a symmetric matrix, the file says everything twice and that weight
 * stands. Otherwise the two orders are different contacts, and add up.
 */
final class ReversedEdges {
  /** A few roundings of a float. */
  private static final double TOLERANCE = 1e-6;

  private final Graph arcs;

  /** For each arc the weight of its reverse. */
  private final float[] reverses;

  private long bothWays;
  private long equal;

  /** {@code arcs} has the weights as they were listed, each from a first node to a second. */
  ReversedEdges(Graph arcs) {
    this.arcs = arcs;
    reverses = new float[2 * arcs.edges()];
    // Rows are sorted, so the nodes in rising order fill each row from its start.
    int[] nextSlot = arcs.offsets().clone();
    for (int u = 0; u < arcs.nodes(); u++) {
      for (int i = 0; i < arcs.degree(u); i++) {
        reverses[nextSlot[arcs.neighbour(u, i)]++] = (float) arcs.weight(u, i);
      }
    }
    for (int u = 0; u < arcs.nodes(); u++) {
      for (int i = 0; i < arcs.degree(u) && arcs.neighbour(u, i) < u; i++) {
        double out = arcs.weight(u, i);
        double back = reverses[arcs.offsets()[u] + i];
        bothWays += Math.min(out, back) > 0 ? 1 : 0;
        equal += Math.abs(out - back) <= TOLERANCE * out ? 1 : 0;
      }
    }
  }

  boolean mirrored() {
    return equal == arcs.edges();
  }

  Graph undirected() {
    float[] weights = new float[reverses.length];
    double share = mirrored() ? 0.5 : 1;
    for (int u = 0; u < arcs.nodes(); u++) {
      for (int i = 0; i < arcs.degree(u); i++) {
        int slot = arcs.offsets()[u] + i;
        double sum = arcs.weight(u, i) + reverses[slot];
        weights[slot] = arcs.sumAsWeight(share * sum, u, arcs.neighbour(u, i));
      }
    }
    return arcs.withWeights(weights, false);
  }

  /** Tells the user which rule held; {@code mayBeArcs} if the two orders may be two directions. */
  void report(boolean mayBeArcs, Remarks remarks) {
    if (bothWays > 0 && mirrored()) {
      remarks.note("counted each edge once, as all have the same weight in both orders");
    } else if (bothWays > 0 && (mayBeArcs || 2 * equal > arcs.edges())) {
      remarks.warn(
          "reversed edges added up",
          new Problem(
                  "lists %s of its %s in both orders, and the two weights are added",
                  Formats.count(bothWays), Formats.count(arcs.edges(), "edge"))
              .offer(Option.DIRECTED, true, "to keep directions")
              .or("list each edge in one order"));
    }
  }
}
