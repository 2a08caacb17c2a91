package endemic.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The thresholds of a family of networks whose limit is known.
 *
 * @param exponent with which they vanish, or NaN
 */
public record KnownSeries(
    double limit, double exponent, double smallest, DoubleUnaryOperator threshold) {
  private static final Map<Long, Double> COMPLETE_PEAKS = new HashMap<>();
  private static final Map<Long, Double> STAR_PEAKS = new HashMap<>();

  /** Random members of each family. The corrections are of either sign, at the smallest size. */
  public enum Family {
    /** A shift of up to 5% either way, with θ from 0.15 to 1. */
    FLAT,
    /** A shift of 5% to 50%, mostly from above, with θ from 0.3 to 1, corrected by up to half. */
    LIMIT,
    /** A shift of 50% to 300%, with θ from 0.15 to 0.4. */
    SLOW_LIMIT,
    /** With an exponent from 0.1 to 0.6. */
    POWER,
    /** √(ln N/k) with k = N^0.3 to N^0.5, as where distant hubs sustain the epidemic. */
    POWER_AND_LOGARITHM,
    /** 1/ln N. */
    LOGARITHM,
    /** The exact peaks of complete graphs. */
    COMPLETE,
    /** The exact peaks of stars, which fall as N^−1/2 with a logarithm. */
    STAR;

    public KnownSeries draw(Random r) {
      return switch (this) {
        case FLAT -> shifted(r, between(r, -0.05, 0.05), between(r, 0.15, 1));
        case LIMIT ->
            shifted(r, between(r, 0.05, 0.5) * (r.nextInt(4) == 0 ? -1 : 1), between(r, 0.3, 1));
        case SLOW_LIMIT -> shifted(r, between(r, 0.5, 3), between(r, 0.15, 0.4));
        case POWER -> {
          double exponent = between(r, 0.1, 0.6);
          yield new KnownSeries(0, exponent, 1000, corrected(r, exponent));
        }
        case POWER_AND_LOGARITHM -> {
          double growth = between(r, 0.3, 0.5);
          yield new KnownSeries(
              0, growth / 2, 1000, n -> Math.sqrt(Math.log(n) / Math.pow(n, growth)));
        }
        case LOGARITHM -> new KnownSeries(0, Double.NaN, 1000, n -> 1 / Math.log(n));
        case COMPLETE -> new KnownSeries(0, 1, 25, KnownSeries::completePeak);
        case STAR -> new KnownSeries(0, 0.5, 100, KnownSeries::starPeak);
      };
    }
  }

  private static KnownSeries shifted(Random random, double shift, double theta) {
    DoubleUnaryOperator decline = corrected(random, theta);
    return new KnownSeries(1, Double.NaN, 1000, n -> 1 + shift * decline.applyAsDouble(n));
  }

  private static double between(Random random, double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static DoubleUnaryOperator corrected(Random random, double theta) {
    double size = between(random, -0.3, 0.5);
    double omega = between(random, 0.2, 1);
    return n -> Math.pow(n / 1000, -theta) * (1 + size * Math.pow(n / 1000, -omega));
  }

  /** With the reflecting boundary the number infected is a birth-and-death chain. */
  private static double completePeak(double nodes) {
    return COMPLETE_PEAKS.computeIfAbsent(
        Math.round(nodes), n -> peak(lambda -> completeChi(n, lambda), 0.5 / n, 3.0 / n));
  }

  private static double completeChi(long nodes, double lambda) {
    double[] sums = new double[3];
    double weight = 1;
    for (int n = 1; n <= nodes && weight > 0; n++) {
      sums[0] += weight;
      sums[1] += weight * n;
      sums[2] += weight * n * n;
      weight *= lambda * n * (double) (nodes - n) / (n + 1);
      if (weight > 1e100) {
        weight *= 1e-100;
        Arrays.setAll(sums, i -> sums[i] * 1e-100);
      }
    }
    return sums[2] / sums[1] - sums[1] / sums[0];
  }

  private static double starPeak(double leaves) {
    return STAR_PEAKS.computeIfAbsent(
        Math.round(leaves),
        k -> peak(lambda -> starChi(k, lambda), 1 / Math.sqrt(k), 8 / Math.sqrt(k)));
  }

  /**
   * Balances the flows between n and n + 1 infected leaves, from all leaves down. The weights
   * {@code on} and {@code off} are those with the hub infected and not.
   */
  static double starChi(long leaves, double lambda) {
    double[] sums = new double[3];
    double on = 1;
    double off = 0;
    for (long n = leaves; n >= 0; n--) {
      if (n < leaves) {
        on = (double) (n + 1) * (on + (n > 0 ? off : 0)) / (lambda * (double) (leaves - n));
      }
      off = n == 0 ? 0 : (on + (double) (n + 1) * off) / ((double) n * (lambda + (n > 1 ? 1 : 0)));
      for (int power = 0; power < 3; power++) {
        sums[power] += on * Math.pow((double) n + 1, power) + off * Math.pow((double) n, power);
      }
      if (on > 1e100) {
        on *= 1e-100;
        off *= 1e-100;
        Arrays.setAll(sums, i -> sums[i] * 1e-100);
      }
    }
    return sums[2] / sums[1] - sums[1] / sums[0];
  }

  /** Of a function with one maximum between the bounds. */
  private static double peak(DoubleUnaryOperator chi, double from, double to) {
    double low = from;
    double high = to;
    while (high - low > 1e-7 * high) {
      double third = (high - low) / 3;
      if (chi.applyAsDouble(low + third) < chi.applyAsDouble(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return low;
  }

  /**
   * Measures 3 to 6 sizes, a factor of 2 to 4 apart, with a noise of 0.03% to 1% for each network.
   * Half of the series have one network to a size and know that noise; the others have three.
   */
  public SizeTrend measure(Random random) {
    int ratio = 2 + random.nextInt(3);
    double[] nodes =
        DoubleStream.iterate(smallest, n -> n * ratio).limit(3 + random.nextInt(4)).toArray();
    double noise = Math.pow(10, between(random, -3.5, -2));
    int networks = random.nextBoolean() ? 1 : 3;
    List<Estimate> means = new ArrayList<>();
    for (double n : nodes) {
      double exact = threshold.applyAsDouble(n);
      double[] found = new double[networks];
      Arrays.setAll(found, i -> exact * (1 + noise * random.nextGaussian()));
      means.add(networks > 1 ? Estimate.meanOf(found) : new Estimate(found[0], exact * noise));
    }
    int[] counts = IntStream.range(0, nodes.length).map(i -> networks).toArray();
    return SizeTrend.of(nodes, PooledErrors.of(means, counts), OptionalDouble.empty(), 0.02, 2)
        .orElseThrow();
  }
}
