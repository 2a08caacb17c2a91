package endemic.studies.sir.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialSums;
import endemic.graph.Degrees;
import endemic.model.Model;
import endemic.network.NetworkId;
import endemic.random.RandomStream;
import endemic.studies.sir.scan.RateSurvey;
import endemic.studies.sir.scan.Seeding;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.SirTrials;
import endemic.studies.sir.scan.Transition;
import endemic.studies.sir.scan.TransitionPeak;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Ensemble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The estimators on made-up curves that obey the scaling form exactly. */
class FiniteSizeScalingTest {
  private static final double CRITICAL = 0.4;
  private static final double PSI = 0.7;
  private static final double BETA = 0.8;
  private static final int BLOCKS = 40;

  /** The susceptibility is lopsided, and peaks where the scaling variable is 1. */
  private static SirEnsemble ensemble(int nodes, int points, double noise, RandomStream random) {
    double[] grid =
        IntStream.range(0, points).mapToDouble(i -> 0.1 + 0.6 * i / (points - 1)).toArray();
    List<double[]> blocks =
        Stream.generate(() -> block(nodes, grid, noise, random)).limit(BLOCKS).toList();
    TrialSums curves = TrialSums.of(grid, blocks);
    Degrees degrees = Degrees.ofRuns(new int[] {2}, new int[] {nodes});
    NetworkProfile network =
        new NetworkProfile(new NetworkId(nodes, 1), 0, degrees, 1, nodes, 0, degrees, List.of(0));
    Seeding seeding = new Seeding.Count(10);
    List<TransitionPeak> peaks =
        Transition.of(seeding).stream()
            .map(t -> TransitionPeak.find(t, curves, curves.part(0, 1).means(), network))
            .toList();
    return SirEnsemble.of(
        Ensemble.of(
            List.of(
                new SeedingFindings(
                    network,
                    seeding,
                    BLOCKS,
                    curves,
                    peaks,
                    peaks.get(0).lambda(),
                    SirPrediction.of(network, Model.PLAIN, new RateSurvey(1, 2, 1), seeding),
                    List.of(),
                    Optional.empty()))));
  }

  private static double[] block(int nodes, double[] grid, double noise, RandomStream random) {
    double[] block = new double[6 * grid.length + 1];
    double shift = noise * random.nextDouble(-1, 1);
    for (int p = 0; p < grid.length; p++) {
      double x = (grid[p] - CRITICAL) * Math.pow(nodes, (1 - PSI) / BETA) + shift;
      block[6 * p + SirTrials.R_MAX] =
          Math.pow(nodes, PSI - 1) * Math.pow(x + Math.hypot(x, 2), BETA) / 4;
      block[6 * p + SirTrials.S_MAX] =
          Math.pow(nodes, PSI - 1) * Math.pow(-x + Math.hypot(x, 2), BETA) / 4;
      block[6 * p + SirTrials.CHI_R] = 100 * Math.exp(x / 2 - Math.exp((x - 1) / 2));
      block[6 * p + SirTrials.CHI_S] = 1 / (1 + x * x);
    }
    block[block.length - 1] = 1;
    return block;
  }

  /** Each size has its own grid, as under {@code lambda = auto}. */
  private static List<SirEnsemble> series(double noise, RandomStream random) {
    return List.of(
        ensemble(1000, 53, noise, random),
        ensemble(4000, 82, noise, random),
        ensemble(16000, 151, noise, random));
  }

  @ParameterizedTest
  @EnumSource(names = {"REMOVED", "SUSCEPTIBLE"})
  void theCrossingRecoversTheCriticalPointAndItsExponents(Transition transition) {
    Crossing crossing = Crossing.find(transition, series(0.001, RandomStream.of(1, "exact")));
    assertThat(crossing.lambda().value()).isCloseTo(CRITICAL, within(5e-4));
    assertThat(crossing.psi().value()).isCloseTo(PSI, within(0.002));
    assertThat(crossing.beta().value()).isCloseTo(BETA, within(0.02));
  }

  @Test
  void aPreciseLopsidedPeakIsFoundWithinItsError() {
    double unit = Math.pow(16000, -(1 - PSI) / BETA);
    Estimate peak = ensemble(16000, 151, 0.02, RandomStream.of(1, "peak")).peak(Transition.REMOVED);
    assertThat(peak.error()).isLessThan(0.01 * unit);
    // Four errors: 10⁻⁴ false alarms.
    assertThat(peak.value()).isCloseTo(CRITICAL + unit, within(4 * peak.error()));
  }

  /** 60 repeats know their scatter to 9%, so 40% is a false-alarm rate near 10⁻⁴. */
  @Test
  void errorsMatchTheScatterOfRepeats() {
    RandomStream random = RandomStream.of(1, "repeats");
    List<Estimate> crossings = new ArrayList<>();
    List<Estimate> peaks = new ArrayList<>();
    List<Estimate> atPsi = new ArrayList<>();
    for (int repeat = 0; repeat < 60; repeat++) {
      List<SirEnsemble> series = series(0.2, random);
      crossings.add(Crossing.find(Transition.REMOVED, series).lambda());
      atPsi.add(
          FractalExponent.between(series.get(1), series.get(2), Transition.REMOVED).rateAt(PSI, 1));
      peaks.add(series.get(2).peak(Transition.REMOVED));
    }
    for (List<Estimate> repeats : List.of(crossings, peaks, atPsi)) {
      double scatter =
          Math.sqrt(60)
              * Estimate.meanOf(repeats.stream().mapToDouble(Estimate::value).toArray()).error();
      assertThat(repeats.stream().mapToDouble(Estimate::error).average().orElseThrow())
          .isCloseTo(scatter, withinPercentage(40));
    }
  }

  @Test
  void allSizesCollapseOntoTheScalingFunction() {
    Collapse collapse = new Collapse(Transition.REMOVED, CRITICAL, PSI, BETA);
    for (SirEnsemble ensemble : series(0, RandomStream.of(1, "collapse"))) {
      assertThat(collapse.y(ensemble).stream().mapToDouble(Estimate::value).toArray())
          .containsExactly(
              Arrays.stream(collapse.x(ensemble))
                  .map(x -> Math.pow(x + Math.hypot(x, 2), BETA) / 4)
                  .toArray(),
              within(1e-9));
    }
  }

  @Test
  void twoSizesGiveAnExponentButNoCrossing() {
    List<SirEnsemble> two = series(0, RandomStream.of(1, "two")).subList(1, 3);
    FractalExponent exponent = FractalExponent.between(two.get(0), two.get(1), Transition.REMOVED);
    assertThat(exponent.grid()[75]).isCloseTo(CRITICAL, within(1e-12));
    assertThat(exponent.psi().get(75).value()).isCloseTo(PSI, within(1e-4));
    for (Transition transition : List.of(Transition.REMOVED, Transition.SUSCEPTIBLE)) {
      FractalExponent either = FractalExponent.between(two.get(0), two.get(1), transition);
      assertThat(either.rateAt(PSI, transition.direction).value())
          .isCloseTo(CRITICAL, within(1e-4));
      assertThat(either.rateAt(0.01, transition.direction).isKnown()).isFalse();
    }
    assertThat(Crossing.find(Transition.REMOVED, two).note()).contains("three sizes");
  }
}
