package endemic.estimate.trials;

import java.util.stream.IntStream;

/**
 * The means over a set of trials, at every point of a grid.
 *
 * @param sums the values of each point, then the number of trials
 */
public record TrialMeans(double[] sums, int points) {

  /** A function of the means at one point. */
  @FunctionalInterface
  public interface Quantity {
    double at(TrialMeans means, int point);
  }

  public static Quantity column(int column) {
    return (means, point) -> means.get(column, point);
  }

  public double get(int column, int point) {
    return sums[(sums.length - 1) / points * point + column] / trials();
  }

  public double trials() {
    return sums[sums.length - 1];
  }

  public double[] curve(Quantity quantity) {
    return IntStream.range(0, points).mapToDouble(point -> quantity.at(this, point)).toArray();
  }
}
