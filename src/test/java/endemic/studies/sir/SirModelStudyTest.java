package endemic.studies.sir;

import static endemic.studies.sir.SirRuns.assertFollows;
import static endemic.studies.sir.SirRuns.experiment;
import static endemic.studies.sir.SirRuns.run;
import static endemic.studies.sir.SirRuns.threshold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sir.ExactSir;
import endemic.engine.sir.SirCase;
import endemic.estimate.Estimate;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.graph.generate.ConfigurationModel;
import endemic.model.Model;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.Table;
import endemic.study.DirectRun;
import endemic.support.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The study with other models, with immunization, and with a ranking of the nodes. */
class SirModelStudyTest {
  private static final Graph REGULAR =
      ConfigurationModel.wire(
          Degrees.ofRuns(new int[] {4}, new int[] {400}), RandomStream.of(1, "regular"));

  /** The regular graph with so many immune nodes beside it. */
  private static Graph withImmune(int immune) {
    int[] offsets = Arrays.copyOf(REGULAR.offsets(), 401 + immune);
    Arrays.fill(offsets, 401, offsets.length, offsets[400]);
    return new Graph(offsets, REGULAR.neighbours(), Integer::toString).withImmune(immune);
  }

  private static void assertScaled(Table table, Table plain, double factor, String... columns) {
    for (String column : columns) {
      assertThat(table.numbers(column))
          .as(column)
          .isNotEmpty()
          .containsExactly(MathArrays.scale(factor, plain.numbers(column)), within(1e-7));
    }
  }

  @Test
  void aGivenGridIsAlsoShownOverTheThreshold() {
    Results results =
        run(
            REGULAR,
            "model.recovery-rate = 0.1, lambda { from = 0.02, to = 0.2, points = 19 }, sir { seed-count = 1, trials = 2000 }");
    assertThat(results.table("points").numbers("lambda_over_lambda_c")[18])
        .isCloseTo(0.2 / threshold(results, "lambda_c").value().value(), within(1e-6));
  }

  /** The same streams draw the same epidemics, so the tables differ by the factor alone. */
  @Test
  void immuneNodesAreAsGoodAsRemovedFromTheNetwork() {
    String settings =
        """
        lambda = [0.1, 0.5, 2], rank-nodes = true
        sir { seed-count = 20, trials = 20, ranking-lambda = 0.5, ranking-trials = 9 }
        sir.time-course { lambda = 1, points = 4, duration = 3, trials = 5 }
        """;
    Results without = run(REGULAR, settings);
    Results with = run(withImmune(100), settings);
    assertScaled(
        with.table("points"),
        without.table("points"),
        0.8,
        "r",
        "s",
        "r_max",
        "s_max",
        "chi_r",
        "chi_s",
        "s_error",
        "s_theory",
        "s_max_theory");
    assertScaled(with.table("averages"), without.table("averages"), 0.8, "s", "s_ame", "s_max_ame");
    assertScaled(
        with.table("time-course"), without.table("time-course"), 0.8, "s", "i", "r", "i_ame");
    for (String quantity : List.of("single_seed", "supernode_c1", "edge_based_c2", "ame_c2")) {
      assertThat(threshold(with, quantity).value()).isEqualTo(threshold(without, quantity).value());
    }
    assertThat(with.table("ranking").numbers("outbreak_size"))
        .containsExactly(Arrays.copyOf(without.table("ranking").numbers("outbreak_size"), 500));
  }

  @Test
  void seedsCannotBeImmune() {
    String grid = "lambda = 1, ";
    assertThatThrownBy(() -> run(withImmune(100), grid + "sir.seed-nodes = [3, 450]"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sir.seed-nodes", "\"450\", which is immunized");
    assertThatThrownBy(() -> run(withImmune(100), grid + "sir.seed-fraction = 0.9"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sir.seed-fraction", "450 seeds", "400 nodes without immunity");
  }

  /** Four comparisons at 4.5 standard errors: a false-alarm rate of 3·10⁻⁵. */
  @Test
  void theGridIsFoundInAnyUnits() {
    String settings = "sir { seed-count = 20, trials = 210 }\n";
    float[] weights = new float[2 * REGULAR.edges()];
    Arrays.fill(weights, 0x1p-40f);
    Results plain = run(REGULAR, settings);
    assertRescaled(
        run(REGULAR, settings + "model { recovery-rate = 1e-9, contact = per-node }"), plain, 4e-9);
    assertRescaled(run(REGULAR.withWeights(weights, false), settings), plain, 0x1p40);
  }

  private static void assertRescaled(Results results, Results plain, double unit) {
    for (String quantity :
        List.of(
            "lambda_c1", "lambda_c2", "single_seed", "supernode_c1", "edge_based_c2", "ame_c2")) {
      Estimate a = threshold(results, quantity).value().times(1 / unit);
      Estimate b = threshold(plain, quantity).value();
      double margin = quantity.startsWith("lambda") ? 4.5 * Math.hypot(a.error(), b.error()) : 1e-9;
      assertThat(a.value()).as(quantity).isCloseTo(b.value(), within(margin));
    }
  }

  /** The margin is for the finite size. */
  @ParameterizedTest
  @ValueSource(
      strings = {"fixed", "gamma, shape = 0.3", "weibull, shape = 0.5", "lognormal, cv = 3"})
  void theFinalStateFollowsTheTheoryForAnyPeriod(String period) {
    Results results =
        run(
            """
            network.nodes = 5000, lambda = [0.4, 1, 4], sir { seed-fraction = 0.05, trials = 21 }
            model { recovery-rate = 2, infectious-period { type = %s } }
            """
                .formatted(period));
    Table points = results.table("points");
    assertFollows(points, "s", points.numbers("s_theory"), 0.002);
    assertFollows(points, "s_max", points.numbers("s_max_theory"), 0.005);
    assertThat(threshold(results, "supernode_c1").note()).contains("left out", "exponential");
    assertThat(results.table("averages").texts("s_ame")).containsOnly("");
  }

  @Test
  void theTimeCourseKeepsItsTheoryInOtherUnitsAndLosesItWithLatency() {
    String settings =
        """
        network.nodes = 5000, lambda = 1, model.recovery-rate = 0.1
        sir { seed-fraction = 0.05, trials = 1 }
        sir.time-course { lambda = 0.05, points = 11, trials = 21 }
        """;
    Table sir = run(settings).table("time-course");
    assertFollows(sir, "i", sir.numbers("i_ame"), 0.002);
    assertThat(sir.columns()).doesNotContain("e");
    Table seir = run(settings + "model.latency-rate = 0.2").table("time-course");
    assertThat(seir.texts("i_ame")).containsOnly("");
    assertThat(seir.numbers("e")[0]).isZero();
    assertThat(List.of("s", "e", "i", "r").stream().mapToDouble(x -> seir.numbers(x)[1]))
        .allMatch(fraction -> fraction > 0.02)
        .satisfies(
            all -> assertThat(all.stream().mapToDouble(x -> x).sum()).isCloseTo(1, within(1e-9)));
  }

  @Test
  void unequalRatesHaveNoTheory() {
    Results results =
        run(SmallGraphs.star(60), "model.contact = per-node, sir { seed-count = 25, trials = 3 }");
    assertThat(threshold(results, "single_seed").note()).contains("left out", "equal rates");
    assertThat(results.table("points").texts("s_theory")).containsOnly("");
  }

  @Test
  void theRankingHasTheExactValuesOfASmallGraph() {
    SirCase given = new SirCase(SmallGraphs.irregular(), Model.PLAIN, 0.5);
    Table ranking =
        run(
                given.graph(),
                "lambda = 1, rank-nodes = true, sir { seed-count = 2, trials = 1, ranking-lambda = 0.5, ranking-trials = 20001 }")
            .table("ranking");
    List<String> labels = IntStream.range(0, 8).mapToObj(given.graph()::label).toList();
    int[] nodes = ranking.texts("node").stream().mapToInt(labels::indexOf).toArray();
    double[] law = ExactSir.finalLaw(given, 2);
    assertFollows(
        ranking,
        "outbreak_size",
        IntStream.of(nodes).mapToDouble(v -> ExactSir.outbreak(given, v)).toArray(),
        0);
    assertFollows(
        ranking,
        "infection_probability",
        IntStream.of(nodes).mapToDouble(v -> ExactSir.chance(law, v)).toArray(),
        0);
    assertThat(ranking.texts("node")).startsWith("0").endsWith("7");
    assertThat(ranking.numbers("outbreak_size_error")[0]).isBetween(0.01, 0.02);
  }

  @Test
  void nodesAreRankedAtTheThresholdThroughInterruptions() {
    String settings =
        """
        network.nodes = 200, rank-nodes = true, model { latency-rate = 2, infectious-period.type = fixed }
        sir { seed-count = 5, trials = 105, ranking-trials = 200, time-course { lambda = 1, trials = 6 } }
        """;
    Results results = run(settings);
    assertThat(results.table("ranking").numbers("lambda")[0])
        .isCloseTo(threshold(results, "lambda_c1").value().value(), within(1e-9));
    assertThat(DirectRun.interrupted(experiment(settings)).allTables())
        .isEqualTo(results.allTables());
    assertThat(run(GraphBuilder.of(9), "rank-nodes = true, sir.trials = 3").warnings())
        .anyMatch(warning -> warning.contains("set sir.ranking-lambda"));
  }
}
