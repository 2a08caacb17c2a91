package endemic.studies.sis.runs;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.engine.sis.AbsorbingChain;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.network.NetworkId;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.Runs;
import endemic.studies.sis.SisScan;
import endemic.studies.sis.decay.SisDecay;
import endemic.studies.sis.outbreaks.MinDegreeSeeds;
import endemic.studies.sis.outbreaks.SisLifespan;
import endemic.studies.sis.outbreaks.SisSurvival;
import endemic.study.DirectRun;
import endemic.study.Ledger;
import endemic.study.NetworkProfile;
import endemic.support.InputException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Some fifty comparisons, each with a false-alarm rate of 10^-4 or less. */
class RunsTest {
  private static final String COMPLETE = "network { type = complete, nodes = 100 }, ";

  @Test
  void lifespansMatchTheCompleteGraph() {
    Table points =
        Runs.of(SisLifespan::new, COMPLETE + "lambda = [0.008, 0.012, 0.02], sis.runs = 40000")
            .table("points");
    for (int row = 0; row < 3; row++) {
      AbsorbingChain.Lifespan exact =
          AbsorbingChain.completeLifespan(100, 50, points.numbers("lambda")[row]);
      assertAgrees(Runs.estimates(points, "lifespan").get(row), exact.lifespan(), 0.012);
      assertAgrees(
          Runs.estimates(points, "endemic_probability").get(row), exact.endemicProbability(), 0.1);
    }
    assertThat(points.texts("runs")).containsOnly("40000");
  }

  @Test
  void theSearchFindsTheExactPeakOfTheLifespan() {
    Threshold found =
        Runs.threshold(Runs.of(SisLifespan::new, COMPLETE + "target-error = 0.01"), "lambda_c");
    assertAgrees(found.value(), AbsorbingChain.completeLifespanPeak(100), 0.0101);
  }

  /** Both peaks lie within a few N^(−1/2) = 1.8% of the threshold. */
  @Test
  void theLifespanAndTheSusceptibilityPeakTogetherOnARegularGraph() {
    String text =
        "network { type = random-regular, nodes = 3000, degree = 6 }, target-error = 0.007, sis.observe = none";
    assertThat(Runs.threshold(Runs.of(SisLifespan::new, text), "lambda_c").value().value())
        .isCloseTo(
            Runs.threshold(Runs.of(SisScan::new, text), "lambda_c").value().value(),
            withinPercentage(7));
  }

  /**
   * Above the threshold the lifespan has a plateau, on which a coarse ladder alone would settle.
   */
  @Test
  void theSpikeOfALargeNetworkIsFoundWhereEndemicRunsSetIn() {
    Results results =
        Runs.of(
            SisLifespan::new,
            "network { nodes = 2e5, gamma = 3.5, min-degree = 3, max-degree = natural }, target-error = 0.02, theory.max-nodes = 0, sis.max-steps = 1e7");
    double threshold = Runs.threshold(results, "lambda_c").value().value();
    double[] lambdas = results.table("points").numbers("lambda");
    double[] endemic = results.table("points").numbers("endemic_probability");
    int onset = IntStream.range(0, lambdas.length).filter(i -> endemic[i] > 0).min().orElseThrow();
    assertThat(threshold).isCloseTo(lambdas[onset], withinPercentage(4));
  }

  /** The hub's other component and the lone node have the smaller degrees. */
  @Test
  void seedsAndCoverageBelongToTheLargestComponent() {
    Graph graph = GraphBuilder.of(10, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 4, 5, 6, 7, 7, 8, 8, 6);
    Table points =
        Runs.on(graph, SisLifespan::new, "lambda = 0.5, sis { runs = 20000, coverage = 0.75 }")
            .table("points");
    assertAgrees(
        Runs.estimates(points, "endemic_probability").get(0),
        AbsorbingChain.completeLifespan(4, 3, 0.5).endemicProbability(),
        0.02);
  }

  @Test
  void seedsAreSpreadOverTheSmallestDegreeOfTheLargestComponent() {
    Graph graph = GraphBuilder.of(9, 0, 1, 2, 3, 3, 4, 3, 5, 6, 7);
    MinDegreeSeeds seeds = MinDegreeSeeds.of(graph, NetworkProfile.of(new NetworkId(0, 1), graph));
    RandomStream random = RandomStream.of(1, "seeds");
    assertThat(Stream.generate(() -> graph.label(seeds.draw(random))).limit(100).distinct())
        .containsExactlyInAnyOrder("2", "4", "5");
  }

  @Test
  void survivalTimesMatchTheStar() {
    Table points =
        Runs.of(
                SisSurvival::new,
                "network { type = star, leaves = 40 }, lambda = [0, 0.2, 0.4], sis.point-error = 0.01")
            .table("points");
    for (int row = 0; row < 3; row++) {
      assertAgrees(
          Runs.estimates(points, "survival_time").get(row),
          AbsorbingChain.starSurvival(40, points.numbers("lambda")[row]),
          0.0101);
    }
    assertThat(points.texts("note")).containsOnly("");
  }

  @Test
  void runsAtTheTimeLimitAreCensored() {
    Results results =
        Runs.on(
            SmallGraphs.irregular(),
            SisSurvival::new,
            "lambda = 0.5, sis { runs = 20000, time-limit = 4, start = all }");
    Table points = results.table("points");
    double surviving = 1 - new AbsorbingChain(SmallGraphs.irregular(), 0.5).lawAt(4)[0];
    assertAgrees(
        new Estimate(points.numbers("censored")[0] / 20000, Math.sqrt(0.25 / 20000)),
        surviving,
        0.02);
    assertThat(points.texts("note").get(0)).contains("lower bound");
    assertThat(results.warnings()).singleElement().asString().contains("sis.time-limit");
  }

  @Test
  void anEndlessEpidemicEndsTheStudy() {
    Table points =
        Runs.of(SisSurvival::new, COMPLETE + "lambda = 1, sis.time-limit = 5").table("points");
    assertThat(points.numbers("censored")[0]).isBetween(20.0, 200.0);
  }

  @Test
  void theDecayMatchesTheMasterEquation() {
    Table points =
        Runs.on(
                SmallGraphs.irregular(),
                SisDecay::new,
                "lambda = 0.5, sis { runs = 50000, decay { first-time = 1, last-time = 8, points-per-decade = 3 } }")
            .table("points");
    assertThat(points.texts("time")).containsExactly("0", "1", "2.15443", "4.64159", "8");
    assertThat(points.texts("rho").get(0)).isEqualTo("1");
    for (int row = 1; row < 5; row++) {
      double[] law =
          new AbsorbingChain(SmallGraphs.irregular(), 0.5).lawAt(points.numbers("time")[row]);
      double rho = AbsorbingChain.sum(law, Integer::bitCount) / 8;
      assertAgrees(Runs.estimates(points, "rho").get(row), rho, 0.02);
      assertAgrees(Runs.estimates(points, "rho_surviving").get(row), rho / (1 - law[0]), 0.01);
      assertAgrees(Runs.estimates(points, "survival_probability").get(row), 1 - law[0], 0.02);
    }
  }

  /** On a z-regular graph both mean fields are the logistic equation. */
  @Test
  void theMeanFieldsDecayWithoutASimulation() {
    Table points =
        Runs.of(
                SisDecay::new,
                "network { type = lattice, side = 5 }, lambda = 0.5, sis { runs = 0, decay.last-time = 10 }, theory.add = qmf")
            .table("points");
    double[] times = points.numbers("time");
    for (String column : List.of("rho_hmf", "rho_qmf")) {
      IntStream.range(0, times.length)
          .forEach(
              row ->
                  assertThat(points.numbers(column)[row])
                      .isCloseTo(1 / (2 - Math.exp(-times[row])), within(1e-3)));
    }
    assertThat(points.texts("rho")).containsOnly("");
  }

  @Test
  void theGriffithsFitFollowsTheDecayOfAFlower() {
    Results results =
        Runs.of(
            SisDecay::new,
            "network { type = flower, generation = 5 }, lambda = 0.56, theory.add = lee-shim-noh, sis { runs = 4, decay { last-time = 1000, fit-from = 10, points-per-decade = 5 } }");
    Table fit = results.table("griffiths");
    assertThat(fit.numbers("a2_error")[0]).isPositive();
    Table points = results.table("points");
    double[] time = points.numbers("time");
    double[] rho = points.numbers("rho");
    double[] fitted = points.numbers("rho_griffiths");
    double meanSquare =
        IntStream.range(0, time.length)
            .filter(i -> time[i] >= 10 && rho[i] > 0)
            .mapToDouble(i -> Math.pow(Math.log(fitted[i] / rho[i]), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(meanSquare))
        .isCloseTo(fit.numbers("misfit")[0], within(1e-6))
        .isLessThan(0.5);
  }

  @Test
  void checkpointsWithinRunsChangeNothing() {
    String network = "network { nodes = 60000, gamma = 3.2 }, replicas = 2, theory.max-nodes = 0, ";
    Runs.assertResumable(SisLifespan::new, network + "lambda = 0.5, sis.runs = 30");
    Runs.assertResumable(
        SisDecay::new, network + "lambda = 0.2, sis { runs = 3, decay.last-time = 20 }");
    Runs.assertResumable(SisSurvival::new, network + "lambda = 0.1, sis { runs = 3, start = all }");
  }

  @Test
  void moreRunsGoOnFromThoseThereAre() {
    Ledger ledger = new Ledger();
    String text = COMPLETE + "lambda = 0.01, sis.runs = ";
    DirectRun.of(Runs.experiment(SisLifespan::new, text + 500), ledger, Integer.MAX_VALUE);
    int tasks = ledger.snapshot().size();
    assertThat(
            DirectRun.of(Runs.experiment(SisLifespan::new, text + 3000), ledger, Integer.MAX_VALUE)
                .allTables())
        .isEqualTo(Runs.of(SisLifespan::new, text + 3000).allTables());
    assertThat(ledger.snapshot()).hasSize(tasks);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theSearchEndsOnTinyNetworks(int nodes) {
    Threshold found =
        Runs.threshold(
            Runs.on(SmallGraphs.complete(nodes), SisLifespan::new, "target-error = 0.05"),
            "lambda_c");
    assertThat(found.value().isKnown() || !found.note().isEmpty()).isTrue();
    assertThat(found.note()).doesNotContain("unfinished");
  }

  @Test
  void badSettingsNameTheirKey() {
    assertThatThrownBy(() -> new SisDecay(Settings.parse("study = sis-decay")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lambda must be given for sis-decay");
    assertThatThrownBy(() -> new SisDecay(Settings.parse("lambda = 1, sis.decay.last-time = 0.01")))
        .hasMessageContaining("sis.decay.first-time");
    assertThatThrownBy(() -> new SisSurvival(Settings.parse("lambda = 1, sis.runs = 0")))
        .hasMessageContaining("sis.runs");
  }
}
