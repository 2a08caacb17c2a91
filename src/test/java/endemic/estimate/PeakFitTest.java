package endemic.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.MasterEquation;
import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeakFitTest {
  private final ZigguratSampler.NormalizedGaussian noise =
      ZigguratSampler.NormalizedGaussian.of(RandomStream.of(1, "peaks"));

  private static double[] grid(double from, double to, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> from + (to - from) * i / (points - 1))
        .toArray();
  }

  private List<Peak> peaks(double[] x, double[] y, double precision) {
    return PeakFit.of(
        x,
        Arrays.stream(y)
            .mapToObj(
                exact -> new Estimate(exact * (1 + precision * noise.sample()), exact * precision))
            .toList());
  }

  /** The complete graph's lopsided χ. A true 95% falls outside the bounds once in 10^5. */
  @ParameterizedTest
  @CsvSource({"0.04, 41", "0.01, 41", "0.001, 81", "0.0001, 161", "0.01, 13", "0.001, 7"})
  void errorsCoverALopsidedPeakAtAnyPrecisionAndSpacing(double precision, int points) {
    double exact =
        MasterEquation.peak(lambda -> MasterEquation.complete(1000, lambda), 0.0009, 0.0012);
    int covered = 0;
    for (int shift = 0; shift < 10; shift++) {
      double offset = 0.0003 / (points - 1) * shift / 10;
      double[] x = grid(0.0009 + offset, 0.0012 + offset, points);
      double[] y =
          Arrays.stream(x).map(lambda -> MasterEquation.complete(1000, lambda).chi()).toArray();
      for (int trial = 0; trial < 60; trial++) {
        Estimate found = peaks(x, y, precision).get(0).position();
        assertThat(found.relativeError()).isLessThan(0.02);
        covered += Math.abs(found.value() - exact) <= 2 * found.error() ? 1 : 0;
      }
    }
    assertThat(covered).isGreaterThan(540);
  }

  /**
   * Few noisy points, where noise may sharpen the peak. For Gaussian deviations of rms 1 the first
   * bound fails once in 10^4, and the second once in 150.
   */
  @Test
  void errorsHaveNoHeavyTail() {
    double exact = MasterEquation.peak(lambda -> MasterEquation.complete(100, lambda), 0.008, 0.02);
    double[] x = grid(0.75 * exact, 1.2 * exact, 11);
    double[] y =
        Arrays.stream(x).map(lambda -> MasterEquation.complete(100, lambda).chi()).toArray();
    double[] deviations =
        IntStream.range(0, 1000)
            .mapToObj(trial -> peaks(x, y, 0.05).get(0).position())
            .mapToDouble(found -> Math.abs(found.value() - exact) / found.error())
            .toArray();
    assertThat(Math.sqrt(Arrays.stream(deviations).map(z -> z * z).average().orElseThrow()))
        .isBetween(0.8, 1.09);
    assertThat(Arrays.stream(deviations).max().orElseThrow()).isLessThan(4.5);
  }

  @Test
  void aNoisyFlankDoesNotHideAPeak() {
    DoubleFunction<MasterEquation.Moments> exact = lambda -> MasterEquation.complete(1000, lambda);
    double peak = MasterEquation.peak(exact, 0.0009, 0.0012);
    double[] x = grid(0.8 * peak, 1.2 * peak, 41);
    List<Estimate> chi =
        Arrays.stream(x)
            .mapToObj(
                lambda ->
                    new Estimate(1, lambda < 1.015 * peak ? 0.01 : 0.1)
                        .times(exact.apply(lambda).chi()))
            .toList();
    Peak found = PeakFit.of(x, chi).get(0);
    assertThat(found.quality()).isEqualTo(Peak.Quality.RESOLVED);
    assertThat(found.position().value()).isCloseTo(peak, within(found.position().error()));
  }

  @Test
  void aTopAtTheEndOfAPlateauMayBeAnywhereOnIt() {
    double[] x = {1, 2, 3, 4, 4.01, 4.02, 4.03};
    List<Estimate> y =
        DoubleStream.of(1, 9.9, 10, 9.8, 9.9, 10.1, 2)
            .mapToObj(height -> new Estimate(height, 0.05 * height))
            .toList();
    Estimate found = PeakFit.of(x, y).get(0).position();
    assertThat(found.value()).isCloseTo(2, within(2 * found.error()));
  }

  @Test
  void errorsCoverAPeakFarNarrowerThanTheGrid() {
    DoubleFunction<MasterEquation.Moments> exact =
        lambda -> MasterEquation.complete(20_000, lambda / 20_000);
    double peak = MasterEquation.peak(exact, 1, 1.05);
    for (double offset = 0; offset < 0.05; offset += 0.0025) {
      double[] x = grid(0.9 + offset, 1.1 + offset, 5);
      Peak found =
          peaks(x, Arrays.stream(x).map(lambda -> exact.apply(lambda).chi()).toArray(), 0.01)
              .get(0);
      assertThat(found.quality()).isEqualTo(Peak.Quality.COARSE);
      assertThat(found.position().value()).isCloseTo(peak, within(2 * found.position().error()));
    }
  }

  @Test
  void twoPeaksAreBothFoundTheHigherFirst() {
    double[] x = grid(1, 10, 91);
    double[] y =
        Arrays.stream(x)
            .map(at -> 0.1 + Math.exp(-Math.pow(at - 3, 2)) + 2 * Math.exp(-Math.pow(at - 7, 2)))
            .toArray();
    List<Peak> peaks = peaks(x, y, 0.01);
    assertThat(peaks).hasSize(2);
    assertThat(peaks.get(0).position().value()).isCloseTo(7, within(0.05));
    assertThat(peaks.get(1).position().value()).isCloseTo(3, within(0.05));
  }

  @Test
  void aRisingCurveAndASinglePointAreNotBracketed() {
    for (double[] x : List.of(grid(1, 2, 9), new double[] {1})) {
      assertThat(peaks(x, x, 0.01))
          .singleElement()
          .matches(
              peak -> peak.quality() == Peak.Quality.NOT_BRACKETED && !peak.position().isKnown());
    }
  }
}
