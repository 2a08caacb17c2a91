package endemic.theory.merging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergingTheoryTest {
  private static final PowerLawMerging THEORY = new PowerLawMerging(3.5, 3);

  /** ∫ f(x) dx from a bound to e^40 times the bound, by quadrature in ln x. */
  private static double integral(DoubleUnaryOperator f, double from) {
    return IntStream.range(0, 160)
        .mapToDouble(
            step ->
                new IterativeLegendreGaussIntegrator(16, 1e-12, 1e-300)
                    .integrate(
                        1_000_000,
                        u -> from * Math.exp(u) * f.applyAsDouble(from * Math.exp(u)),
                        step / 4.0,
                        (step + 1) / 4.0))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "-2.5, 0.3",
    "-3, 0.01",
    "0, 0.5",
    "-1.2, 7",
    "-2, 1",
    "3, 1.7",
    "11, 0.5",
    "2.25, 40"
  })
  void upperGammaIsItsIntegral(double a, double z) {
    double expected = integral(t -> Math.exp((a - 1) * Math.log(t) - t), z);
    assertThat(UpperGamma.of(a, z)).isCloseTo(expected, withinPercentage(1e-9));
  }

  @Test
  void matchesTheReferenceValues() {
    assertThat(new PowerLawMerging(3.2, 3).crossover0()).isCloseTo(729, within(1e-9));
    assertThat(THEORY.crossover0()).isCloseTo(27, within(1e-9));
    assertThat(THEORY.nonIsolated(30)).isCloseTo(2.345710e-3, within(5e-10));
    assertThat(THEORY.isolatedLongRange(30)).isCloseTo(4.336431e-5, within(5e-12));
    assertThat(new MergingSis(THEORY, 1).threshold(1000)).isCloseTo(0.0896609, within(5e-8));
    assertThat(new MergingSis(THEORY, 4).threshold(1000)).isCloseTo(0.157095, within(5e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.7, 3.5, 4})
  void closedFormsAreTheirIntegrals(double gamma) {
    PowerLawMerging theory = new PowerLawMerging(gamma, 3);
    DoubleUnaryOperator law = k -> (gamma - 1) / 3 * Math.pow(k / 3, -gamma);
    double pa =
        integral(k -> k * law.applyAsDouble(k), 20) / integral(k -> k * law.applyAsDouble(k), 3);
    double s1 =
        integral(k -> -Math.expm1(-k * pa) * law.applyAsDouble(k), 20)
            + integral(k -> Math.exp(-k * pa) * law.applyAsDouble(k), 40);
    assertThat(theory.contactDegree(20)).isCloseTo(1 / pa, withinPercentage(1e-6));
    assertThat(theory.s1(20)).isCloseTo(s1, withinPercentage(1e-6));
  }

  @Test
  void expansionsApproachTheFullExpressions() {
    assertThat(THEORY.s1Asymptotic(1e9)).isCloseTo(THEORY.nonIsolated(1e9), withinPercentage(0.1));
    assertThat(THEORY.isolatedLongRangeAsymptotic(1e9))
        .isCloseTo(THEORY.isolatedLongRange(1e9), withinPercentage(1e-3));
    assertThat(THEORY.s2Asymptotic(1e100)).isCloseTo(THEORY.s2(1e100), withinPercentage(12));
    assertThat(THEORY.asymptoticThreshold(1e100))
        .isCloseTo(1e100 / THEORY.peerDistance(1e100), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.2, 3.5, 4, 5, 7})
  void crossoversSolveTheirEquations(double gamma) {
    PowerLawMerging theory = new PowerLawMerging(gamma, 3);
    double k1 = theory.crossover1();
    double k2 = theory.crossover2();
    assertThat(theory.s1Asymptotic(k1))
        .isCloseTo(theory.isolatedLongRangeAsymptotic(k1), withinPercentage(1e-8));
    assertThat(theory.s1Asymptotic(k2)).isCloseTo(theory.s2(k2), withinPercentage(1e-8));
    assertThat(theory.peerDistance(theory.omega(k2) * k2))
        .isCloseTo(theory.omega(k2), within(1e-10));
    assertThat(theory.crossoverNodes()).isGreaterThan(1e9);
  }

  @Test
  void whatNeedsDistantHubsIsUnknownBelowThree() {
    PowerLawMerging theory = new PowerLawMerging(2.7, 3);
    MergingSis sis = new MergingSis(theory, 1);
    assertThat(
            new double[] {
              theory.crossover0(),
              theory.crossover1(),
              theory.crossover2(),
              theory.s2(10),
              sis.threshold(100),
              sis.powerLawThreshold(100),
              sis.asymptoticThreshold(100),
              sis.prevalence(0.1)
            })
        .containsOnly(Double.NaN);
    assertThat(theory.threshold(100)).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 0.01, 0.5, 0.999})
  void activeDegreeInverts(double lambda) {
    assertThat(ActiveDegree.lambdaFor(ActiveDegree.at(lambda, 4), 4))
        .isCloseTo(lambda, withinPercentage(1e-9));
  }

  /** Asserts that f ∼ λ^power ln(1/λ)^logPower over five decades of tiny λ. */
  private static void assertScaling(DoubleUnaryOperator f, double power, double logPower) {
    double expected = Math.pow(1e5, power) * Math.pow(35.0 / 40, logPower);
    assertThat(f.applyAsDouble(1e-35) / f.applyAsDouble(1e-40))
        .isCloseTo(expected, withinPercentage(3));
  }

  @Test
  void sisPredictionsScaleAsPrinted() {
    MergingSis sis = new MergingSis(THEORY, 4);
    assertScaling(sis::active, 5, -2.5);
    assertScaling(sis::s1, 6, -3);
    assertScaling(sis::s2, 5, -5);
    assertScaling(sis::prevalence, 4, -3);
    assertThat(sis.powerLawThreshold(1000)).isCloseTo(Math.sqrt(4.0 / 3) / 10, within(1e-12));
    double ka = ActiveDegree.at(sis.asymptoticThreshold(1e12), 4);
    assertThat(THEORY.omega(ka) * ka).isCloseTo(1e12, withinPercentage(1e-8));
  }

  @Test
  void stretchedExponentialFormsSolveTheirDefinitions() {
    StretchedMerging theory = new StretchedMerging(0.4, 3);
    DoubleUnaryOperator law =
        k -> 0.4 * Math.pow(k, -0.6) * Math.exp(Math.pow(3, 0.4) - Math.pow(k, 0.4));
    double mean = integral(k -> k * law.applyAsDouble(k), 3);
    double stubs = integral(k -> k * law.applyAsDouble(k), 50);
    assertThat(theory.active(50)).isCloseTo(integral(law, 50), withinPercentage(1e-8));
    assertThat(theory.activeNeighbours(50))
        .isCloseTo(stubs * stubs / mean / integral(law, 50), withinPercentage(1e-8));
    assertThat(theory.branching())
        .isCloseTo(
            integral(k -> k * (k - 1) * law.applyAsDouble(k), 3) / mean, withinPercentage(1e-8));
    double kx = 50 * theory.omega(50);
    assertThat(theory.peerDistance(kx)).isCloseTo(kx / 50, withinPercentage(1e-8));
    assertThat(theory.s2(50)).isCloseTo(integral(law, kx), withinPercentage(1e-8));
    assertThat(theory.threshold(kx)).isCloseTo(50, withinPercentage(1e-8));
    assertThat(theory.asymptoticSisThreshold(1e200, 4))
        .isCloseTo(theory.sisThreshold(1e200, 4), withinPercentage(2));
  }
}
