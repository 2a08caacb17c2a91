package endemic.results;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import endemic.results.NodeRanking.Measure;
import endemic.results.NodeRanking.Nodes;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class NodeRankingTest {
  private static IntFunction<Estimate> values(double... values) {
    return node -> new Estimate(values[node], 0.1);
  }

  private static Nodes nodes(int realization, String... labels) {
    return new Nodes(
        realization,
        List.of(0.5),
        "at λ = 0.5",
        List.of(labels),
        node -> 4 - node,
        List.of(values(Double.NaN, 1, 2, 1), values(9, 8, 6, 7)));
  }

  @Test
  void eachMeasureHasItsOwnOrder() {
    ResultsBuilder builder = new ResultsBuilder();
    new NodeRanking(List.of("lambda"), List.of(new Measure("a", "A"), new Measure("b_c", "B")))
        .addTo(builder, List.of(nodes(1, "w", "x", "y", "z"), nodes(2, "p", "q", "r", "s")));
    Results results = builder.build();
    Table table = results.table("ranking");
    assertThat(table.texts("node")).containsExactly("y", "x", "z", "w", "r", "q", "s", "p");
    assertThat(table.numbers("b_c_rank")).startsWith(4, 2, 3, 1);
    assertThat(table.rows().get(0))
        .containsExactly("4", "1", "0.5", "1", "y", "2", "2", "0.1", "6", "0.1", "4");
    assertThat(results.figures())
        .extracting(Figure::name)
        .containsExactly("ranking-a", "ranking-b-c");
    assertThat(results.figures().get(1).x().names()).containsExactly("w", "x", "z", "y");
    assertThat(results.figures().get(1).series().get(0).y()).containsExactly(9, 8, 7, 6);
  }
}
