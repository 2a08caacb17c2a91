package endemic.graph;

/**
 * An approximate inverse of θ + t·D − A, in which each hub's star is solved as if it stood alone.
 *
 * <p>Alone, node u answers a load with gᵤ = 1/(θ + t·kᵤ). The star of a hub h adds the mode s, with
 * sₕ = 1 and sᵤ = gᵤ on its neighbours, whose stiffness 1/gₕ − Σᵤ gᵤ vanishes where θ is the star's
 * own eigenvalue. The inverse is g + Σₕ s·sᵀ/stiffness. These soft modes are what crowds the top of
 * the spectrum of a heavy-tailed network, and they take only the hubs' rows to find.
 */
final class HubStars {
  /** A hub has more than so many times the mean degree. */
  private static final double HUB_RATIO = 4;

  /** The hubs hold about this share of the edge ends at most, which bounds the cost. */
  private static final double LARGEST_SHARE = 1.0 / 32;

  /** A star whose eigenvalue √k is below this fraction of θ is not soft. */
  private static final double SOFT = 0.25;

  /** As a fraction of θ. A star does not stand alone, so its stiffness is not known any better. */
  private static final double LEAST_STIFFNESS = 0.05;

  private final Graph graph;
  private final double[] amplitudes;

  HubStars(Graph graph) {
    this.graph = graph;
    amplitudes = new double[count(graph)];
  }

  /** The number of hubs: they are the first so many nodes. */
  static int count(Graph graph) {
    double edgeEnds = 2.0 * graph.edges();
    int hubs = 0;
    while (graph.offsets()[hubs] < LARGEST_SHARE * edgeEnds
        && graph.degree(hubs) > HUB_RATIO * edgeEnds / graph.nodes()) {
      hubs++;
    }
    return hubs;
  }

  /** Turns w = g·r, the answer of lone nodes to a load r, into the whole answer. θ is positive. */
  void addModes(double theta, double t, float[] w) {
    int soft = graph.degrees().nodesWithAtLeast((long) (SOFT * theta * SOFT * theta));
    int hubs = Math.min(soft, amplitudes.length);
    for (int hub = 0; hub < hubs; hub++) {
      amplitudes[hub] = amplitude(hub, theta, t, w);
    }
    for (int hub = 0; hub < hubs; hub++) {
      addMode(hub, theta, t, w);
    }
  }

  /** s·r over the stiffness, which is taken positive so that the answer leads uphill. */
  private double amplitude(int hub, double theta, double t, float[] w) {
    double stiffness = theta + t * graph.degree(hub);
    double load = stiffness * w[hub];
    for (int i = 0; i < graph.degree(hub); i++) {
      int u = graph.neighbour(hub, i);
      load += w[u];
      stiffness -= 1 / (theta + t * graph.degree(u));
    }
    return load / Math.max(Math.abs(stiffness), LEAST_STIFFNESS * theta);
  }

  private void addMode(int hub, double theta, double t, float[] w) {
    w[hub] += (float) amplitudes[hub];
    for (int i = 0; i < graph.degree(hub); i++) {
      int u = graph.neighbour(hub, i);
      w[u] += (float) (amplitudes[hub] / (theta + t * graph.degree(u)));
    }
  }
}
