package endemic.theory.griffiths;

import static endemic.theory.meanfield.MeanFieldTest.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.Spectrum;
import endemic.graph.generate.Flower;
import endemic.graph.generate.Stars;
import endemic.theory.meanfield.QuenchedMeanField;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeeShimNohTest {
  private static final double[] TIMES =
      IntStream.rangeClosed(0, 50).mapToDouble(i -> Math.pow(10, 0.15 * i)).toArray();

  private final ActiveDomains flower = new ActiveDomains(flowerDegrees(8), 0.56);

  @ParameterizedTest
  @CsvSource({"30, 1", "30, 12", "2, 40", "1, 5"})
  void starOfChainsIsTheQmfStateOfItsGraph(int chains, int length) {
    Graph graph = Stars.ofChains(chains, length);
    QuenchedMeanField qmf = new QuenchedMeanField(graph);
    for (double ratio : new double[] {0.999, 1, 1.0001, 1.5, 4, 100}) {
      double lambda = ratio * qmf.threshold();
      double expected = value(qmf.steadyState(lambda)).prevalence();
      assertThat(expected > 0).isEqualTo(ratio > 1);
      assertThat(value(new StarOfChains(chains, length).prevalence(lambda)))
          .isCloseTo(expected, within(1e-7 * expected));
    }
  }

  @Test
  void longChainsReachTheLimitsOfThePaper() {
    StarOfChains star = new StarOfChains(50, 20_000);
    assertThat(Spectrum.largestEigenvalue(Stars.ofChains(50, 40)))
        .isCloseTo(50 / Math.sqrt(49), within(1e-9));
    double[] localized = value(star.profile(0.4));
    // Far along a chain ρ falls by the smaller root of λx² − x + λ = 0.
    assertThat(localized[26] / localized[25]).isCloseTo(0.5, within(1e-6));
    for (double lambda : new double[] {0.3, 0.5, 0.51, 2}) {
      assertThat(value(star.prevalence(lambda)))
          .isCloseTo(StarOfChains.limitingPrevalence(lambda), within(1e-3));
    }
  }

  @Test
  void sumsOverAFlowerScaleWithTheExponents() {
    assertThat(flowerDegrees(4).meanSquare()).isEqualTo(Flower.of(1, 5, 4).degrees().meanSquare());
    double gamma = ActiveDomains.flowerGamma(1, 5);
    ActiveDomains high = new ActiveDomains(flowerDegrees(11), 0.5);
    ActiveDomains low = new ActiveDomains(flowerDegrees(11), 0.25);
    assertThat(high.unclusteredPrevalence() / low.unclusteredPrevalence())
        .isCloseTo(
            Math.pow(2, value(ActiveDomains.unclusteredExponent(gamma))), withinPercentage(0.1));
    assertThat(high.clusteredPrevalence() / low.clusteredPrevalence())
        .isCloseTo(
            Math.pow(2, value(ActiveDomains.clusteredExponent(gamma))), withinPercentage(0.1));
    assertThat(ActiveDomains.unclusteredExponent(1.9).reason())
        .containsAnyOf("does not apply", "cannot be fitted");
  }

  @Test
  void plateausFallAsAPowerOfTheLogarithmOfTime() {
    ActiveDomains domains = new ActiveDomains(flowerDegrees(11), 0.56);
    double logTime = 0.325 * 0.56 * 48;
    double ratio =
        domains.decay(Math.exp(logTime), 1, 0.325, 0)
            / domains.decay(Math.exp(2 * logTime), 1, 0.325, 0);
    double exponent = value(ActiveDomains.decayExponent(ActiveDomains.flowerGamma(3, 3)));
    assertThat(ratio).isCloseTo(Math.pow(2, exponent), withinPercentage(5));
    assertThat(domains.decay(0, 1, 5, 0)).isCloseTo(domains.unclusteredPrevalence(), within(1e-14));
  }

  @Test
  void largestHubsAloneDecayExponentially() {
    double exact =
        0.56 * 256 * 6 / 1_343_694 * Math.exp(-1e3 / (0.8 * Math.exp(0.05 * 0.56 * 256)));
    assertThat(flower.decay(1e3, 0.8, 0.05, 256)).isCloseTo(exact, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"0.8, 0.325", "30, 0.1", "0.01, 0.9"})
  void fitFindsTheParametersOfARippledCurve(double a1, double a2) {
    double[] rho = new double[TIMES.length];
    Arrays.setAll(rho, i -> flower.decay(TIMES[i], a1, a2, 0) * (i % 2 == 0 ? 1.01 : 1 / 1.01));
    GriffithsFit fit = value(flower.fitDecay(TIMES, rho, 10));
    assertThat(fit.a1()).isCloseTo(a1, withinPercentage(5));
    assertThat(fit.a2()).isCloseTo(a2, withinPercentage(1));
    assertThat(fit.misfit()).isCloseTo(0.01, within(1e-3));
  }

  /**
   * Twice the a₂ with a third of the amplitude gives the same curve while the largest hubs live.
   */
  @ParameterizedTest
  @CsvSource({"1.49, 0.65, 0.334", "0.7, 5, 0.2"})
  void fitFindsTheAmplitudeNearestOneOnAFlower(double amplitude, double a1, double a2) {
    double[] rho = new double[TIMES.length];
    Arrays.setAll(
        rho, i -> amplitude * flower.decay(TIMES[i], a1, a2, 0) * (i % 2 == 0 ? 1.01 : 1 / 1.01));
    GriffithsFit fit = value(flower.fitDecay(TIMES, rho, 100));
    assertThat(fit.amplitude()).isCloseTo(amplitude, withinPercentage(1));
    assertThat(fit.a1()).isCloseTo(a1, withinPercentage(5));
    assertThat(fit.a2()).isCloseTo(a2, withinPercentage(1));
    assertThat(fit.misfit()).isCloseTo(0.01, within(1e-3));
    assertThat(Math.abs(Math.log(fit.otherA2() / a2))).isCloseTo(Math.log(2), within(0.02));
  }

  @Test
  void theDeathOfTheLargestHubsFixesAnyAmplitude() {
    ActiveDomains small = new ActiveDomains(flowerDegrees(6), 0.56);
    double[] times = Arrays.stream(TIMES).filter(t -> t < 2e5).toArray();
    double[] rho = Arrays.stream(times).map(t -> 4 * small.decay(t, 0.8, 0.325, 0)).toArray();
    GriffithsFit fit = value(small.fitDecay(times, rho, 1));
    assertThat(fit.amplitude()).isCloseTo(4, withinPercentage(0.01));
    assertThat(fit.a2()).isCloseTo(0.325, withinPercentage(0.01));
    assertThat(fit.otherA2()).isNaN();
  }

  @Test
  void aPowerOfTheLogarithmGivesItsExponentWithinItsSpan() {
    double[] rho =
        Arrays.stream(TIMES).map(t -> t > 1e6 ? 1e-9 : 0.3 * Math.pow(Math.log(t), -1.5)).toArray();
    LogarithmicDecay tail = LogarithmicDecay.of(TIMES, rho, 0, 1e6);
    assertThat(tail.exponent()).isCloseTo(1.5, within(1e-12));
    assertThat(tail.misfit(1.5)).isCloseTo(0, within(1e-12));
    assertThat(tail.misfit(1)).isGreaterThan(0.1);
    assertThat(tail.curve(1.5).applyAsDouble(Math.exp(100))).isCloseTo(3e-4, within(1e-15));
    assertThat(LogarithmicDecay.of(TIMES, rho, 1e9, 1e10).exponent()).isNaN();
  }

  /** Over four plateaus their steps average out. */
  @Test
  void theSumOverAFlowerHasTheExponentOfEq6() {
    ActiveDomains domains = new ActiveDomains(flowerDegrees(11), 0.56);
    double[] times =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> Math.exp(8 * Math.pow(2, i / 50.0)))
            .toArray();
    double[] rho = Arrays.stream(times).map(t -> domains.decay(t, 1, 0.325, 0)).toArray();
    assertThat(LogarithmicDecay.of(times, rho, 1, domains.longestLifetime(1, 0.325)).exponent())
        .isCloseTo(ActiveDomains.flowerGamma(3, 3) - 2, withinPercentage(10));
  }

  @Test
  void fitSaysWhenTheCurveCannotFixIt() {
    double[] rho = Arrays.stream(TIMES).map(t -> flower.decay(t, 0.8, 0.325, 0)).toArray();
    assertThat(flower.fitDecay(TIMES, rho, 1e9).reason())
        .containsAnyOf("does not apply", "cannot be fitted");
    assertThat(new ActiveDomains(flower.degrees(), 0.01).fitDecay(TIMES, rho, 1).reason())
        .contains("1/λ²");
    Arrays.fill(rho, flower.decay(0, 1, 1, 64));
    assertThat(flower.fitDecay(TIMES, rho, 1e6).reason())
        .containsAnyOf("converge", "limit of work");
  }

  /** Of any flower with u + v = 6. */
  private static Degrees flowerDegrees(int generation) {
    return Degrees.ofRuns(
        IntStream.range(0, generation).map(run -> 1 << (generation - run)).toArray(),
        IntStream.range(0, generation)
            .map(run -> run == 0 ? 6 : 4 * (int) Math.pow(6, run))
            .toArray());
  }
}
