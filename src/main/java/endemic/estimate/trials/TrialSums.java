package endemic.estimate.trials;

import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.estimate.Peak;
import endemic.estimate.PeakFit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sums over trials on a grid, kept in independent blocks. The points of a trial are correlated, so
 * every error comes from leaving out whole blocks.
 *
 * @param partitions one or two ways to cut the same trials into blocks, laid out as in {@link
 *     TrialMeans}; the larger error counts
 */
public record TrialSums(double[] grid, List<List<double[]>> partitions) {
  private static final double ROUNDING = 1e-12;

  public static TrialSums of(double[] grid, List<double[]> blocks) {
    return new TrialSums(grid, List.of(blocks));
  }

  /**
   * The average over networks, each with equal weight, on the grid of the first. Its errors are the
   * scatter over the networks, and at least what their trials give.
   */
  public static TrialSums average(List<TrialSums> networks) {
    if (networks.size() == 1) {
      return networks.get(0);
    }
    double[] grid = commonGrid(networks.get(0), networks);
    List<List<double[]>> shares = networks.stream().map(one -> one.on(grid).shares()).toList();
    List<double[]> byLane =
        IntStream.range(0, shares.stream().mapToInt(List::size).max().orElseThrow())
            .mapToObj(
                lane ->
                    shares.stream()
                        .filter(all -> lane < all.size())
                        .map(all -> all.get(lane))
                        .toList())
            .map(Jackknife::sum)
            .toList();
    return new TrialSums(grid, List.of(shares.stream().map(Jackknife::sum).toList(), byLane));
  }

  /** The points of one grid that lie within the range of all others. */
  public static double[] commonGrid(TrialSums model, List<TrialSums> all) {
    return Arrays.stream(model.grid)
        .filter(
            x -> all.stream().allMatch(one -> x >= one.grid[0] && x <= one.grid[one.points() - 1]))
        .toArray();
  }

  public int points() {
    return grid.length;
  }

  public TrialMeans means() {
    return new TrialMeans(Jackknife.sum(partitions.get(0)), points());
  }

  /** Any smooth function of the means, with its error. */
  public Estimate estimate(ToDoubleFunction<TrialMeans> statistic) {
    List<Estimate> each =
        partitions.stream()
            .map(
                blocks ->
                    Jackknife.of(
                        blocks, sums -> statistic.applyAsDouble(new TrialMeans(sums, points()))))
            .toList();
    double value = each.get(0).value();
    double error =
        each.stream()
            .mapToDouble(Estimate::error)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    return new Estimate(value, error < ROUNDING * Math.abs(value) ? 0 : error);
  }

  /** A quantity at one point, with its error. */
  public Estimate at(int point, TrialMeans.Quantity quantity) {
    return part(point, point + 1).estimate(means -> quantity.at(means, 0));
  }

  /** A quantity at every point. */
  public List<Estimate> curve(TrialMeans.Quantity quantity) {
    return IntStream.range(0, points()).mapToObj(point -> at(point, quantity)).toList();
  }

  /** The highest peak of a quantity that is positive somewhere, by a {@link PeakFit}. */
  public Peak peak(TrialMeans.Quantity quantity) {
    CurveMaximum highest = CurveMaximum.of(this, quantity);
    TrialSums positive = part(highest.flankEnd(-1), highest.flankEnd(1) + 1);
    return PeakFit.of(
            positive.grid,
            positive.curve(quantity),
            statistic -> positive.estimate(means -> statistic.applyAsDouble(means.curve(quantity))))
        .get(0);
  }

  /** The points from one index up to another. */
  public TrialSums part(int from, int to) {
    return map(
        Arrays.copyOfRange(grid, from, to),
        block -> {
          double[] part = Arrays.copyOfRange(block, from * width(), to * width() + 1);
          part[part.length - 1] = block[block.length - 1];
          return part;
        });
  }

  /** These curves on another grid within their range, by cubic interpolation. */
  public TrialSums on(double[] other) {
    if (Arrays.equals(grid, other)) {
      return this;
    }
    List<LagrangeWeights> stencils =
        Arrays.stream(other).mapToObj(x -> LagrangeWeights.at(grid, x)).toList();
    int width = width();
    return map(
        other,
        block -> {
          double[] moved = new double[other.length * width + 1];
          for (int i = 0; i < moved.length - 1; i++) {
            int column = i % width;
            moved[i] = stencils.get(i / width).apply(point -> block[point * width + column]);
          }
          moved[moved.length - 1] = block[block.length - 1];
          return moved;
        });
  }

  private int width() {
    return (partitions.get(0).get(0).length - 1) / points();
  }

  /** The blocks of one network, scaled so that they add up to its means. */
  private List<double[]> shares() {
    double trials = means().trials();
    return map(grid, block -> Arrays.stream(block).map(sum -> sum / trials).toArray())
        .partitions
        .get(0);
  }

  private TrialSums map(double[] newGrid, Function<double[], double[]> change) {
    return new TrialSums(
        newGrid, partitions.stream().map(blocks -> blocks.stream().map(change).toList()).toList());
  }
}
