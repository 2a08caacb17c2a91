package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.studies.sir.scan.Transition;
import java.util.ArrayList;
import java.util.List;

/**
 * ψ = d ln(size of the largest component)/d ln N between two sizes: Hasegawa and Nemoto 2016, Eq.
 * 19.
 *
 * @param psi at each λ of the grid
 */
record FractalExponent(double[] grid, List<Estimate> psi) {
  private static final double SLOPE_REACH = 0.04;

  static FractalExponent between(SirEnsemble smaller, SirEnsemble larger, Transition transition) {
    double[] grid = TrialSums.commonGrid(larger.curves(), List.of(smaller.curves()));
    TrialMeans.Quantity logarithm = logLargest(transition);
    List<Estimate> low = smaller.curves().on(grid).curve(logarithm);
    List<Estimate> high = larger.curves().on(grid).curve(logarithm);
    double span = StrictMath.log((double) larger.nodes() / smaller.nodes());
    List<Estimate> psi = new ArrayList<>();
    for (int i = 0; i < grid.length; i++) {
      double rise = high.get(i).value() - low.get(i).value();
      double error = StrictMath.hypot(high.get(i).error(), low.get(i).error());
      psi.add(new Estimate(1 + rise / span, error / span));
    }
    return new FractalExponent(grid, psi);
  }

  /**
   * The λ at which ψ first reaches a value, coming from the side of finite components.
   *
   * @param direction 1 if that is the side of small λ, else −1
   */
  Estimate rateAt(double value, int direction) {
    for (int p = direction > 0 ? 1 : grid.length - 2; p >= 0 && p < grid.length; p += direction) {
      int before = p - direction;
      if (at(before) < value && at(p) >= value) {
        double share = (value - at(before)) / (at(p) - at(before));
        return new Estimate(
            grid[before] + share * (grid[p] - grid[before]),
            psi.get(p).error() / Math.abs(slope(Math.min(before, p), value)));
      }
    }
    return Estimate.UNKNOWN;
  }

  /** dψ/dλ above a point, over a stretch in which ψ changes by more than its noise. */
  private double slope(int point, double value) {
    int low = point;
    int high = point + 1;
    while (low > 0 && Math.abs(at(low) - value) < SLOPE_REACH) {
      low--;
    }
    while (high < grid.length - 1 && Math.abs(at(high) - value) < SLOPE_REACH) {
      high++;
    }
    return (at(high) - at(low)) / (grid[high] - grid[low]);
  }

  private double at(int point) {
    return psi.get(point).value();
  }

  /** The logarithm of the largest component's mean fraction, whose slope in ln N is ψ − 1. */
  static TrialMeans.Quantity logLargest(Transition transition) {
    return (means, point) -> StrictMath.log(means.get(transition.largest, point));
  }
}
