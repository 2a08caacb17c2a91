package endemic.studies.sis;

import static endemic.engine.sis.RandomModels.model;
import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.MasterEquation;
import endemic.engine.sis.ModelEquation;
import endemic.engine.sis.RandomModels;
import endemic.estimate.Estimate;
import endemic.graph.Components;
import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.graph.generate.RegularGraphs;
import endemic.model.Model;
import endemic.network.NetworkId;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.results.Conclusion;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.decay.SisDecay;
import endemic.studies.sis.outbreaks.SisLifespan;
import endemic.studies.sis.outbreaks.SisSurvival;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.support.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The SIS studies under other models. Some 35 comparisons, each with a false-alarm rate of 10^-4.
 */
class ModelStudiesTest {
  private static final String QUICK =
      "theory.max-nodes = 0, sis.observe = none, target-error = 0.03\n";

  private static Estimate threshold(Results results) {
    return Runs.threshold(results, "lambda_c").value();
  }

  /** A cycle of four with a chord, a source that leads into it, and a hub and leaves beyond it. */
  private static Graph directed() {
    GraphBuilder builder = new GraphBuilder(EdgeKind.of(true, true));
    int[] arcs = {0, 1, 1, 2, 2, 3, 3, 0, 2, 0, 4, 0, 1, 5, 5, 6, 5, 7, 5, 8, 5, 9};
    for (int i = 0; i < arcs.length; i += 2) {
      builder.addEdge(arcs[i], arcs[i + 1], 1 + i % 3);
    }
    return builder.build(10);
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 1", "1e3, 1e-4", "1, 1e4"})
  void theSearchFindsTheExactPeakInAnyUnitsAndWeights(double recovery, double weight) {
    double peak = MasterEquation.peak(lambda -> MasterEquation.complete(60, lambda), 0.01, 0.04);
    Graph complete = SmallGraphs.complete(60);
    Graph graph = weight == 1 ? complete : RandomModels.weighted(complete, () -> weight, false);
    Results results = Runs.on(graph, SisScan::new, QUICK + "model.recovery-rate = " + recovery);
    assertAgrees(threshold(results), peak * recovery / weight, 0.033);
  }

  @Test
  void theSearchFindsTheExactPeakOfSirs() {
    Graph graph = SmallGraphs.complete(5);
    double peak =
        MasterEquation.peak(
            lambda ->
                new ModelEquation(
                        graph, model("waning-rate = 2"), lambda, Boundary.REFLECTING, 0, v -> true)
                    .moments(),
            0.1,
            3);
    assertAgrees(
        threshold(Runs.on(graph, SisScan::new, QUICK + "model.waning-rate = 2")), peak, 0.03);
  }

  @Test
  void theLifespanPeakScalesWithUnitsAndWeights() {
    String text = "theory.max-nodes = 0, target-error = 0.05\n";
    Graph graph = SmallGraphs.complete(40);
    Estimate plain = threshold(Runs.on(graph, SisLifespan::new, text));
    Graph heavy = RandomModels.weighted(graph, () -> 1e4, false);
    Estimate scaled =
        threshold(Runs.on(heavy, SisLifespan::new, text + "model.recovery-rate = 1e-6"));
    assertAgrees(scaled.times(1e10), plain, 0.08);
  }

  @Test
  void rankingAndObservingTheNodesLeaveEachOtherAsTheyAre() {
    Function<String, Results> run =
        text ->
            Runs.on(
                SmallGraphs.complete(8),
                SisScan::new,
                QUICK + "sis.threshold-sampling = 0.02, " + text);
    Results both = run.apply("rank-nodes = true, sis.observe = nodes");
    assertThat(both.table("ranking").rows())
        .isEqualTo(run.apply("rank-nodes = true").table("ranking").rows());
    assertThat(both.table("nodes").rows())
        .isEqualTo(run.apply("sis.observe = nodes").table("nodes").rows());
  }

  @ParameterizedTest
  @CsvSource({"per-edge, REFLECTING", "per-node, REFLECTING", "per-edge, HUB_REACTIVATION"})
  void aDirectedNetworkKeepsToItsStrongComponentAndRanksItsNodes(
      String contact, Boundary boundary) {
    Graph graph = directed();
    String section = "recovery-rate = 1000, contact = " + contact;
    Results results =
        Runs.on(
            graph,
            SisScan::new,
            "lambda = 900, target-error = 0.03, rank-nodes = true, model { %s }, sis { boundary = %s, threshold-sampling = 0.02 }"
                .formatted(section, Settings.word(boundary)));
    Components parts = Components.of(graph);
    ModelEquation exact =
        new ModelEquation(
            graph, model(section), 900, boundary, parts.hubOfLargest(), parts::inLargest);
    assertAgrees(
        Runs.estimates(results.table("points"), "rho").get(0),
        exact.moments().infected() / 10,
        0.01);
    assertThat(Runs.threshold(results, "lambda_c").note())
        .contains("largest strongly connected component, 4 of 10 nodes");

    Table ranking = results.table("ranking");
    List<Estimate> activity = Runs.estimates(ranking, "activity");
    assertThat(activity.stream().map(e -> -e.value()).toList()).isSorted();
    assertThat(activity.subList(4, 10)).allMatch(e -> e.value() == 0);
    for (int row = 0; row < 4; row++) {
      String label = ranking.rows().get(row).get(ranking.columns().indexOf("node"));
      int node = IntStream.range(0, 10).filter(v -> graph.label(v).equals(label)).sum();
      assertAgrees(activity.get(row), exact.activity(node), 0.05);
    }
  }

  /** On a ring of three each node has ρ = 1 − 1/λ. The simulation never infects the fourth. */
  @Test
  void theQuenchedMeanFieldBesideAScanKeepsToTheStrongComponentToo() {
    GraphBuilder ring = new GraphBuilder(EdgeKind.of(false, true));
    IntStream.range(0, 3).forEach(v -> ring.addEdge(v, (v + 1) % 3));
    ring.addEdge(0, 3);
    String text = "network.directed = true, lambda = 2, theory.add = qmf, sis.sampling-time = 50";
    assertThat(Runs.on(ring.build(4), SisScan::new, text).table("points").numbers("rho_qmf"))
        .containsExactly(new double[] {3 * 0.5 / 4}, within(1e-7));
  }

  @Test
  void aNetworkWithoutACycleHasNoThreshold() {
    GraphBuilder builder = new GraphBuilder(EdgeKind.of(false, true));
    builder.addEdge(0, 1);
    builder.addEdge(1, 2);
    Graph path = builder.build(3);
    for (Function<Settings, Study<?>> study :
        List.<Function<Settings, Study<?>>>of(SisScan::new, SisLifespan::new)) {
      Threshold row = Runs.threshold(Runs.on(path, study, "network.directed = true"), "lambda_c");
      assertThat(row.value().isKnown()).isFalse();
      assertThat(row.note()).startsWith("no threshold: no chain of infections leads back");
    }
  }

  @Test
  void aProfileKeepsItsRatesInItsRecord() {
    NetworkProfile profile = NetworkProfile.of(new NetworkId(0, 1), directed());
    NetworkProfile read = NetworkProfile.fromRecord(profile.id(), profile.toRecord());
    assertThat(read.toRecord()).isEqualTo(profile.toRecord());
    assertThat(read.oneWay()).isTrue();
    assertThat(read.arcRates(Model.PLAIN)).isEqualTo(profile.arcRates(Model.PLAIN));
  }

  /** The immunized nodes come last and change no draw, so the two agree to the last count. */
  @Test
  void anImmunizedNetworkIsTheOneWithoutThoseNodes() {
    Graph immunized =
        Networks.of(
                Settings.parse(
                    "network { type = random-regular, nodes = 300, degree = 8 }, immunization { strategy = random, fraction = 0.25 }"))
            .get(0)
            .build();
    int left = 225;
    assertThat(immunized.nodes() - immunized.immune()).isEqualTo(left);
    Graph removed =
        new Graph(
            Arrays.copyOf(immunized.offsets(), left + 1), immunized.neighbours(), immunized::label);
    String decay =
        "theory.max-nodes = 0, lambda = 0.3, model.waning-rate = 1, sis { runs = 20, decay.last-time = 10 }";
    double[] rho = Runs.on(immunized, SisDecay::new, decay).table("points").numbers("rho");
    assertThat(rho[0]).isEqualTo(0.75);
    assertThat(Arrays.stream(rho).map(x -> x / 0.75).toArray())
        .containsExactly(
            Runs.on(removed, SisDecay::new, decay).table("points").numbers("rho"), within(1e-6));

    String survival = "theory.max-nodes = 0, lambda = 0.1, sis { start = all, runs = 50 }";
    assertThat(
            Runs.on(immunized, SisSurvival::new, survival).table("points").numbers("survival_time"))
        .isEqualTo(
            Runs.on(removed, SisSurvival::new, survival).table("points").numbers("survival_time"));
    Results scan = Runs.on(immunized, SisScan::new, QUICK);
    Estimate without = threshold(Runs.on(removed, SisScan::new, QUICK));
    assertAgrees(
        new Estimate(threshold(scan).value(), Math.hypot(threshold(scan).error(), without.error())),
        without.value(),
        0.045);
    assertThat(scan.warnings()).isEmpty();
  }

  @Test
  void everyStudyResumesExactlyUnderAllOptionsAtOnce() {
    Graph graph =
        RandomModels.weighted(RegularGraphs.lattice(2, 12), 2, RandomStream.of(1, "weights"));
    String all =
        "theory.max-nodes = 0, lambda = [0.1, 1], replicas = 2, model { recovery-rate = 0.5, latency-rate = 2, waning-rate = 1, infectious-period { type = weibull, shape = 2 } }\n";
    Map<String, Function<Settings, Study<?>>> studies =
        Map.of(
            "sis.sampling-time = 2000", SisScan::new,
            "sis { runs = 4, decay.last-time = 2000 }", SisDecay::new,
            "sis { runs = 4, time-limit = 2000, start = all }", SisSurvival::new,
            "sis.runs = 1500", SisLifespan::new);
    studies.forEach(
        (text, study) -> {
          Settings settings = Settings.parse(all + text);
          Experiment<?> experiment = DirectRun.on(graph, settings, study.apply(settings));
          assertThat(DirectRun.interrupted(experiment).allTables())
              .isEqualTo(DirectRun.of(experiment).allTables());
        });
  }

  @Test
  void aGivenGridIsAlsoShownOverTheThreshold() {
    Results results =
        Runs.on(
            SmallGraphs.complete(60),
            SisScan::new,
            "sis { observe = none, sampling-time = 6e4 }, replicas = 2, model.recovery-rate = 0.1, lambda = { from = 0.0015, to = 0.003, points = 7 }");
    Table points = results.table("points");
    assertThat(points.numbers("lambda_over_lambda_c")[6] * threshold(results).value())
        .isCloseTo(0.003, within(1e-8));
    assertThat(points.numbers("sampling_time")[0]).isBetween(6e4, 6.6e4);
  }

  @Test
  void aSingleRateGetsItsThresholdFromASearchAndIsPrintedOverIt() {
    String text = QUICK + "network { type = complete, nodes = 60 }, sis.point-error = 0.05\n";
    String disease = text + "model.recovery-rate = 0.1, lambda = 0.005";
    Results results = Runs.of(SisScan::new, disease);
    double peak = MasterEquation.peak(lambda -> MasterEquation.complete(60, lambda), 0.01, 0.04);
    List<Estimate> multiples = Runs.estimates(results.table("points"), "lambda_over_lambda_c");
    assertThat(multiples).hasSize(1);
    assertAgrees(multiples.get(0), 0.05 / peak, 0.03);
    assertThat(results.warnings()).isEmpty();
    Conclusion printed = results.conclusions().get(0);
    assertAgrees(printed.value(), MasterEquation.complete(60, 0.05).infected() / 60, 0.02);
    assertThat(printed.note()).isEqualTo("λ is " + multiples.get(0) + " times the threshold");
    assertThat(DirectRun.interrupted(Runs.experiment(SisScan::new, disease)).allTables())
        .isEqualTo(results.allTables());

    Results plain = Runs.of(SisScan::new, text + "lambda = 0.05");
    assertThat(threshold(plain).isKnown()).isFalse();
    assertThat(plain.conclusions().get(0).label()).isEqualTo("ρ at λ = 0.05");
  }

  @Test
  void defaultTimesFollowTheUnitAndTheStudiesPrintWhatTheyMeasured() {
    String slow = "lambda = 0, model.recovery-rate = 1e-9, sis.runs = 4000";
    Results survival = Runs.on(SmallGraphs.star(3), SisSurvival::new, slow);
    assertAgrees(survival.conclusions().get(0).value(), 1e9, 0.02);

    Results decay = Runs.on(SmallGraphs.star(3), SisDecay::new, slow);
    assertThat(decay.table("points").numbers("time")).startsWith(0, 1e8).endsWith(1e12);
    assertAgrees(Runs.estimates(decay.table("points"), "rho").get(11), Math.exp(-1), 0.02);
    assertThat(decay.conclusions().get(0).note()).startsWith("none of 4,000 runs survives to t = ");
  }

  @Test
  void theMethodsNameTheModelAndStoredStatesRefuseOtherPeriods() {
    String section =
        "model { latency-rate = 2, waning-rate = 0.5, infectious-period.type = fixed }\n";
    assertThat(new SisScan(Settings.parse(section)).methods().text())
        .startsWith(
            "The SEIRS process, with recovery rate 1, infection rate λ per edge, a latent stage left at rate 2, immunity that wanes at rate 0.5 and a fixed infectious period, was simulated");
    assertThatThrownBy(() -> new SisScan(Settings.parse(section + "sis.boundary = stored-states")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sis.boundary", "model.infectious-period.type", "reflecting");
  }
}
