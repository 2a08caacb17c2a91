package endemic.estimate.polynomial;

import endemic.estimate.Estimate;
import endemic.estimate.SeriesEstimate;

/**
 * The chains at one x = ln λ.
 *
 * @param steps their length in all
 * @param infected the law of the number infected n, whose dispersion is χ
 */
public record ChiPoint(double x, double steps, SeriesEstimate infected) {
  /** The noise of a point has two independent parts: that of ⟨n⟩, and the rest of that of χ. */
  static final int NOISES = 2;

  /** Corrected for a variance about a measured mean, and for the logarithm of a noisy number. */
  double value(Factor factor) {
    Estimate mean = infected.mean();
    Estimate chi = infected.dispersion();
    if (factor == Factor.SIZE) {
      return StrictMath.log(mean.value() + chi.value());
    }
    double unbiased = chi.value() + mean.error() * mean.relativeError();
    double ofLogarithms = square(mean.relativeError()) - square(chi.relativeError());
    return StrictMath.log(mean.value() / unbiased) + ofLogarithms / 2;
  }

  /** How far one standard deviation of a part of the noise moves a factor. */
  double shift(Factor factor, int noise) {
    Estimate mean = infected.mean();
    Estimate chi = infected.dispersion();
    double shared = infected.correlation();
    double ofMean = noise == 0 ? mean.error() : 0;
    double ofChi = chi.error() * (noise == 0 ? shared : Math.sqrt(1 - shared * shared));
    return factor == Factor.ODDS
        ? ofMean / mean.value() - ofChi / chi.value()
        : (ofMean + ofChi) / (mean.value() + chi.value());
  }

  double variance(Factor factor) {
    return square(shift(factor, 0)) + square(shift(factor, 1));
  }

  /** Whether n has varied at all, and from block to block. */
  public boolean isUsable() {
    return variance(Factor.ODDS) > 0 && variance(Factor.SIZE) > 0;
  }

  private static double square(double x) {
    return x * x;
  }
}
