package endemic.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The largest eigenvalue of a symmetric matrix, by the Lanczos recurrence.
 *
 * <p>No basis is stored: the eigenvalue takes two vectors, and the eigenvector a third and a second
 * pass through the same recurrence. The basis loses its orthogonality only as an eigenvalue
 * converges, which does the largest one no harm.
 */
final class Lanczos {
  private final SymmetricMatrix matrix;
  private final int size;
  private final IntToDoubleFunction start;
  private final Tridiagonal projection = new Tridiagonal();

  /** The estimate of the eigenvalue as of each step. */
  private final DoubleArrayList estimates = new DoubleArrayList();

  private double value;
  private boolean converged;

  /** Iterates from a vector, given by its entries, but gives up after so many products. */
  Lanczos(
      SymmetricMatrix matrix, int size, IntToDoubleFunction start, double tolerance, int maxSteps) {
    this.matrix = matrix;
    this.size = size;
    this.start = start;
    iterate(tolerance, maxSteps);
  }

  double value() {
    return value;
  }

  boolean converged() {
    return converged;
  }

  /** Computes the unit eigenvector, which takes as long again as the eigenvalue did. */
  double[] vector() {
    double[] weights = projection.eigenvector(value);
    double[] vector = new double[size];
    Basis basis = new Basis();
    for (int step = 0; step < weights.length; step++) {
      if (step > 0) {
        basis.advance();
      }
      Vectors.add(weights[step], basis.current, vector);
    }
    Vectors.normalize(vector);
    return vector;
  }

  private void iterate(double tolerance, int maxSteps) {
    Basis basis = new Basis();
    int nextCheck = 1;
    for (int step = 1; !converged && step <= maxSteps; step++) {
      basis.advance();
      projection.append(basis.alpha, basis.beta);
      if (step >= nextCheck || basis.beta <= tolerance) {
        check(tolerance);
        nextCheck = step + 1 + step / 64;
      }
      estimates.add(value);
    }
  }

  /** The rule is that of {@link Eigenpair}: a small residual, or a value that has settled. */
  private void check(double tolerance) {
    int steps = projection.size();
    value = projection.largestEigenvalue();
    double residual =
        projection.lastCoupling() * Math.abs(projection.eigenvector(value)[steps - 1]);
    double allowed = tolerance * Math.max(1, Math.abs(value));
    converged =
        residual <= allowed
            || (steps >= Eigenpair.LONG_RUN && value - estimates.getDouble(steps / 2) <= allowed);
  }

  /** The last two vectors of β·vₙ₊₁ = M·vₙ − α·vₙ − β′·vₙ₋₁. */
  private final class Basis {
    private double[] current = new double[size];
    private double[] previous = new double[size];
    private double alpha;
    private double beta;

    Basis() {
      Arrays.setAll(current, start);
      Vectors.normalize(current);
    }

    void advance() {
      double[] next = previous;
      matrix.multiply(current, -beta, next);
      alpha = Vectors.dot(current, next);
      Vectors.add(-alpha, current, next);
      beta = Vectors.normalize(next);
      previous = current;
      current = next;
    }
  }
}
