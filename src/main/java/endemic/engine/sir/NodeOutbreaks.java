package endemic.engine.sir;

import endemic.graph.Graph;
import endemic.model.Rates;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * The outbreak that each node starts, and the chance that it is infected, for all nodes from one
 * trial at one λ.
 *
 * <p>A trial draws every infectious period and delay, and keeps the arcs that would transmit. An
 * outbreak is then what its seed reaches along them, and a node is infected if a seed is among its
 * ancestors. {@link AncestorSamples} counts both without bias in O(N + E), where an outbreak from
 * each node in turn would take O(N·E) above the threshold.
 */
public final class NodeOutbreaks {
  /** Smaller outbreaks are counted exactly. Larger ones get an error of 27% in one trial. */
  private static final int SAMPLE = 16;

  private final Rates rates;
  private final double lambda;
  private final ArcLists forward;
  private final ArcLists backward;
  private final AncestorSamples samples;

  /** The nodes that are not immune. */
  private final int[] order;

  /** Takes one trial's estimate for a node. Immune nodes get none. */
  @FunctionalInterface
  public interface Values {
    void accept(int node, double value);
  }

  public NodeOutbreaks(Rates rates, double lambda) {
    this(rates, lambda, SAMPLE);
  }

  NodeOutbreaks(Rates rates, double lambda, int sample) {
    this.rates = rates;
    this.lambda = lambda;
    order = new int[rates.graph().nodes() - rates.graph().immune()];
    forward = new ArcLists(order.length);
    backward = new ArcLists(order.length);
    samples = new AncestorSamples(order.length, sample);
  }

  /** The memory beside the graph, if every arc transmits. */
  public static long bytes(long nodes, long edges) {
    return 25 * nodes + 48 * edges;
  }

  /** Starts a new trial. */
  public void draw(RandomStream random) {
    Graph graph = rates.graph();
    forward.clear();
    backward.clear();
    for (int node = 0; node < order.length; node++) {
      double period = rates.model().period().sample(random) / rates.recovery(node);
      double exposure = lambda * rates.infectivity(node) * period;
      for (int position = 0; position < graph.degree(node); position++) {
        if (random.nextExponential() < exposure * rates.arc(node, position)) {
          forward.add(node, graph.neighbour(node, position));
          backward.add(graph.neighbour(node, position), node);
        }
      }
    }
    Arrays.setAll(order, node -> node);
    ArraySampler.shuffle(random, order);
  }

  /** The number of nodes in the outbreak that each node starts, itself included. */
  public void sizes(Values sizes) {
    samples.search(backward, order);
    for (int node = 0; node < order.length; node++) {
      sizes.accept(node, samples.ancestors(node));
    }
  }

  /** Each node's chance of being infected from so many random seeds, over all choices of them. */
  public void chances(int seeds, Values chances) {
    samples.search(forward, order);
    for (int node = 0; node < order.length; node++) {
      chances.accept(node, samples.chanceAmong(seeds, node));
    }
  }

  /** 1 for each node that one choice of seeds infects, and 0 for the others. */
  public void chances(SeedChooser seeds, RandomStream random, Values chances) {
    IntSet chosen = new IntOpenHashSet();
    seeds.plant(random, chosen::add);
    samples.search(forward, chosen.toIntArray());
    for (int node = 0; node < order.length; node++) {
      chances.accept(node, samples.wasMet(node) ? 1 : 0);
    }
  }
}
