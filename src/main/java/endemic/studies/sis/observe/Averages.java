package endemic.studies.sis.observe;

import endemic.estimate.Estimate;
import java.util.stream.Stream;

/**
 * The time average of each bin of a histogram, with its error from the scatter of the segments.
 *
 * <p>With counts x and weights w, the mean is m = Σx/Σw and its variance Σ(x − mw)²/((Σw)² − Σw²).
 * The longest segments dominate that sum, and they are the ones that outlast the correlations.
 */
public final class Averages {
  private final double[] counts;
  private final double[] squares;
  private final double[] products;
  private double weight;
  private double squaredWeights;

  Averages(int bins, Stream<double[]> segments) {
    counts = new double[bins];
    squares = new double[bins];
    products = new double[bins];
    segments.forEachOrdered(this::add);
  }

  private void add(double[] segment) {
    weight += segment[0];
    squaredWeights += segment[0] * segment[0];
    for (int bin = 0; bin < counts.length; bin++) {
      double count = segment[1 + bin];
      counts[bin] += count;
      squares[bin] += count * count;
      products[bin] += count * segment[0];
    }
  }

  public int bins() {
    return counts.length;
  }

  /** Unknown without samples. A bin that no sample has hit is 0, with an unknown error. */
  public Estimate of(int bin) {
    double mean = counts[bin] / weight;
    double scatter = squares[bin] - 2 * mean * products[bin] + mean * mean * squaredWeights;
    double pairs = weight * weight - squaredWeights;
    return new Estimate(
        mean, mean > 0 && pairs > 0 ? Math.sqrt(Math.max(0, scatter) / pairs) : Double.NaN);
  }
}
