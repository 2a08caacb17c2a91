package endemic.estimate;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * Errors of time averages that allow for autocorrelation (blocking: Flyvbjerg and Petersen 1989).
 *
 * <p>Each chain comes as consecutive blocks {duration, ∫n dt, ∫n² dt}. They are merged into ever
 * fewer bins per chain until a bin is much longer than the autocorrelation time and neighbouring
 * bins are uncorrelated. A jackknife over the bins of all chains then gives the errors.
 */
public final class Blocking {
  private static final int MOST_BINS = 32;

  /** Bins of this many autocorrelation times underestimate an error by about 4%. */
  private static final double BIN_LENGTH = 12;

  private static final double DISAGREEMENT_LEVEL = 1e-5;

  private Blocking() {}

  /** Pools the moments of the chains, none of which is empty. */
  public static SeriesEstimate of(List<List<double[]>> chains) {
    Level level = settle(chains);
    return new SeriesEstimate(
        level.mean,
        level.dispersion,
        level.autocorrelationTime(),
        level.total[0],
        drifts(chains, level),
        level.chainsDisagree());
  }

  private static Level settle(List<List<double[]>> chains) {
    Level level = new Level(chains, MOST_BINS);
    for (int bins = MOST_BINS / 2; bins >= 2 && !level.hasIndependentBins(); bins /= 2) {
      level = level.orIfLarger(new Level(chains, bins));
    }
    return level.hasIndependentBins() || chains.size() == 1
        ? level
        : level.orIfLarger(new Level(chains, 1));
  }

  /**
   * Whether leaving out the first quarter moves an estimate by over twice the error of the rest. In
   * a stationary chain that is a deviation of four standard errors of the difference.
   */
  private static boolean drifts(List<List<double[]>> chains, Level whole) {
    if (chains.stream().anyMatch(chain -> chain.size() < 4)) {
      return false;
    }
    Level rest = settle(chains.stream().map(Blocking::withoutFirstQuarter).toList());
    return differ(whole.mean, rest.mean) || differ(whole.dispersion, rest.dispersion);
  }

  private static List<double[]> withoutFirstQuarter(List<double[]> chain) {
    double left = Jackknife.sum(chain)[0] / 4;
    int first = 0;
    while (first < chain.size() - 1 && left > chain.get(first)[0] / 2) {
      left -= chain.get(first++)[0];
    }
    return chain.subList(first, chain.size());
  }

  private static boolean differ(Estimate whole, Estimate rest) {
    // A rare large excursion in the first quarter is no drift: it shows in the whole's error.
    double error = Math.max(rest.error(), whole.error() / 3);
    return Math.abs(whole.value() - rest.value()) > 2 * error + 1e-9 * Math.abs(whole.value());
  }

  private static double mean(double[] sums) {
    return sums[1] / sums[0];
  }

  private static double dispersion(double[] sums) {
    double dispersion = sums[2] / sums[1] - mean(sums);
    return dispersion > 1e-13 * mean(sums) ? dispersion : 0;
  }

  /** Merges a chain's blocks into at most so many bins of about equal duration. */
  private static List<double[]> bin(List<double[]> chain, int count) {
    double width = Jackknife.sum(chain)[0] / count;
    List<double[]> bins = new ArrayList<>();
    int first = 0;
    double filled = 0;
    for (int block = 0; block < chain.size(); block++) {
      filled += chain.get(block)[0];
      if (block == chain.size() - 1
          || filled + chain.get(block + 1)[0] / 2 > width * (bins.size() + 1)) {
        bins.add(Jackknife.sum(chain.subList(first, block + 1)));
        first = block + 1;
      }
    }
    return bins;
  }

  /** The estimates at one length of the bins. */
  private static final class Level {
    final List<List<double[]>> chains;
    final int bins;
    final double[] total;
    Estimate mean;
    Estimate dispersion;

    Level(List<List<double[]>> blocks, int binsPerChain) {
      chains = blocks.stream().map(chain -> bin(chain, binsPerChain)).toList();
      List<double[]> all = chains.stream().flatMap(List::stream).toList();
      bins = all.size();
      total = Jackknife.sum(all);
      mean = Jackknife.of(all, Blocking::mean);
      dispersion = Jackknife.of(all, Blocking::dispersion);
    }

    /** The coarser level. True errors only grow with the bins, so a smaller one there is noise. */
    Level orIfLarger(Level coarser) {

      coarser.mean = larger(coarser.mean, mean);
      coarser.dispersion = larger(coarser.dispersion, dispersion);
      return coarser;
    }

    private static Estimate larger(Estimate a, Estimate b) {
      return b.error() > a.error() ? b : a;
    }

    double autocorrelationTime() {
      double variance = dispersion.value() * mean.value();
      return variance == 0 ? 0 : mean.error() * mean.error() * total[0] / (2 * variance);
    }

    boolean hasIndependentBins() {
      return dispersion.value() == 0
          || (total[0] / bins >= BIN_LENGTH * autocorrelationTime()
              && neighbourCorrelation() < 2 / Math.sqrt(bins));
    }

    private double neighbourCorrelation() {
      double products = 0;
      double squares = 0;
      for (List<double[]> chain : chains) {
        double previous = 0;
        for (double[] bin : chain) {
          double excess = bin[1] - mean.value() * bin[0];
          products += excess * previous;
          squares += excess * excess;
          previous = excess;
        }
      }
      return products / squares;
    }

    /** A one-way analysis of variance of the bins' means, weighted by duration. */
    boolean chainsDisagree() {
      int freeWithin = bins - chains.size();
      if (chains.size() < 2 || dispersion.value() == 0) {
        return false;
      }
      double between = 0;
      double within = 0;
      for (List<double[]> chain : chains) {
        double[] sums = Jackknife.sum(chain);
        between += sums[0] * square(Blocking.mean(sums) - mean.value());
        within +=
            chain.stream()
                .mapToDouble(bin -> bin[0] * square(Blocking.mean(bin) - Blocking.mean(sums)))
                .sum();
      }
      if (freeWithin == 0) {
        // Each chain is one bin: they disagree if most of the variance of n lies between them.
        return between > total[0] * dispersion.value() * mean.value() / 2;
      }
      double ratio = between / (chains.size() - 1) / (within / freeWithin);
      return new FDistribution(null, chains.size() - 1, freeWithin).cumulativeProbability(ratio)
          > 1 - DISAGREEMENT_LEVEL;
    }

    private static double square(double x) {
      return x * x;
    }
  }
}
