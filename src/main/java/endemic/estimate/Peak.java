package endemic.estimate;

/**
 * A maximum of a measured curve.
 *
 * @param position unknown if the peak is not bracketed
 * @param top the index of the highest point
 * @param first the index of the first point on the peak's fit range, which is what the fit used
 * @param last the index of the last one
 */
public record Peak(
    Estimate position, double height, Quality quality, int top, int first, int last) {

  /** How well the points determine a peak. */
  public enum Quality {
    /** A fit to enough points, with a clear curvature. */
    RESOLVED,
    /** Too few points lie on the fit range; the error includes their spacing. */
    COARSE,
    /** The points are too noisy to show the fit range's shape; the error is from its width. */
    NOISY,
    /** The curve does not clearly fall on both sides. */
    NOT_BRACKETED
  }

  public int pointsOnFitRange() {
    return last - first + 1;
  }
}
