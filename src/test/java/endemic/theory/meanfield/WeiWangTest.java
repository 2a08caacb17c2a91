package endemic.theory.meanfield;

import static endemic.theory.meanfield.MeanFieldTest.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.SmallGraphs;
import endemic.graph.generate.DegreeLaw;
import endemic.theory.meanfield.WeiWang.Reinfection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeiWangTest {
  private final Degrees degrees =
      new DegreeLaw(2, 1000, k -> -2.8 * Math.log(k)).expectedCounts(1_000_000);
  private final WeiWang theory = new WeiWang(degrees);
  private final double kappa = degrees.meanSquare() / degrees.mean() - 1;

  @Test
  void thresholdsSolveEquationTenAsPrinted() {
    double one = value(theory.threshold(Reinfection.ONE, 0.5));
    double upper = value(theory.threshold(Reinfection.MU_KAPPA, 0.5));
    double series = value(theory.threshold(Reinfection.SERIES, 0.5));
    assertThat(equationTen(one, 1, 0.5)).isCloseTo(1, within(1e-12));
    assertThat(equationTen(upper, kappa * upper / (1 + upper), 0.5)).isCloseTo(1, within(1e-12));
    assertThat(equationTen(series, 1 / (1 - kappa * series / (1 + series)), 0.5))
        .isCloseTo(1, within(1e-12));
    assertThat(List.of(series, one, upper)).isSorted();
    assertThat(theory.threshold(1, 0)).isCloseTo(MeanFieldThresholds.hmf(degrees), within(1e-14));
  }

  @Test
  void equationSixTurnsActiveAtTheThresholdWithTheShapeOfEquationsSevenAndTwelve() {
    double lambda = theory.threshold(0.8, 0.5);
    assertThat(theory.meanField(lambda * (1 - 1e-9), 0.8, 0.5).steadyState().theta()).isZero();
    DegreeDensities state = theory.meanField(lambda * (1 + 1e-7), 0.8, 0.5).steadyState();
    assertThat(state.theta()).isPositive();
    double[] linear = theory.criticalDensities(lambda, 0.8, 0.5, state.theta());
    double crossover = theory.crossoverDegree(lambda, 0.5);
    for (int run = 0; run < degrees.runs(); run++) {
      int k = degrees.degree(run);
      double hmf = MeanFieldThresholds.hmf(degrees) * k * state.theta();
      assertThat(linear[run])
          .isCloseTo(state.rho()[run], withinPercentage(1e-3))
          .isCloseTo(
              hmf * Math.exp(0.5 * lambda * lambda * (k - crossover)), withinPercentage(1e-9));
    }
    assertThat(theory.piBound(lambda)).isGreaterThan(0.8);
  }

  @Test
  void iterationRecoversTheParametersOfItsOwnModel() {
    double lambda = theory.threshold(0.85, 0.3);
    DegreeDensities state = theory.meanField(lambda * (1 + 1e-8), 0.85, 0.3).steadyState();
    ReinfectionFit fit = value(ReinfectionFit.of(state, lambda, 10));
    assertThat(fit.pi()).isCloseTo(0.85, within(1e-6));
    assertThat(fit.a()).isCloseTo(0.3, within(1e-6));
  }

  @Test
  void iterationSaysWhenItFails() {
    double lambda = theory.threshold(0.85, 0.3);
    DegreeDensities state = theory.meanField(lambda * 1.0001, 0.85, 0.3).steadyState();
    assertThat(ReinfectionFit.of(state, lambda, 2).reason())
        .containsAnyOf("does not apply", "cannot be fitted");
    assertThat(ReinfectionFit.of(state, lambda, 1000).reason()).contains("cannot be told apart");
    double[] lopsided =
        IntStream.range(0, degrees.runs())
            .mapToDouble(run -> degrees.degree(run) == 9 ? 1 : 0)
            .toArray();
    assertThat(ReinfectionFit.of(new DegreeDensities(degrees, lopsided), lambda, 10).reason())
        .containsAnyOf("converge", "limit of work");
    DegreeDensities saturated = DegreeMeanField.hmf(degrees, 1).steadyState();
    assertThat(ReinfectionFit.of(saturated, lambda, 10).reason()).contains("needs a > 0");
  }

  @Test
  void boundSolvesEquationFourteenAsPrinted() {
    double lambda = value(theory.thresholdBound(0.5, 0));
    int k = degrees.max();
    double exponent =
        0.5 * lambda * lambda * k
            + Math.log(k)
            + Math.log(degrees.fraction(0))
            + Math.log(1e6) * Math.log(lambda);
    assertThat(Math.exp(exponent)).isCloseTo(degrees.mean(), withinPercentage(1e-9));
    assertThat(lambda).isGreaterThan(theory.threshold(1, 0.5));
    assertThat(theory.thresholdBound(0.01, 0).reason())
        .containsAnyOf("does not apply", "cannot be fitted");
  }

  @Test
  void earlierPredictionHasItsSlopeAndTheGivenTheta() {
    double[] rho = value(theory.earlierDensities(0.09, 0.5, 1e-3));
    assertThat(new DegreeDensities(degrees, rho).theta()).isCloseTo(1e-3, within(1e-15));
    double beta = Math.log(1 + 1 / 0.09) / Math.log(kappa);
    assertThat(rho[rho.length - 2] / rho[rho.length - 1])
        .isCloseTo(Math.pow(1.5, beta) * Math.exp(0.5 * 0.09 * 0.09), within(1e-12));
  }

  @Test
  void hugeHubsDoNotOverflow() {
    Degrees star = Degrees.ofRuns(new int[] {10_000_000, 1, 0}, new int[] {1, 10_000_000, 5});
    WeiWang huge = new WeiWang(star);
    assertThat(huge.crossoverDegree(0.5, 1)).isCloseTo(1e7, within(1.0));
    assertThat(value(huge.threshold(Reinfection.ONE, 1))).isCloseTo(2e-7, withinPercentage(0.01));
    assertThat(value(huge.thresholdBound(1, 0))).isBetween(1e-3, 1e-2);
    double[] rho = huge.meanField(0.5, 1, 1).steadyState().rho();
    assertThat(rho[0]).isEqualTo(1);
    assertThat(rho[1]).isBetween(0.2, 0.4);
    assertThat(rho[2]).isZero();
    assertThat(Arrays.stream(huge.criticalDensities(0.5, 1, 1, 0.1)).mapToObj(Double::isFinite))
        .containsExactly(false, true, true);
  }

  @Test
  void saysWhereItDoesNotApply() {
    assertThat(theory.pi(Reinfection.SERIES, 0.5).reason()).contains("needs μκ < 1");
    assertThat(theory.pi(Reinfection.MU_KAPPA, 0.5).reason())
        .containsAnyOf("does not apply", "cannot be fitted");
    Graph clique = SmallGraphs.complete(20);
    assertThat(WeiWang.of(clique.degrees(), Localization.of(clique).place()).reason())
        .contains("not localized");
    Graph star = SmallGraphs.star(20);
    assertThat(WeiWang.of(star.degrees(), Localization.of(star).place()).value()).isPresent();
    assertThat(new WeiWang(SmallGraphs.complete(3).degrees()).earlierExponent(0.5).reason())
        .containsAnyOf("does not apply", "cannot be fitted");
  }

  private double equationTen(double lambda, double pi, double a) {
    return degrees.average(k -> pi * lambda * k * k * Math.exp(a * lambda * lambda * k))
        / degrees.mean();
  }
}
