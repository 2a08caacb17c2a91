package endemic.studies.sis.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.NodeFactors;
import endemic.graph.SmallGraphs;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.studies.sis.Runs;
import endemic.studies.sis.decay.SisDecay;
import endemic.theory.meanfield.ModelSteadyState;
import endemic.theory.meanfield.QuenchedMeanField;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelPredictionsTest {
  private static final String LATTICE = "network { type = lattice, side = 5 }, ";

  private static double value(Results results, String quantity) {
    return Runs.threshold(results, quantity).value().value();
  }

  private static void assertSameBut(Table one, Table other, String... scaled) {
    for (String column : one.columns()) {
      if (!List.of(scaled).contains(column)) {
        assertThat(other.texts(column)).as(column).isEqualTo(one.texts(column));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes = 3000, gamma = 3.5, max-degree = natural",
        "type = star, leaves = 30, chain-length = 3"
      })
  void theRecoveryRateOnlySetsTheUnit(String network) {
    Results plain = Runs.of(SisTheory::new, "network {" + network + "}, lambda = [0.25, 0.5]");
    Results slow =
        Runs.of(
            SisTheory::new,
            "network {" + network + "}, lambda = [0.03125, 0.0625], model.recovery-rate = 0.125");
    assertThat(plain.thresholds()).hasSizeGreaterThan(6);
    for (Threshold row : plain.thresholds()) {
      assertThat(Double.valueOf(8 * value(slow, row.quantity())))
          .isEqualTo(Double.valueOf(row.value().value()));
    }
    plain.tables().forEach(table -> assertSameBut(table, slow.table(table.name()), "lambda"));
  }

  /** With z = 4: S = μ/4λ, and E : I : R = 1/σ : 1/μ : 1/ω = 1 : 2 : 5. */
  @Test
  void furtherStagesKeepTheMeanFieldsAndLoseThePairs() {
    Results results =
        Runs.of(
            SisTheory::new,
            LATTICE
                + "lambda = 0.5, model { recovery-rate = 0.5, latency-rate = 1, waning-rate = 0.2 }");
    assertThat(results.thresholds()).extracting(Threshold::quantity).containsExactly("hmf", "qmf");
    assertThat(value(results, "hmf")).isEqualTo(0.125);
    assertThat(value(results, "qmf")).isCloseTo(0.125, within(1e-10));
    assertThat(Runs.threshold(results, "qmf").note()).contains("pair QMF", "left out");
    for (String theory : List.of("rho_hmf", "rho_qmf")) {
      assertThat(results.table("points").numbers(theory)[0]).isCloseTo(0.75 * 3 / 8, within(1e-7));
    }
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void theContactProcessHasTheQuenchedMeanFieldAlone() {
    String text = LATTICE + "model { contact = per-node, recovery-rate = 3 }";
    Results results = Runs.of(SisTheory::new, text);
    assertThat(results.thresholds()).extracting(Threshold::quantity).containsExactly("qmf");
    assertThat(value(results, "qmf")).isCloseTo(3, within(1e-9));
    Table points = results.table("points");
    assertThat(points.numbers("rho_qmf"))
        .hasSizeGreaterThan(10)
        .containsExactly(
            Arrays.stream(points.numbers("lambda")).map(x -> Math.max(0, 1 - 3 / x)).toArray(),
            within(1e-7));
    assertThat(points.texts("rho_hmf")).containsOnly("");
    assertThat(results.warnings()).isEmpty();
    assertThat(Runs.of(SisTheory::new, text + ", theory.add = wei-wang").warnings())
        .singleElement()
        .asString()
        .contains("theory.add = wei-wang is left out");
  }

  @Test
  void theSteadyStateOfAnyModelIsNewtonsForPlainSis() {
    Graph graph = SmallGraphs.irregular();
    for (double lambda : new double[] {0.3, 0.38, 2}) {
      assertThat(
              ModelSteadyState.of(new Rates(Model.PLAIN, graph), lambda)
                  .value()
                  .orElseThrow()
                  .rho())
          .containsExactly(
              new QuenchedMeanField(graph).steadyState(lambda).value().orElseThrow().rho(),
              within(1e-7));
    }
  }

  /** Euler steps of the SEIRS equations of each node, which end at their fixed point. */
  @Test
  void theSteadyStateOfUnevenRatesSolvesTheRateEquations() {
    GraphBuilder builder = new GraphBuilder(EdgeKind.of(true, true));
    int[][] arcs = {{0, 1, 2}, {1, 2, 1}, {2, 0, 5}, {1, 0, 3}, {2, 3, 4}};
    Arrays.stream(arcs).forEach(arc -> builder.addEdge(arc[0], arc[1], arc[2]));
    Graph graph =
        builder
            .build(4)
            .withFactors(
                new NodeFactors(
                    new float[] {1, 2, 0.5f, 3},
                    new float[] {2, 1, 3, 0.5f},
                    new float[] {1, 4, 2, 1}));
    Model model =
        new Model(
            0.7,
            Model.Contact.PER_NODE,
            OptionalDouble.of(2),
            OptionalDouble.of(0.5),
            Model.PLAIN.period());
    Rates rates = new Rates(model, graph);
    double[] exposed = new double[4];
    double[] infectious = {0.5, 0.5, 0.5, 0.5};
    double[] immune = new double[4];
    for (int step = 0; step < 20_000; step++) {
      double[] force = new double[4];
      for (int u = 0; u < 4; u++) {
        for (int i = 0; i < graph.degree(u); i++) {
          force[graph.neighbour(u, i)] +=
              1.5 * rates.infectivity(u) * rates.arc(u, i) * infectious[u];
        }
      }
      for (int v = 0; v < 4; v++) {
        double infections = force[v] * (1 - exposed[v] - infectious[v] - immune[v]);
        double onsets = 2 * exposed[v];
        double recoveries = rates.recovery(v) * infectious[v];
        exposed[v] += 0.02 * (infections - onsets);
        infectious[v] += 0.02 * (onsets - recoveries);
        immune[v] += 0.02 * (recoveries - 0.5 * immune[v]);
      }
    }
    double[] rho = ModelSteadyState.of(rates, 1.5).value().orElseThrow().rho();
    for (int v = 0; v < 4; v++) {
      assertThat(rho[v]).isGreaterThan(0.01).isCloseTo(exposed[v] + infectious[v], within(1e-7));
    }
  }

  /** A triangle beside an immune node: 3/4 of the logistic curve with the rates 2λ and μ. */
  @Test
  void theDecayIsInTheUsersUnitsAndStartsWithoutTheImmune() {
    Table points =
        Runs.on(
                GraphBuilder.of(4, 0, 1, 1, 2, 2, 0).withImmune(1),
                SisDecay::new,
                "lambda = 0.5, model.recovery-rate = 2, theory.add = qmf, sis.runs = 0, sis.decay { first-time = 0.1, last-time = 3 }")
            .table("points");
    double[] exact =
        Arrays.stream(points.numbers("time")).map(t -> 0.75 / (2 * Math.exp(t) - 1)).toArray();
    assertThat(points.numbers("rho_hmf")).containsExactly(exact, within(1e-4));
    assertThat(points.numbers("rho_qmf")).containsExactly(exact, within(1e-4));
  }

  @Test
  void immuneNodesChangeNoThresholdAndDiluteTheDensities() {
    int[] ends = IntStream.range(0, 120).map(i -> i % 2 == 0 ? 0 : 1 + i / 2).toArray();
    Results remainder = Runs.on(GraphBuilder.of(61, ends), SisTheory::new, "lambda = 0.5");
    Results whole =
        Runs.on(GraphBuilder.of(122, ends).withImmune(61), SisTheory::new, "lambda = 0.5");
    assertThat(remainder.thresholds()).hasSize(7);
    for (Threshold row : remainder.thresholds()) {
      assertThat(value(whole, row.quantity())).isCloseTo(row.value().value(), within(1e-9));
    }
    for (String theory : List.of("rho_hmf", "rho_qmf", "rho_wei_wang", "rho_unclustered")) {
      assertThat(2 * whole.table("points").numbers(theory)[0])
          .isPositive()
          .isCloseTo(remainder.table("points").numbers(theory)[0], within(1e-7));
    }
  }

  @Test
  void theGriffithsDecayIsDrawnInTheUsersUnits() {
    String text = "network { type = star, leaves = 16 }, theory.add = lee-shim-noh, sis.runs = 0, ";
    Results results =
        Runs.of(
            SisDecay::new,
            text
                + "lambda = 1, model.recovery-rate = 2, sis.decay { first-time = 0.1, last-time = 9 }");
    Figure.Series line =
        results.figures().get(0).series().stream()
            .filter(series -> series.label().endsWith("Eq. 5"))
            .findFirst()
            .orElseThrow();
    double lifetime = 0.8 * Math.exp(0.325 * 0.5 * 16) / 2;
    assertThat(line.y())
        .containsExactly(
            Arrays.stream(line.x()).map(t -> 8.0 / 17 * Math.exp(-t / lifetime)).toArray(),
            within(1e-12))
        .doesNotContain(Double.NaN);
  }

  @Test
  void anEdgelessRemainderHasNoThreshold() {
    Results results = Runs.on(GraphBuilder.of(5).withImmune(2), SisTheory::new, "lambda = 0.5");
    assertThat(results.thresholds()).isNotEmpty().noneMatch(row -> row.value().isKnown());
    assertThat(results.table("points").numbers("rho_hmf")).containsExactly(0);
    assertThat(results.table("points").numbers("rho_qmf")).containsExactly(0);
  }
}
