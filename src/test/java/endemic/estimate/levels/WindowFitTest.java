package endemic.estimate.levels;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import endemic.engine.sis.MasterEquation;
import endemic.random.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fits on a plain birth-and-death chain, whose law is known. */
class WindowFitTest {
  private static final int NODES = 200;
  private static final double PEAK =
      MasterEquation.peak(lambda -> MasterEquation.complete(NODES, lambda), 0.004, 0.008);

  /** SIS on the complete graph, event by event, looked at once in so many events. */
  private static WindowFit.Input chain(double x, int events, int look, RandomStream random) {
    double lambda = Math.exp(x);
    LevelCounter counter = new LevelCounter();
    List<LevelSums> stretches = new ArrayList<>();
    double[] since = new double[3];
    int n = 1;
    for (int event = 1; event <= events; event++) {
      double up = lambda * n * (NODES - n);
      double rate = up + (n > 1 ? n : 0);
      since[0] += 1 / rate;
      since[1] += n / rate;
      since[2] += n * n / rate;
      n += random.nextDouble() * rate < up ? 1 : -1;
      if (event % look == 0) {
        counter.add(since, n);
        since = new double[3];
      }
      if (event % (events / 32) == 0) {
        stretches.add(new LevelSums(counter.take()));
      }
    }
    return new WindowFit.Input(x, events, stretches);
  }

  private static WindowFit fit(int events, int look, long seed) {
    RandomStream random = RandomStream.of(seed, "levels");
    List<WindowFit.Input> inputs =
        IntStream.rangeClosed(-3, 3)
            .mapToObj(i -> chain(Math.log(PEAK) + 0.025 * i, events, look, random))
            .toList();
    return WindowFit.of(WindowFit.Method.LEVEL_CROSSINGS, inputs).orElseThrow();
  }

  @Test
  void movesUpAndDownBalanceHoweverFarTheCountJumps() {
    RandomStream random = RandomStream.of(1, "jumps");
    LevelCounter counter = new LevelCounter();
    for (int look = 0; look < 1000; look++) {
      counter.add(new double[] {1, 2, 3}, 1 + random.nextInt(1 << random.nextInt(1, 31)));
    }
    counter.add(new double[] {1, 2, 3}, 1);
    LevelSums sums = new LevelSums(counter.take());
    assertThat(sums.moments()).containsExactly(1001, 2002, 3003);
    assertThat(sums.ups(40)).isPositive();
    for (int level = 0; level < sums.levels(); level++) {
      assertThat(sums.ups(level)).isEqualTo(sums.downs(level + 1));
    }
  }

  /** Eleven comparisons a case, each with a false-alarm rate of 10^-4. */
  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void theCurveAndItsMaximumAreTheExactOnes(int look) {
    WindowFit fit = fit(640_000, look, 1);
    assertAgrees(fit.maximum().orElseThrow().x(), Math.log(PEAK), 0.004);
    for (WindowFit.Row row : fit.rows(5)) {
      MasterEquation.Moments exact = MasterEquation.complete(NODES, row.lambda());
      assertAgrees(row.mean(), exact.infected(), 0.1);
      assertAgrees(row.dispersion(), exact.chi(), 0.1);
    }
    assertThat(fit.misfit()).isLessThan(1.4);
  }

  /** With a true rms of 1, that of 100 deviations leaves the bounds once in 2,000. */
  @Test
  void theMaximumScattersByItsError() {
    double meanSquare =
        IntStream.range(0, 100)
            .mapToObj(seed -> fit(96_000, 8, seed).maximum().orElseThrow().x())
            .mapToDouble(x -> Math.pow((x.value() - Math.log(PEAK)) / x.error(), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(meanSquare)).isBetween(0.75, 1.25);
  }

  @Test
  void ratesThatJumpAboutWithLambdaShowAsAMisfit() {
    RandomStream random = RandomStream.of(1, "misfit");
    List<WindowFit.Input> inputs = new ArrayList<>();
    for (int i = -3; i <= 3; i++) {
      WindowFit.Input chain =
          chain(Math.log(PEAK) + (i % 2 == 0 ? 0.04 : -0.04), 320_000, 8, random);
      inputs.add(new WindowFit.Input(0.02 * i, chain.steps(), chain.stretches()));
    }
    assertThat(WindowFit.of(WindowFit.Method.LEVEL_CROSSINGS, inputs).orElseThrow().misfit())
        .isGreaterThan(2);
  }

  @Test
  void chainsThatNeverMeetGiveNoCurve() {
    RandomStream random = RandomStream.of(1, "apart");
    List<WindowFit.Input> inputs =
        DoubleStream.of(-1.2, -1.1, -1, 1, 1.1)
            .mapToObj(d -> chain(Math.log(PEAK) + d, 32_000, 8, random))
            .toList();
    assertThat(WindowFit.of(WindowFit.Method.LEVEL_CROSSINGS, inputs)).isEmpty();
  }
}
