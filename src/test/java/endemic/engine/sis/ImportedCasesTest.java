package endemic.engine.sis;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.estimate.Blocking;
import endemic.estimate.Estimate;
import endemic.estimate.SeriesEstimate;
import endemic.estimate.Stretches;
import endemic.graph.Components;
import endemic.graph.Graph;
import endemic.graph.SmallGraphs;
import endemic.model.Model;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.study.ModelSettings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each comparison with an exact value has a false-alarm rate of 10^-4. */
class ImportedCasesTest {
  private final RandomStream random = RandomStream.of(1, "imports");

  private static MasterEquation.Moments exact(Graph graph, Model model, double lambda) {
    Components parts = Components.of(graph);
    return new ModelEquation(
            graph, model, lambda, Boundary.IMPORTED_CASES, parts.hubOfLargest(), parts::inLargest)
        .moments();
  }

  private static SisSystem system(Model model, Graph graph, double imports) {
    return new SisSystem.Cache(model, SisSystem.Scope.LARGEST_COMPONENT, imports).on(graph);
  }

  private Stretches onePass(SisSystem system, double[] lambdas, int steps) {
    OnePassProcess process = OnePassProcess.withImports(system, lambdas, random);
    List<double[]> blocks =
        Stream.generate(
                () -> {
                  process.run(steps / 64);
                  return process.take();
                })
            .limit(64)
            .toList();
    return Stretches.of(Arrays.stream(lambdas).map(Math::log).toArray(), List.of(blocks));
  }

  private SeriesEstimate plain(SisSystem system, double lambda, int steps) {
    StationaryProcess process =
        new StationaryProcess(system, lambda, Boundary.IMPORTED_CASES, 0, random);
    return Blocking.of(
        List.of(
            Stream.generate(
                    () -> {
                      process.run(steps / 32);
                      return process.process().tally().take();
                    })
                .skip(4)
                .limit(32)
                .toList()));
  }

  @Test
  void bothProcessesAndTheMasterEquationGiveTheReferenceValues() {
    Graph graph = SmallGraphs.irregular();
    MasterEquation.Moments exact = exact(graph, Model.PLAIN, 0.5);
    assertThat(exact.infected() / 8).isCloseTo(0.267956, within(1e-6));
    assertThat(exact.chi()).isCloseTo(1.322535, within(1e-6));
    SeriesEstimate plain = plain(system(Model.PLAIN, graph, 1), 0.5, 2_000_000);
    assertAgrees(plain.mean(), exact.infected(), 0.006);
    assertAgrees(plain.dispersion(), exact.chi(), 0.006);
    Stretches pass =
        onePass(system(Model.PLAIN, graph, 1), new double[] {0.2, 0.5, 0.9}, 4_000_000);
    assertAgrees(pass.mean(1), exact.infected(), 0.008);
    assertAgrees(pass.chi(1), exact.chi(), 0.008);
  }

  @Test
  void onePassMatchesTheMasterEquationAtEveryRateWithWeightsDirectionsAndFactors() {
    for (int trial = 0; trial < 12; trial++) {
      Graph graph =
          Stream.generate(() -> RandomModels.dressed(SmallGraphs.random(6, 0.6, random), random))
              .filter(one -> Components.of(one).largestSize() > 2)
              .findFirst()
              .orElseThrow();
      Model model =
          Model.PLAIN.with(trial % 2 == 0 ? Model.Contact.PER_EDGE : Model.Contact.PER_NODE);
      double[] lambdas = {0.3, 0.31, 0.8, 2};
      Stretches pass = onePass(system(model, graph, 1), lambdas, 3_000_000);
      for (int rate = 0; rate < lambdas.length; rate++) {
        MasterEquation.Moments exact = exact(graph, model, lambdas[rate]);
        assertAgrees(pass.mean(rate), exact.infected(), 0.1);
        assertAgrees(pass.chi(rate), exact.chi(), 0.1);
      }
    }
  }

  /** Each node is then on its own, infected at the rate a/N and cured at the rate 1. */
  @Test
  void withoutInfectionsTheImportRateAloneSetsTheLaw() {
    SeriesEstimate measured = plain(system(Model.PLAIN, SmallGraphs.complete(40), 10), 0, 400_000);
    assertAgrees(measured.mean(), 40 * 0.25 / 1.25, 0.01);
    assertAgrees(measured.dispersion(), 1 / 1.25, 0.02);
  }

  @Test
  void onePassAgreesWithBatchesOnALargerNetwork() {
    SisSystem system = system(Model.PLAIN, SmallGraphs.random(400, 0.02, random), 1);
    Estimate batched = plain(system, 0.2, 4_000_000).mean();
    Estimate pass = onePass(system, new double[] {0.1, 0.2, 0.25}, 4_000_000).mean(1);
    assertAgrees(
        new Estimate(pass.value(), Math.hypot(pass.error(), batched.error())),
        batched.value(),
        0.01);
  }

  @Test
  void aRemovedNodeIsNeverInfected() {
    for (String section : List.of("", "latency-rate = 2, waning-rate = 1")) {
      Model model = ModelSettings.read(Settings.parse("model {" + section + "}"));
      StationaryProcess star =
          new StationaryProcess(
              system(model, SmallGraphs.star(50), 1), 5, Boundary.IMPORTED_CASES, 0, random);
      star.process().remove(0);
      star.run(100_000);
      double[] sums = star.process().tally().take();
      assertThat(sums[1] / sums[0]).isBetween(0.8, 1.7);
    }
  }
}
