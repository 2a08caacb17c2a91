package endemic.estimate;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import endemic.random.RandomStream;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockingTest {
  private static final double MEMORY = 0.95;
  private static final double MEAN = 100;

  /** Of the autoregressive process below, whose variance is 1. */
  private static final double TAU = (1 + MEMORY) / (1 - MEMORY) / 2;

  private final ZigguratSampler.NormalizedGaussian noise =
      ZigguratSampler.NormalizedGaussian.of(RandomStream.of(1, "blocking"));

  /** 64 blocks of an autoregressive process around {@code mean}, started {@code offset} away. */
  private List<double[]> chain(int length, double mean, double offset) {
    List<double[]> blocks = Stream.generate(() -> new double[3]).limit(64).toList();
    double x = offset + noise.sample();
    for (int t = 0; t < length; t++) {
      x = MEMORY * x + Math.sqrt(1 - MEMORY * MEMORY) * noise.sample();
      double[] block = blocks.get(t * 64 / length);
      block[0] += 1;
      block[1] += mean + x;
      block[2] += (mean + x) * (mean + x);
    }
    return blocks;
  }

  private SeriesEstimate stationary(int length) {
    return Blocking.of(Stream.generate(() -> chain(length, MEAN, 0)).limit(4).toList());
  }

  /** With true rates of 95% and under 0.5%, this fails by chance less than once in 10^4. */
  @ParameterizedTest
  @ValueSource(ints = {1600, 16_000})
  void errorsCoverAndStationaryChainsRaiseFewAlarms(int length) {
    List<SeriesEstimate> runs = Stream.generate(() -> stationary(length)).limit(500).toList();
    assertThat(
            runs.stream()
                .filter(run -> Math.abs(run.mean().value() - MEAN) < 2 * run.mean().error())
                .count())
        .isBetween(450L, 495L);
    assertThat(
            runs.stream()
                .filter(
                    run ->
                        Math.abs(run.dispersion().value() - 1 / MEAN)
                            < 2 * run.dispersion().error())
                .count())
        .isBetween(450L, 495L);
    assertThat(runs.stream().filter(run -> run.drifts() || run.chainsDisagree()).count())
        .isLessThan(12);
  }

  @Test
  void theAutocorrelationTimeIsTheProcesss() {
    double[] times =
        DoubleStream.generate(() -> stationary(64_000).autocorrelationTime()).limit(40).toArray();
    assertAgrees(Estimate.meanOf(times), TAU, 0.04);
  }

  @Test
  void aShortRunHasFewSamples() {
    assertThat(stationary(64).effectiveSamples()).isLessThan(30);
  }

  @Test
  void aStartFarFromStationarityIsADrift() {
    assertThat(Blocking.of(Stream.generate(() -> chain(3200, MEAN, 60)).limit(4).toList()).drifts())
        .isTrue();
  }

  @Test
  void chainsInDifferentStatesDisagreeAndWidenTheError() {
    SeriesEstimate split =
        Blocking.of(
            DoubleStream.of(0, 0, 10, 10).mapToObj(shift -> chain(6400, MEAN + shift, 0)).toList());
    assertThat(split.chainsDisagree()).isTrue();
    assertThat(split.mean().error()).isGreaterThan(2);
  }
}
