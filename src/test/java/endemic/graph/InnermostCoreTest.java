package endemic.graph;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InnermostCoreTest {
  @Test
  void isTheLastCoreThatTheDefinitionLeaves() {
    RandomStream random = RandomStream.of(1, "cores");
    for (int trial = 0; trial < 200; trial++) {
      Graph graph = SmallGraphs.random(1 + random.nextInt(40), random.nextDouble() / 3, random);
      InnermostCore core = InnermostCore.of(graph);
      assertThat(core.members()).isNotEmpty().isEqualTo(core(graph, core.index()));
      assertThat(core(graph, core.index() + 1)).isEmpty();
    }
  }

  private static int[] core(Graph graph, int k) {
    int[] members = IntStream.range(0, graph.nodes()).toArray();
    for (int round = 0; round < graph.nodes(); round++) {
      int[] left = members;
      members =
          Arrays.stream(left)
              .filter(v -> Arrays.stream(left).filter(u -> graph.hasEdge(u, v)).count() >= k)
              .toArray();
    }
    return members;
  }
}
