package endemic.engine.sir;

import endemic.graph.Graph;
import endemic.model.Rates;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Finds, for one trial, the smallest λ of a grid at which each node is removed: its level.
 *
 * <p>A node is infectious for a time τ of any law, and an arc of rate λw out of it has the delay
 * e/(λw) with e ~ Exp(1), so the arc transmits exactly when λ > e/(wτ). A node is removed at λ if a
 * path of such arcs leads to it from a seed, however long any latent stage lasts. This is a
 * bottleneck search with one bucket per level. Durations and delays are drawn when they are needed,
 * so a trial costs what it reaches.
 */
final class RemovalOrder {
  private final Rates rates;
  private final boolean arcsDiffer;
  private final RateIndex grid;
  private final ArcBatch arcs;

  /** 1/(infectivity · τ) of each node in a batch. */
  private final double[] inverseExposures = new double[ArcBatch.NODES];

  /** The best level found for each node so far; the number of levels for one not reached. */
  private final char[] level;

  /** The nodes found at each level. One that was later found at a lower level is passed over. */
  private final IntArrayList[] buckets;

  private final int[] order;
  private final int[] firstOfLevel;
  private int removed;

  RemovalOrder(Rates rates, double[] lambdas) {
    Graph graph = rates.graph();
    this.rates = rates;
    arcsDiffer = graph.hasWeights() || graph.factors().isPresent();
    grid = new RateIndex(lambdas);
    level = new char[graph.nodes()];
    arcs = new ArcBatch(graph, level);
    Arrays.fill(level, (char) lambdas.length);
    buckets = Stream.generate(IntArrayList::new).limit(lambdas.length).toArray(IntArrayList[]::new);
    order = new int[graph.nodes()];
    firstOfLevel = new int[lambdas.length + 1];
  }

  /** Forgets the last trial, and does a new one. */
  void search(SeedChooser seeds, RandomStream random) {
    while (removed > 0) {
      level[order[--removed]] = (char) levels();
    }
    seeds.plant(random, this::seed);
    for (int current = 0; current < levels(); current++) {
      empty(current, random);
      firstOfLevel[current + 1] = removed;
    }
  }

  /** The number of levels, which is also the level of a node that is never removed. */
  int levels() {
    return buckets.length;
  }

  int level(int node) {
    return level[node];
  }

  /** A batch that selects arcs by these levels, free to use between searches. */
  ArcBatch arcs() {
    return arcs;
  }

  /** The removed nodes by rising level, not to be changed. */
  int[] order() {
    return order;
  }

  /** The place in {@link #order} at which a level starts: the number of nodes below it. */
  int firstOf(int someLevel) {
    return firstOfLevel[someLevel];
  }

  /** The number of nodes that are removed at the largest λ. */
  int removed() {
    return removed;
  }

  private boolean seed(int node) {
    if (level[node] == 0) {
      return false;
    }
    reach(node, 0);
    return true;
  }

  private void reach(int node, int at) {
    level[node] = (char) at;
    buckets[at].add(node);
  }

  /** Removes the nodes of a bucket, and those that they add to it in turn. */
  private void empty(int current, RandomStream random) {
    IntArrayList bucket = buckets[current];
    while (!bucket.isEmpty()) {
      int next = removed;
      for (int i = 0; i < bucket.size(); i++) {
        int node = bucket.getInt(i);
        if (level[node] == current) {
          order[removed++] = node;
        }
      }
      bucket.clear();
      while (next < removed) {
        int nodes = arcs.collect(order, next, removed, current + 1, levels());
        drawPeriods(next, nodes, random);
        if (arcsDiffer) {
          spreadByRate(next, current, random);
        } else {
          spread(current, random);
        }
        next += nodes;
      }
    }
  }

  private void drawPeriods(int first, int nodes, RandomStream random) {
    for (int i = 0; i < nodes; i++) {
      int node = order[first + i];
      double period = rates.model().period().sample(random) + Double.MIN_NORMAL;
      inverseExposures[i] = rates.recovery(node) / (rates.infectivity(node) * period);
    }
  }

  private void spread(int current, RandomStream random) {
    for (int arc = 0; arc < arcs.size(); arc++) {
      offer(arc, random.nextExponential() * inverseExposures[arcs.source(arc)], current);
    }
  }

  /**
   * A batch keeps its arcs in the order of their rows, so one walk along each finds their rates.
   */
  private void spreadByRate(int first, int current, RandomStream random) {
    int position = 0;
    for (int arc = 0; arc < arcs.size(); arc++) {
      int source = arcs.source(arc);
      int node = order[first + source];
      position = arc > 0 && source == arcs.source(arc - 1) ? position : 0;
      while (rates.graph().neighbour(node, position) != arcs.target(arc)) {
        position++;
      }
      // Never 0, so that an arc of rate 0 needs an infinite λ.
      double delay = random.nextExponential() + Double.MIN_NORMAL;
      offer(arc, delay * inverseExposures[source] / rates.arc(node, position), current);
    }
  }

  /** Takes note of an arc that transmits above this λ. */
  private void offer(int arc, double needed, int current) {
    int reachedAt = Math.max(current, grid.firstAbove(needed));
    if (reachedAt < level[arcs.target(arc)]) {
      reach(arcs.target(arc), reachedAt);
    }
  }
}
