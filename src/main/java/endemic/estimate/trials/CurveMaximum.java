package endemic.estimate.trials;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The highest point of a curve.
 *
 * @param top its index, the first of several equal ones
 */
public record CurveMaximum(double[] grid, double[] values, int top) {

  public static CurveMaximum of(TrialSums curves, TrialMeans.Quantity quantity) {
    double[] values = curves.means().curve(quantity);
    int top = 0;
    for (int i = 1; i < values.length; i++) {
      top = values[i] > values[top] ? i : top;
    }
    return new CurveMaximum(curves.grid(), values, top);
  }

  public double lambda() {
    return grid[top];
  }

  public double height() {
    return values[top];
  }

  public boolean isAtEnd() {
    return top == grid.length - 1;
  }

  /** The distance to the nearest point below a share of the height; infinite if there is none. */
  public double reach(double share) {
    return IntStream.range(0, grid.length)
        .filter(i -> values[i] < share * height())
        .mapToDouble(i -> Math.abs(grid[i] - lambda()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The last point on one side of the top, -1 or 1, up to which λ and the curve are positive. */
  int flankEnd(int side) {
    int end = top;
    while (end + side >= 0
        && end + side < grid.length
        && grid[end + side] > 0
        && values[end + side] > 0) {
      end += side;
    }
    return end;
  }

  /** The number of points above a share of the height. */
  public long pointsAbove(double share) {
    return Arrays.stream(values).filter(value -> value >= share * height()).count();
  }
}
