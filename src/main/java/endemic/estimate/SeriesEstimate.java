package endemic.estimate;

/**
 * The stationary mean and dispersion of a quantity n(t), from one or more chains.
 *
 * @param dispersion variance over mean
 * @param autocorrelationTime the integrated one, τ: the variance of the mean is 2τ·var(n)/duration
 * @param duration of all chains together
 * @param drifts whether the first quarter of the chains is out of line with the rest
 * @param chainsDisagree whether the chains differ by more than their own errors allow
 */
public record SeriesEstimate(
    Estimate mean,
    Estimate dispersion,
    double autocorrelationTime,
    double duration,
    boolean drifts,
    boolean chainsDisagree) {

  /**
   * The number of independent Gaussian samples that would give the same errors, the lesser of those
   * for the mean and for the dispersion. Where rare excursions carry the variance, it is about
   * their number. Infinite if n is constant.
   */
  public double effectiveSamples() {
    double error = dispersion.value() == 0 ? 0 : dispersion.relativeError();
    return Math.min(duration / (2 * autocorrelationTime), 2 / (error * error));
  }
}
