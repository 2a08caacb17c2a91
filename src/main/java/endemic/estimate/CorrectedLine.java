package endemic.estimate;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The least-squares fit y = intercept + slope·f + Σⱼ cⱼ·gⱼ, in which each cⱼ is known beforehand to
 * be 0 ± 1. So it needs no more points than a line does, and its errors include what the points
 * leave open of the corrections gⱼ.
 *
 * @param corrections the cⱼ
 * @param misfit χ², with Σ cⱼ²
 */
record CorrectedLine(Estimate intercept, Estimate slope, double[] corrections, double misfit) {

  /** The points have errors, f has two distinct values, and {@code g[i][j]} is gⱼ at point i. */
  static CorrectedLine of(double[] f, double[][] g, List<Estimate> y) {
    int terms = g[0].length;
    RealMatrix design = new Array2DRowRealMatrix(terms + f.length, terms + 2);
    RealVector target = new ArrayRealVector(terms + f.length);
    for (int j = 0; j < terms; j++) {
      design.setEntry(j, j, 1);
    }
    for (int i = 0; i < f.length; i++) {
      double error = y.get(i).error();
      for (int j = 0; j < terms; j++) {
        design.setEntry(terms + i, j, g[i][j] / error);
      }
      design.setEntry(terms + i, terms, 1 / error);
      design.setEntry(terms + i, terms + 1, f[i] / error);
      target.setEntry(terms + i, y.get(i).value() / error);
    }
    QRDecomposition factors = new QRDecomposition(design);
    RealVector best = factors.getSolver().solve(target);
    RealVector residuals = design.operate(best).subtract(target);
    // The last two rows of R hold all that is known of the line, whatever the corrections are.
    RealMatrix r = factors.getR();
    double slopeError = 1 / Math.abs(r.getEntry(terms + 1, terms + 1));
    double shared = r.getEntry(terms, terms + 1) * slopeError;
    double interceptError = Math.sqrt(1 + shared * shared) / Math.abs(r.getEntry(terms, terms));
    return new CorrectedLine(
        new Estimate(best.getEntry(terms), interceptError),
        new Estimate(best.getEntry(terms + 1), slopeError),
        best.getSubVector(0, terms).toArray(),
        residuals.dotProduct(residuals));
  }

  double at(double f, double[] g) {
    double y = intercept.value() + slope.value() * f;
    for (int j = 0; j < g.length; j++) {
      y += corrections[j] * g[j];
    }
    return y;
  }

  /** The factor on all variances, where the points scatter more than their errors allow. */
  double excess(long freedom) {
    return Math.max(1, misfit / (double) Math.max(1, freedom));
  }
}
