package endemic.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.estimate.KnownSeries.Family;
import endemic.estimate.SizeTrend.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SizeTrendTest {
  private static SizeTrend exact(DoubleUnaryOperator threshold, double error, double... nodes) {
    List<Estimate> y =
        Arrays.stream(nodes)
            .map(threshold)
            .mapToObj(one -> new Estimate(one, error * one))
            .toList();
    return SizeTrend.of(nodes, y, OptionalDouble.empty(), 0.02, 2).orElseThrow();
  }

  /**
   * In the long calibration, under 5% of the series have a wrong verdict or miss by two errors. At
   * that rate, more than 5 of 20 do so in 3 of 10,000 seeds.
   */
  @ParameterizedTest
  @EnumSource(names = {"FLAT", "SLOW_LIMIT", "POWER", "COMPLETE"})
  void seriesWithKnownLimitsAreRarelyMisjudged(Family family) {
    Random random = new Random(7);
    int wrong = 0;
    int decided = 0;
    for (int i = 0; i < 20; i++) {
      KnownSeries truth = family.draw(random);
      SizeTrend found = truth.measure(random);
      boolean misses =
          found.limitIsKnown()
              && Math.abs(found.limit().value() - truth.limit()) > 2 * found.limit().error();
      Verdict opposite = truth.limit() > 0 ? Verdict.VANISHES : Verdict.LIMIT;
      wrong += misses || found.verdict() == opposite ? 1 : 0;
      decided += found.verdict() == Verdict.UNDECIDED ? 0 : 1;
    }
    assertThat(wrong).isLessThanOrEqualTo(5);
    assertThat(decided).isGreaterThanOrEqualTo(family == Family.SLOW_LIMIT ? 0 : 4);
  }

  @Test
  void completeGraphsVanishWithTheExponentOneThoughTheirSlopeIsSteeper() {
    SizeTrend trend =
        exact(Family.COMPLETE.draw(new Random(1)).threshold(), 0.002, 25, 50, 100, 200, 400, 800);
    assertThat(trend.verdict()).isEqualTo(Verdict.VANISHES);
    assertThat(trend.limit().value()).isCloseTo(0, within(2 * trend.limit().error()));
    Estimate exponent = trend.vanishingExponent();
    assertThat(exponent.value()).isCloseTo(1, within(2 * exponent.error()));
    assertThat(trend.effectiveExponent().value() - 1)
        .isGreaterThan(5 * trend.effectiveExponent().error());
  }

  @Test
  void theSizesThatAnOpenSeriesAsksForDecideIt() {
    DoubleUnaryOperator power = n -> Math.pow(n, -0.25);
    SizeTrend open = exact(power, 0.01, 1e3, Math.pow(10, 3.5), 1e4);
    assertThat(open.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(open.limitIsKnown()).isFalse();
    double last = open.decidingSize().orElseThrow();
    double[] nodes =
        DoubleStream.iterate(1e3, n -> n < 1.1 * last, n -> n * Math.sqrt(10)).toArray();
    assertThat(exact(power, 0.01, nodes).verdict()).isEqualTo(Verdict.VANISHES);
    assertThat(exact(power, 0.01, Arrays.copyOf(nodes, nodes.length - 1)).verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aLogarithmicFallIsNotTakenForALimit() {
    assertThat(exact(n -> 1 / Math.log(n), 0.001, 1e3, 1e4, 1e5, 1e6).verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void theStarsOfTheCalibrationSolveTheirMasterEquation() {
    assertThat(KnownSeries.starChi(400, 0.1)).isCloseTo(14.7231, within(1e-4));
  }

  /** Of 6,000 means, 4.55% ± 0.4% should miss; their own errors miss in 18%. */
  @Test
  void twoPooledErrorsCoverTheMeanOfThreeNetworks() {
    Random random = new Random(1);
    int missed = 0;
    for (int series = 0; series < 2000; series++) {
      List<Estimate> means =
          Stream.generate(
                  () ->
                      Estimate.meanOf(
                          DoubleStream.generate(() -> 1 + 0.01 * random.nextGaussian())
                              .limit(3)
                              .toArray()))
              .limit(3)
              .toList();
      for (Estimate mean : PooledErrors.of(means, new int[] {3, 3, 3})) {
        missed += Math.abs(mean.value() - 1) > 2 * mean.error() ? 1 : 0;
      }
    }
    assertThat(missed / 6000.0).isBetween(0.03, 0.061);
  }
}
