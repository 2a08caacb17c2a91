package endemic.studies.sis.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.estimate.Estimate;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.Runs;
import endemic.studies.sis.SisScan;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Standing;
import endemic.study.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionPlanTest {
  private static double value(Results results, String quantity) {
    return Runs.threshold(results, quantity).value().value();
  }

  @Test
  void bothMeanFieldsOfARegularGraphAreOneLessOneOverLambdaZ() {
    Results results =
        Runs.of(SisTheory::new, "network { type = lattice, side = 6 }, lambda = [0.2, 0.5, 1]");
    for (String theory : List.of("hmf", "qmf")) {
      assertThat(results.table("points").numbers("rho_" + theory))
          .containsExactly(new double[] {0, 0.5, 0.75}, within(1e-7));
      assertThat(results.table("degrees").numbers("rho_k_" + theory))
          .containsExactly(new double[] {0, 0.5, 0.75}, within(1e-7));
    }
    assertThat(results.table("points").texts("rho_wei_wang")).containsOnly("");
    assertThat(Runs.threshold(results, "wei_wang_one").note()).contains("not localized on hubs");
  }

  @Test
  void aStarHasItsChainsBesideTheQuenchedMeanField() {
    Results results =
        Runs.of(SisTheory::new, "network { type = star, leaves = 30, chain-length = 8 }");
    Table points = results.table("points");
    assertThat(points.numbers("rho_chains"))
        .hasSizeGreaterThan(5)
        .containsExactly(points.numbers("rho_qmf"), within(1e-7));
    assertThat(points.numbers("rho_qmf")[0]).isZero();
    assertThat(points.numbers("rho_qmf")[points.rows().size() - 1]).isPositive();
    assertThat(results.table("chains").rows()).hasSize(9 * points.rows().size());
  }

  @Test
  void mergingPredictsThresholdsAboveGammaThree() {
    String text = "theory.add = none, network { nodes = 2000, min-degree = 3, gamma = ";
    Results results = Runs.of(SisTheory::new, text + "3.5 }");
    double largest = Arrays.stream(results.table("degrees").numbers("degree")).max().orElseThrow();
    for (int a : new int[] {1, 4}) {
      double lambda = value(results, "cmp_a" + a);
      assertThat(a / (lambda * lambda) * Math.log(1 / lambda))
          .isCloseTo(3 * Math.pow(largest, 1 / 1.5), withinPercentage(1e-6));
    }
    assertThat(Runs.of(SisTheory::new, text + "2.8 }").thresholds())
        .extracting(Threshold::quantity)
        .containsExactly("hmf", "qmf", "pqmf");
  }

  /** Just above the threshold of Eq. 10, the steady state of Eq. 6 has the shape of Eq. 7. */
  @Test
  void weiAndWangsShapesNeedNoSimulation() {
    String text =
        "theory.add = wei-wang, network { nodes = 2e4, gamma = 3.2, max-degree = natural }, lambda = ";
    double lambda = value(Runs.of(SisTheory::new, text + 1), "wei_wang_one") * (1 + 1e-6);
    Results results = Runs.of(SisTheory::new, text + lambda);
    double[] steady = results.table("degrees").numbers("rho_k_wei_wang");
    double[] shape = results.table("degrees").numbers("rho_k_critical");
    double[] k = results.table("degrees").numbers("degree");
    for (int row = 0; row < k.length; row++) {
      assertThat(shape[row]).isPositive().isCloseTo(steady[row], withinPercentage(0.1));
    }
    // Eq. 11 with Π = 1: exp(aλ²kₓ) is the ratio of the HMF threshold to this one.
    assertThat(results.table("points").numbers("crossover_degree")[0])
        .isCloseTo(
            Math.log(value(results, "hmf") / lambda) / (0.5 * lambda * lambda),
            withinPercentage(0.1));
  }

  /** Whatever the densities are, the fit must be a fixed point of Eqs. 7 and 10. */
  @Test
  void weiAndWangsFitSolvesTheirEquations() {
    Results results =
        Runs.of(
            SisScan::new,
            "network { nodes = 2e4, gamma = 3.2, max-degree = natural }, lambda = 0.2, sis.sampling-time = 5000, theory.add = wei-wang");
    Table fit = results.table("reinfection");
    double pi = fit.numbers("pi")[0];
    double a = fit.numbers("a")[0];
    Table degrees = results.table("degrees");
    double[] k = degrees.numbers("degree");
    double[] count = degrees.numbers("count");
    double stubs = IntStream.range(0, k.length).mapToDouble(i -> k[i] * count[i]).sum();
    assertThat(
            IntStream.range(0, k.length)
                .mapToDouble(
                    i -> k[i] * count[i] / stubs * pi * 0.2 * k[i] * Math.exp(a * 0.04 * k[i]))
                .sum())
        .isCloseTo(1, within(1e-6));
    double[] measured = degrees.numbers("rho_k");
    double[] predicted = degrees.numbers("rho_k_critical");
    assertThat(
            IntStream.range(0, k.length)
                .filter(i -> k[i] < 10)
                .mapToDouble(i -> Math.log(measured[i] / predicted[i]))
                .sum())
        .isCloseTo(0, within(1e-6));
    assertThat(fit.numbers("pi_error")[0]).isBetween(1e-4, 0.1);
    assertThat(Runs.threshold(results, "wei_wang_one").note()).contains("fitted a");

    double[] trial = results.table("reinfection-trials").numbers("trial_a");
    double[] next = results.table("reinfection-trials").numbers("predicted_a");
    IntStream.range(0, 10)
        .forEach(i -> assertThat(Math.abs(next[i] - a)).isLessThan(Math.abs(trial[i] - a)));
  }

  @Test
  void largeNetworksAreSparedTheCostlyTheory() {
    Results results =
        Runs.of(SisTheory::new, "network.nodes = 1000, theory.max-nodes = 999, lambda = 0.3");
    assertThat(results.table("points").texts("rho_qmf")).containsExactly("");
    assertThat(results.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("theory.max-nodes"));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 100_000})
  void aRunStoppedInItsFirstRoundHasTheThresholdsThatRanBesideIt(int nodes) {
    Experiment<?> experiment =
        Runs.experiment(SisScan::new, "network { type = random-regular, nodes = " + nodes + " }");
    NetworkPlan plan = experiment.networks().get(0);
    Graph graph = plan.build();
    NetworkProfile profile = NetworkProfile.of(plan.id(), graph);
    Ledger ledger = new Ledger();
    Consumer<Order> fulfil =
        order -> DirectRun.fulfil(experiment, order, graph, profile, ledger, Integer.MAX_VALUE);
    fulfil.accept(new Order(NetworkProfile.task(plan.id()), 1));
    Round first = Standing.of(experiment.study().analyse(profile), Records.NONE, List.of()).next();

    assertThat(Runs.threshold(experiment.estimate(ledger).results(), "qmf").note())
        .isEqualTo("not computed yet");

    first.ahead().forEach(fulfil.andThen(ledger::accept));
    Workload.Outcome stopped = experiment.estimate(ledger);
    assertThat(stopped.finished()).isFalse();
    assertThat(value(stopped.results(), "qmf")).isCloseTo(1 / 6.0, within(1e-10));
    assertThat(value(stopped.results(), "pqmf")).isCloseTo(1 / 5.0, within(1e-10));
  }

  private static FiniteSize.Member member(
      int nodes, int realization, double threshold, double error) {
    Degrees degrees =
        Degrees.ofRuns(new int[] {(int) Math.sqrt(nodes), 1}, new int[] {1, nodes - 1});
    return new FiniteSize.Member(
        new NetworkProfile(
            new NetworkId(nodes, realization), 0, degrees, 1, nodes, 0, degrees, List.of()),
        List.of(
            Threshold.measured(
                nodes, realization, "lambda_c", new Estimate(threshold, error), "")));
  }

  private static Results series(DoubleUnaryOperator threshold, String settings) {
    ResultsBuilder builder = new ResultsBuilder();
    new FiniteSize(Settings.parse(settings))
        .addTo(
            builder,
            IntStream.of(100, 1600, 25_600, 409_600, 6_553_600)
                .boxed()
                .flatMap(
                    n ->
                        Stream.of(
                            member(n, 1, threshold.applyAsDouble(n) + 1e-4, 1e-5),
                            member(n, 2, threshold.applyAsDouble(n) - 1e-4, 1e-5)))
                .toList());
    return builder.build();
  }

  /** The fit against N decides, and its θ of 1.5 is 3 against the degree, beyond those scanned. */
  @Test
  void aLimitAgainstTheLargestDegreeIsDoubtedWhereItsExponentIsNotFixed() {
    Table scaling = series(n -> 0.3 + 100 * Math.pow(n, -1.5), "").table("scaling");
    assertThat(scaling.rows().stream().map(row -> row.get(scaling.columns().indexOf("note"))))
        .containsExactly("", "the sizes do not fix θ, so the limit is unreliable");
  }

  @Test
  void aSeriesGivesItsExponentsAndItsLimit() {
    Results vanishing = series(n -> Math.pow(n, -0.25), "");
    assertThat(vanishing.table("scaling").numbers("exponent"))
        .containsExactly(new double[] {0.25, 0.5}, within(1e-8));
    assertThat(vanishing.table("series").numbers("lambda_c_error")[0])
        .isCloseTo(1e-4, within(1e-12));
    assertThat(value(vanishing, "lambda_c_infinite")).isCloseTo(0, within(1e-8));
    assertThat(
            value(
                series(n -> 0.65 - 2 / Math.sqrt(n), "sis.shift-exponent = 0.5"),
                "lambda_c_infinite"))
        .isCloseTo(0.65, within(1e-8));
    assertThat(vanishing.thresholds().get(0).quantity()).isEqualTo("vanishing_exponent");
    assertThat(value(vanishing, "vanishing_exponent")).isCloseTo(0.25, within(1e-8));
    Results slow = series(n -> 1 - 0.05 * Math.log(n), "");
    assertThat(Runs.threshold(slow, "effective_exponent").note()).contains("undecided");
    assertThat(value(slow, "lambda_c_infinite")).isNaN();
  }
}
