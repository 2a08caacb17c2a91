package endemic.estimate.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.MasterEquation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The bias of the model by itself: it is fitted to the expected sums of a complete graph. */
class LevelCurveTest {
  private static final int NODES = 500;
  private static final double FLIPS = 1e9;

  /** The mean time at each count from arriving at a level to leaving it, solved exactly. */
  private static double[] oneStay(double lambda, int level) {
    int low = level == 0 ? 1 : (int) LevelCounter.height(level - 1) + 1;
    int high = Math.min(NODES, (int) LevelCounter.height(level + 1) - 1);
    RealMatrix loss = MatrixUtils.createRealMatrix(high - low + 1, high - low + 1);
    for (int n = low; n <= high; n++) {
      loss.setEntry(n - low, n - low, up(lambda, n) + down(n));
      if (n < high) {
        loss.setEntry(n + 1 - low, n - low, -up(lambda, n));
        loss.setEntry(n - low, n + 1 - low, -down(n + 1));
      }
    }
    RealVector arrival = new ArrayRealVector(high - low + 1);
    arrival.setEntry((int) LevelCounter.height(level) - low, 1);
    RealVector time = new LUDecomposition(loss).getSolver().solve(arrival);
    double[] sums = new double[LevelSums.WIDTH];
    for (int n = low; n <= high; n++) {
      for (int moment = 0; moment < 3; moment++) {
        sums[moment] += time.getEntry(n - low) * Math.pow(n, moment);
      }
    }
    sums[LevelSums.UPS] = time.getEntry(high - low) * up(lambda, high);
    sums[LevelSums.DOWNS] = time.getEntry(0) * down(low);
    return sums;
  }

  private static double up(double lambda, int n) {
    return lambda * n * (NODES - n);
  }

  private static double down(int n) {
    return n > 1 ? n : 0;
  }

  private static LevelSums expected(double lambda) {
    double[] sums = new double[0];
    double upsFromBelow = 0;
    for (int level = 0; LevelCounter.height(level) <= NODES; level++) {
      double[] stay = oneStay(lambda, level);
      double stays = level == 0 ? 1 : upsFromBelow / stay[LevelSums.DOWNS];
      sums = Arrays.copyOf(sums, LevelSums.WIDTH * (level + 1));
      for (int column = 0; column < LevelSums.WIDTH; column++) {
        sums[LevelSums.WIDTH * level + column] = stays * stay[column];
      }
      upsFromBelow = stays * stay[LevelSums.UPS];
    }
    double scale = FLIPS / 2 / new LevelSums(sums).moments()[1];
    return new LevelSums(Arrays.stream(sums).map(sum -> scale * sum).toArray());
  }

  /** The peak is 6.3% wide. The window reaches from 2.5 widths below it to one above. */
  @Test
  void aWideAndLopsidedWindowMissesThePeakByUnderAThreeHundredthOfItsWidth() {
    double peak =
        MasterEquation.peak(lambda -> MasterEquation.complete(NODES, lambda), 0.002, 0.003);
    double half = 0.11;
    double centre = Math.log(peak) - 0.047;
    double[] u = IntStream.rangeClosed(-3, 3).mapToDouble(i -> i / 3.0).toArray();
    List<LevelSums> sums =
        Arrays.stream(u).mapToObj(at -> expected(Math.exp(centre + half * at))).toList();
    LevelCurve curve = LevelCurve.of(u, half, sums).orElseThrow();
    double top =
        IntStream.range(0, 10_000)
            .mapToObj(i -> i / 1e4)
            .max(Comparator.comparingDouble(at -> curve.at(at).chi()))
            .orElseThrow();
    assertThat(centre + half * top).isCloseTo(Math.log(peak), within(0.063 / 300));
  }
}
