package endemic.engine.sis;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The algorithm of Wei and Wang's appendix, as printed, with a reflecting boundary: a slow twin.
 */
final class PlainSis {
  private final Graph graph;
  private final double lambda;
  private final RandomStream random;
  private final boolean[] isInfected;
  private final IntArrayList infected = new IntArrayList();
  private long edges;

  PlainSis(Graph graph, double lambda, RandomStream random) {
    this.graph = graph;
    this.lambda = lambda;
    this.random = random;
    isInfected = new boolean[graph.nodes()];
    infect(0);
  }

  /** {duration, ∫n dt, ∫n² dt} over so many steps. */
  double[] block(int steps) {
    double[] sums = new double[3];
    for (int step = 0; step < steps; step++) {
      double n = infected.size();
      double rate = n + lambda * (double) edges;
      sums[0] += 1 / rate;
      sums[1] += n / rate;
      sums[2] += n * n / rate;
      if (random.nextDouble() * rate >= n) {
        infect(endOfRandomEdge());
      } else if (n > 1) {
        recover(random.nextInt(infected.size()));
      }
    }
    return sums;
  }

  private int endOfRandomEdge() {
    while (true) {
      int node = infected.getInt(random.nextInt(infected.size()));
      int position = random.nextInt(graph.degree(0));
      if (position < graph.degree(node)) {
        return graph.neighbour(node, position);
      }
    }
  }

  private void infect(int node) {
    if (!isInfected[node]) {
      isInfected[node] = true;
      infected.add(node);
      edges += graph.degree(node);
    }
  }

  private void recover(int index) {
    int node = infected.set(index, infected.getInt(infected.size() - 1));
    infected.popInt();
    isInfected[node] = false;
    edges -= graph.degree(node);
  }
}
