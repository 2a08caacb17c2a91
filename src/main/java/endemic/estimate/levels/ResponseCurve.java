package endemic.estimate.levels;

import java.util.List;

/** The stationary law of a count across a window of λ, in which u goes from −1 to 1. */
public interface ResponseCurve {

  /** The mean of the count, and its variance over its mean, which is χ. */
  record Value(double mean, double dispersion) {}

  Value at(double u);

  /** The same kind of curve through slightly different sums, one for each point as before. */
  ResponseCurve refit(List<LevelSums> sums);
}
