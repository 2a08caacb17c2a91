package endemic.studies.percolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.estimate.Estimate;
import endemic.random.RandomStream;
import endemic.studies.percolation.ThresholdSeries.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdSeriesTest {
  private static final double[] NODES = {1e4, 1e5, 1e6, 1e7};

  private static ThresholdSeries fit(DoubleUnaryOperator threshold, double error) {
    List<Estimate> points =
        Arrays.stream(NODES).map(threshold).mapToObj(p -> new Estimate(p, error)).toList();
    return ThresholdSeries.fit(NODES, points, new int[] {1, 1, 1, 1}, OptionalDouble.empty())
        .orElseThrow();
  }

  @Test
  void recoversTheLimitAndTheExponent() {
    ThresholdSeries series = fit(n -> 0.3 - 0.8 * Math.pow(n, -0.25), 1e-4);
    assertThat(series.limit().value()).isCloseTo(0.3, within(1e-9));
    assertThat(series.exponent()).isEqualTo(0.25);
    assertThat(series.verdict()).isEqualTo(Verdict.UNCLUSTERED);
  }

  @Test
  void aFallingSeriesIsClusteredOnlyIfItsErrorsAllow() {
    assertThat(fit(n -> Math.pow(n, -0.4), 1e-5).verdict()).isEqualTo(Verdict.CLUSTERED);
    assertThat(fit(n -> Math.pow(n, -0.2), 1e-5).verdict()).isEqualTo(Verdict.CLUSTERED);
    assertThat(fit(n -> Math.pow(n, -0.4), 3e-3).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-3, 1e-2})
  void aSlowApproachToASmallThresholdIsNotClustered(double error) {
    assertThat(fit(n -> 0.01 + Math.pow(n, -0.2), error).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  /** One error should cover 68% or more; the bound is four binomial deviations below. */
  @Test
  void theErrorOfTheLimitCoversTheTruth() {
    RandomStream random = RandomStream.of(1, "series");
    var noise = ZigguratSampler.NormalizedGaussian.of(random);
    int covered = 0;
    for (int i = 0; i < 40; i++) {
      Estimate limit = fit(n -> 0.3 - Math.pow(n, -0.3) + 1e-3 * noise.sample(), 1e-3).limit();
      covered += Math.abs(limit.value() - 0.3) < limit.error() ? 1 : 0;
    }
    assertThat(covered).isGreaterThan(15);
  }
}
