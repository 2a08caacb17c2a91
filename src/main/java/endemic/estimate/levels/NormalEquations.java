package endemic.estimate.levels;

/**
 * A weighted least-squares problem in a few unknowns, built term by term. A jackknife solves tens
 * of thousands of these, which is why it works on bare arrays.
 */
public final class NormalEquations {
  private final double[][] matrix;
  private final double[] right;

  NormalEquations(int unknowns) {
    matrix = new double[unknowns][unknowns];
    right = new double[unknowns];
  }

  /** Adds weight · (row·x − target)² to what is minimized, given weight · target. */
  void add(double[] row, double weight, double weightedTarget) {
    for (int i = 0; i < right.length; i++) {
      right[i] += row[i] * weightedTarget;
      for (int j = 0; j <= i; j++) {
        matrix[i][j] += weight * row[i] * row[j];
      }
    }
  }

  /** Adds weight · (xᵢ − target)². */
  void pull(int unknown, double weight, double target) {
    matrix[unknown][unknown] += weight;
    right[unknown] += weight * target;
  }

  /** The weight of all terms on one unknown. */
  double weight(int unknown) {
    return matrix[unknown][unknown];
  }

  /** The minimum, by the factors L·D·Lᵀ. The equations are used up. */
  double[] solve() {
    for (int i = 0; i < right.length; i++) {
      for (int row = i + 1; row < right.length; row++) {
        double factor = matrix[row][i] / matrix[i][i];
        right[row] -= factor * right[i];
        for (int column = i + 1; column <= row; column++) {
          matrix[row][column] -= factor * matrix[column][i];
        }
      }
    }
    for (int i = right.length - 1; i >= 0; i--) {
      for (int row = i + 1; row < right.length; row++) {
        right[i] -= matrix[row][i] * right[row];
      }
      right[i] /= matrix[i][i];
    }
    return right;
  }

  /** 1, u, u², … */
  public static double[] powers(double u, int count) {
    double[] powers = new double[count];
    for (int i = 0; i < count; i++) {
      powers[i] = i == 0 ? 1 : u * powers[i - 1];
    }
    return powers;
  }

  /** The polynomial with these coefficients of 1, u, u², … */
  static double polynomial(double[] coefficients, double u) {
    double value = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = value * u + coefficients[i];
    }
    return value;
  }
}
