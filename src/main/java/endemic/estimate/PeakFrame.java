package endemic.estimate;

/**
 * The place of a peak of χ in x = ln λ. Against u = (x − top)/width all peaks look much alike.
 *
 * @param width the distance at which a Gaussian of the same curvature has fallen to 61%, or less
 *     for a peak that is not so high above its valleys
 */
public record PeakFrame(double top, double width) {
  public double u(double x) {
    return (x - top) / width;
  }

  public double x(double u) {
    return top + u * width;
  }

  /** Chains further below or above say nothing of the top. */
  public boolean reaches(double x) {
    return u(x) >= -2 && u(x) <= 1.3;
  }
}
