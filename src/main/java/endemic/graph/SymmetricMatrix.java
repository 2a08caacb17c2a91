package endemic.graph;

/** A real symmetric matrix that is known only through its products with vectors. */
public interface SymmetricMatrix {
  int size();

  /** Replaces y by M·x + keep·y. Working in place saves an iteration one vector. */
  void multiply(double[] x, double keep, double[] y);

  default double[] times(double[] x) {
    double[] y = new double[size()];
    multiply(x, 0, y);
    return y;
  }
}
