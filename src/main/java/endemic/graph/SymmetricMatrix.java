package endemic.graph;

/** A real symmetric matrix that is known only through its products with vectors. */
@FunctionalInterface
interface SymmetricMatrix {
  /** Replaces y by M·x + keep·y. Working in place saves an iteration one vector. */
  void multiply(double[] x, double keep, double[] y);

  /** This matrix with the eigenvalue of one of its unit eigenvectors lowered by {@code drop}. */
  default SymmetricMatrix deflated(double[] eigenvector, double drop) {
    return (x, keep, y) -> {
      multiply(x, keep, y);
      Vectors.add(-drop * Vectors.dot(eigenvector, x), eigenvector, y);
    };
  }
}
