package endemic.network;

import endemic.graph.Components;
import endemic.graph.Graph;
import endemic.support.Formats;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** {@code network.component = largest}: keeps the largest connected component of a network. */
final class LargestComponent {
  private static final Logger LOG = LoggerFactory.getLogger(LargestComponent.class);

  /** The components, the new numbers and the copied labels. */
  private static final int WORKING_BYTES_PER_NODE = 20;

  private LargestComponent() {}

  static NetworkSpec of(NetworkSpec whole) {
    long cutting =
        2 * Graph.bytes(whole.nodes(), whole.edges()) + WORKING_BYTES_PER_NODE * whole.nodes();
    return new NetworkSpec(
        whole.size(),
        whole.description() + ", largest component",
        whole.nodes(),
        whole.edges(),
        Math.max(whole.peakBytes(), cutting),
        whole.builder().andThen(LargestComponent::of),
        whole.caveats());
  }

  /** The nodes of a component keep their degrees, so they and their rows stay in order. */
  static Graph of(Graph graph) {
    Components components = Components.of(graph);
    if (components.count() == 1) {
      return graph;
    }
    int[] kept = IntStream.range(0, graph.nodes()).filter(components::inLargest).toArray();
    int[] rank = new int[graph.nodes()];
    int[] offsets = new int[kept.length + 1];
    for (int v = 0; v < kept.length; v++) {
      rank[kept[v]] = v;
      offsets[v + 1] = offsets[v] + graph.degree(kept[v]);
    }
    int[] neighbours = new int[offsets[kept.length]];
    for (int v = 0; v < kept.length; v++) {
      for (int i = 0; i < graph.degree(kept[v]); i++) {
        neighbours[offsets[v] + i] = rank[graph.neighbour(kept[v], i)];
      }
    }
    LOG.info(
        "Kept the largest of {}: {} of {}",
        Formats.count(components.count(), "component"),
        Formats.count(kept.length),
        Formats.count(graph.nodes(), "node"));
    return new Graph(offsets, neighbours, copyOfLabels(graph, kept));
  }

  /** One string of all the labels: asking the whole graph for them would keep it in memory. */
  private static IntFunction<String> copyOfLabels(Graph graph, int[] kept) {
    StringBuilder builder = new StringBuilder();
    int[] starts = new int[kept.length + 1];
    for (int v = 0; v < kept.length; v++) {
      starts[v + 1] = builder.append(graph.label(kept[v])).length();
    }
    String all = builder.toString();
    return v -> all.substring(starts[v], starts[v + 1]);
  }
}
