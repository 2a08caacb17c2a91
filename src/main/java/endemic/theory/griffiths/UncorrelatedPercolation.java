package endemic.theory.griffiths;

import endemic.graph.Degrees;

/** Degree-ordered percolation on a tree-like, uncorrelated network with the given degrees. */
public record UncorrelatedPercolation(Degrees degrees) {

  /**
   * The occupied fraction p_c at which Σ k(k − 1) over the occupied nodes reaches Σ k over all: the
   * criterion of Molloy and Reed. NaN if the whole network has no giant component.
   */
  public double threshold() {
    double missing = (double) degrees.stubs();
    for (int run = 0; run < degrees.runs() && degrees.degree(run) > 1; run++) {
      double each = degrees.degree(run) * (degrees.degree(run) - 1.0);
      if (each * degrees.count(run) >= missing) {
        return (degrees.firstNode(run) + missing / each) / degrees.nodes();
      }
      missing -= each * degrees.count(run);
    }
    return Double.NaN;
  }

  /** N_NI/N: Eqs. 9 and 10 of Castellano and Pastor-Satorras 2020, summed over these degrees. */
  public double nonIsolated(double ka) {
    double inactive = inactiveShare(ka);
    return degrees.average(k -> k >= ka ? 1 - StrictMath.pow(inactive, k) : 0);
  }

  /** N_{r≥2}/N for r(m) = m/kₐ: their Eq. 11, summed over these degrees. */
  public double isolatedLongRange(double ka) {
    double inactive = inactiveShare(ka);
    return degrees.average(k -> k >= 2 * ka ? StrictMath.pow(inactive, k) : 0);
  }

  /** 1 − Pₐ, the probability that an edge leads to an inactive node. */
  private double inactiveShare(double ka) {
    return degrees.average(k -> k < ka ? k : 0) / degrees.mean();
  }
}
