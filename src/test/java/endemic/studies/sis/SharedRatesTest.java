package endemic.studies.sis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.AbsorbingChain;
import endemic.estimate.Estimate;
import endemic.graph.SmallGraphs;
import endemic.network.NetworkId;
import endemic.results.Results;
import endemic.results.Table;
import endemic.settings.Settings;
import endemic.studies.sis.decay.SisDecay;
import endemic.studies.sis.runs.RunPlan;
import endemic.studies.sis.runs.RunSeries;
import endemic.studies.sis.runs.RunSettings;
import endemic.study.Records;
import endemic.study.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Several rates from one trajectory. Each comparison is at 4.5 errors, which fails by chance once
 * in 10⁵ times.
 */
class SharedRatesTest {
  private static final String DECAY =
      "sis.decay { first-time = 1, last-time = 8, points-per-decade = 3 }, ";
  private static final String IMPORTS = "sis.boundary = imported-cases, theory.max-nodes = 0, ";

  private static void assertAlike(Estimate one, Estimate other) {
    assertThat(one.value())
        .isCloseTo(other.value(), within(1e-12 + 4.5 * Math.hypot(one.error(), other.error())));
  }

  private static void assertAlike(Table shared, Table alone, double lambda, String column) {
    List<Estimate> all = Runs.estimates(shared, column);
    int first = (int) Arrays.stream(shared.numbers("lambda")).filter(rate -> rate < lambda).count();
    List<Estimate> expected = Runs.estimates(alone, column);
    assertThat(expected).anyMatch(value -> value.relativeError() < 0.03);
    IntStream.range(0, expected.size())
        .filter(row -> expected.get(row).error() > 0)
        .forEach(row -> assertAlike(all.get(first + row), expected.get(row)));
  }

  @Test
  void everyDecayMatchesTheMasterEquation() {
    Table points =
        Runs.on(
                SmallGraphs.irregular(),
                SisDecay::new,
                DECAY + "lambda = [0, 0.3, 0.5, 1.2], sis.runs = 20000")
            .table("points");
    assertThat(points.texts("runs")).containsOnly("20000");
    for (int row = 0; row < points.rows().size(); row++) {
      double time = points.numbers("time")[row];
      if (time > 0) {
        double[] law =
            new AbsorbingChain(SmallGraphs.irregular(), points.numbers("lambda")[row]).lawAt(time);
        assertAlike(
            Runs.estimates(points, "rho").get(row),
            new Estimate(AbsorbingChain.sum(law, Integer::bitCount) / 8, 0));
      }
    }
  }

  /** With so many infected, the steps are taken in batches. */
  @Test
  void aDecayIsThatOfItsRateAlone() {
    String text =
        DECAY
            + "network { nodes = 3000, gamma = 2.6 }, theory.max-nodes = 0, sis.runs = 100, lambda = ";
    assertAlike(
        Runs.of(SisDecay::new, text + "[0.05, 0.15, 0.3]").table("points"),
        Runs.of(SisDecay::new, text + "0.15").table("points"),
        0.15,
        "rho");
  }

  @Test
  void theLowRatesOfADecayGetFurtherRunsWithoutTheHighOnes() {
    Table points =
        Runs.of(
                SisDecay::new,
                "network { type = lattice, side = 30 }, sis.decay.last-time = 20, lambda = [0.1, 0.2, 1]")
            .table("points");
    double[] runs = points.numbers("runs");
    assertThat(runs[0]).isBetween(100.0, 110.0);
    assertThat(runs[runs.length - 1]).isLessThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sis.point-error = 0.01",
        "sis.point-error = 0.01, sis.observe = none",
        "sis.sampling-time = 2e4"
      })
  void aGridHasTheExactMoments(String lengths) {
    Table points =
        Runs.on(
                SmallGraphs.irregular(),
                SisScan::new,
                IMPORTS + "lambda = [0.2, 0.5, 0.55, 2], " + lengths)
            .table("points");
    assertThat(points.texts("lambda")).containsExactly("0.2", "0.5", "0.55", "2");
    assertAlike(Runs.estimates(points, "rho").get(1), new Estimate(0.267956, 0));
    assertAlike(Runs.estimates(points, "chi").get(1), new Estimate(1.322535, 0));
    assertThat(Runs.estimates(points, "chi")).allMatch(chi -> chi.relativeError() < 0.015);
  }

  @Test
  void theObservablesOfAGridAreThoseOfEachRateAlone() {
    String text =
        IMPORTS + "network { type = flower, generation = 3 }, sis.sampling-time = 5000, lambda = ";
    Results shared = Runs.of(SisScan::new, text + "[0.6, 0.9, 1.1]");
    Results alone = Runs.of(SisScan::new, text + "0.9");
    assertAlike(shared.table("degrees"), alone.table("degrees"), 0.9, "rho_k");
    assertAlike(shared.table("points"), alone.table("points"), 0.9, "rho");
  }

  @Test
  void checkpointsChangeNothing() {
    String network =
        "network { nodes = 30000, gamma = 3.2 }, replicas = 2, theory.max-nodes = 0, lambda = [0.15, 0.2, 0.21], ";
    Runs.assertResumable(SisDecay::new, network + "sis { runs = 3, decay.last-time = 20 }");
    Runs.assertResumable(SisScan::new, network + IMPORTS + "sis.sampling-time = 100");
    Runs.assertResumable(SisScan::new, network + IMPORTS + "sis.max-steps = 3e5");
  }

  @Test
  void muchWorkIsSpreadOverMoreReplicas() {
    NetworkId network = new NetworkId(0, 1);
    double[] oneLongRun = {1, 1e8};
    Records records =
        new Records(Map.of(Task.of(network, RunSeries.KIND, 1, 0.5), List.of(oneLongRun)));
    for (String replicas : List.of("auto", "4")) {
      RunPlan plan =
          new RunPlan(
              network, RunSettings.of(Settings.parse("replicas = " + replicas), 0), records);
      plan.at(0.5).growTo(40);
      assertThat(plan.orders()).hasSize(replicas.equals("auto") ? 40 : 4);
      assertThat(plan.at(0.5).orderedRuns()).isEqualTo(40);
    }
  }
}
