package endemic.engine.sir;

import endemic.graph.Graph;
import endemic.model.Rates;
import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.List;

/**
 * The final state of an SIR epidemic at every λ of a grid, from one trial.
 *
 * <p>{@link RemovalOrder} gives the λ from which on each node is removed. Adding the nodes in that
 * order gives the R components at every λ, and adding them in the reverse order to the {@link
 * SusceptibleComponents} gives the S components. Each λ has the exact law of the continuous-time
 * process; the states of one trial are correlated.
 *
 * <p>Only the search knows of rates and directions. Two nodes of one state are in one component if
 * an edge joins them, whichever way and however weakly it transmits, so the components need just
 * the graph's rows, which are symmetric. Immune nodes are in no component.
 */
public final class OnePassSir {
  /** The largest number of values in a grid. */
  public static final int MAX_LAMBDAS = Character.MAX_VALUE;

  private final RemovalOrder removal;
  private final GrowingComponents clusters;
  private final SusceptibleComponents survivors;

  /**
   * Prepares for any number of trials.
   *
   * @param forest of their graph
   * @param lambdas rising, and at least 0
   */
  public OnePassSir(Rates rates, SpanningForest forest, double[] lambdas) {
    Graph graph = rates.graph();
    requireGrid(lambdas);
    removal = new RemovalOrder(rates, lambdas);
    clusters = new GrowingComponents(graph.nodes());
    survivors = new SusceptibleComponents(graph, forest, removal, clusters);
  }

  /** An upper estimate of the memory beside the graph, the forest included. */
  public static long bytes(long nodes, long edges) {
    return 32 * nodes + 6 * edges;
  }

  /** Does one trial, and returns its final state at each λ. */
  public List<FinalState> trial(SeedChooser seeds, RandomStream random) {
    removal.search(seeds, random);
    int levels = removal.levels();
    FinalState.Sizes[] ofRemoved = new FinalState.Sizes[levels];
    clusters.reset(0, 0);
    for (int level = 0; level < levels; level++) {
      add(level, 0, level);
      ofRemoved[level] = clusters.sizes();
    }
    FinalState[] states = new FinalState[levels];
    survivors.gather();
    for (int level = levels - 1; level >= 0; level--) {
      states[level] =
          new FinalState(removal.firstOf(level + 1), ofRemoved[level], clusters.sizes());
      if (level > 0) {
        add(level, level, levels);
      }
    }
    return Arrays.asList(states);
  }

  /** Whether a node was removed at the λ of this index, in the last trial. */
  boolean isRemoved(int node, int index) {
    return removal.level(node) <= index;
  }

  /** Adds the nodes of a level to the clusters, which then hold the levels from low to high. */
  private void add(int level, int low, int high) {
    int[] order = removal.order();
    int first = removal.firstOf(level);
    int end = removal.firstOf(level + 1);
    for (int i = first; i < end; i++) {
      clusters.add(order[i], 1);
    }
    ArcBatch arcs = removal.arcs();
    while (first < end) {
      int nodes = arcs.collect(order, first, end, low, high);
      for (int arc = 0; arc < arcs.size(); arc++) {
        clusters.join(order[first + arcs.source(arc)], arcs.target(arc));
      }
      first += nodes;
    }
  }

  private static void requireGrid(double[] lambdas) {
    if (lambdas.length == 0 || lambdas.length > MAX_LAMBDAS) {
      throw new IllegalArgumentException("a grid cannot have " + lambdas.length + " values of λ");
    }
    for (int i = 0; i < lambdas.length; i++) {
      if (!(i == 0 ? lambdas[i] >= 0 : lambdas[i] > lambdas[i - 1])) {
        throw new IllegalArgumentException("λ must rise from 0 or more, but has " + lambdas[i]);
      }
    }
  }
}
