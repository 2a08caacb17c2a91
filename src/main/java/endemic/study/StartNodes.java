package endemic.study;

import endemic.graph.Components;
import endemic.graph.Degrees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Picks the nodes of the largest component from which chains start. */
final class StartNodes {
  private static final int COUNT = 256;

  private record Scored(int node, double score) {}

  private StartNodes() {}

  /** By falling degree. Of a degree with more nodes than are left, evenly spaced ones are taken. */
  static List<Integer> hubs(Components components, Degrees within) {
    List<Integer> nodes = new ArrayList<>();
    int node = components.hubOfLargest();
    for (int run = 0; run < within.runs() && nodes.size() < COUNT; run++) {
      int stride = Math.max(1, within.count(run) / (COUNT - nodes.size()));
      for (int seen = 0; seen < within.count(run) && nodes.size() < COUNT; node++) {
        if (components.inLargest(node) && seen++ % stride == 0) {
          nodes.add(node);
        }
      }
    }
    return List.copyOf(nodes);
  }

  /** The hub, and then by a falling score. */
  static List<Integer> strongest(Components components, int nodes, IntToDoubleFunction score) {
    Comparator<Scored> rising =
        Comparator.comparingDouble(Scored::score).thenComparingInt(scored -> -scored.node);
    PriorityQueue<Scored> best = new PriorityQueue<>(rising);
    for (int node = 0; node < nodes; node++) {
      if (components.inLargest(node) && node != components.hubOfLargest()) {
        Scored scored = new Scored(node, score.applyAsDouble(node));
        if (best.size() < COUNT - 1) {
          best.add(scored);
        } else if (scored.score > best.element().score) {
          best.remove();
          best.add(scored);
        }
      }
    }
    Stream<Integer> others = best.stream().sorted(rising.reversed()).map(Scored::node);
    return Stream.concat(Stream.of(components.hubOfLargest()), others).toList();
  }
}
