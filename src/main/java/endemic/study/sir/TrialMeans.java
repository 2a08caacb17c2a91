package endemic.study.sir;

import java.util.stream.IntStream;

/**
 * The means over a set of trials, at every point of a grid.
 *
 * @param sums the {@link TrialColumns} of each point, then the number of trials
 */
record TrialMeans(double[] sums, int points) {

  /** A function of the means at one point. */
  @FunctionalInterface
  interface Quantity {
    double at(TrialMeans means, int point);
  }

  static Quantity column(int column) {
    return (means, point) -> means.get(column, point);
  }

  double get(int column, int point) {
    return sums[(sums.length - 1) / points * point + column] / trials();
  }

  double trials() {
    return sums[sums.length - 1];
  }

  double[] curve(Quantity quantity) {
    return IntStream.range(0, points).mapToDouble(point -> quantity.at(this, point)).toArray();
  }
}
