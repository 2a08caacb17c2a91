package endemic.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The Perron root θ of a matrix M that has no negative entry and is not symmetric.
 *
 * <p>Powers of M + θ tend to the right and the left eigenvector, x and y, on periodic graphs too.
 * They never subtract, so entries many decades apart are all accurate, but they may be slow.
 * Arnoldi's method is fast, but misled where x and y lie far apart. So the powers only balance M,
 * which brings the two vectors together, and Arnoldi's method finishes. If it does not, both get
 * twice the work. The error of θ is the residual over the overlap of the two unit vectors.
 *
 * <p>Both are slow on long and thin networks. {@link PerronBisection} takes over as soon as it
 * costs no more than they have spent.
 */
final class DirectedPerron {
  private static final int FIRST_PRODUCTS = 32;

  /** It gives up once a stage would take more products than this, or visit more arcs and nodes. */
  private static final int MOST_PRODUCTS = 1 << 18;

  private static final double MOST_VISITS = 2e10;

  /** What a node, an arc or a pair in an elimination costs in all of a bisection. */
  private static final double VISITS_PER_PAIR = 500;

  /** This keeps an elimination below about 200 MB. */
  private static final double MOST_PAIRS = 1e6;

  /** Where so many restarts do not halve the residual, as on a ring, the powers are cheaper. */
  private static final int MOST_PATIENCE = 16;

  /** The least entry of a unit vector, which keeps ratios and products within doubles. */
  private static final double FLOOR = 1e-140;

  /** With less, M is not balanced well enough to trust Arnoldi's method. */
  private static final double LEAST_OVERLAP = 0.01;

  private final ScaledArcs matrix;
  private final double[] right;
  private final double[] left;
  private final double[] product;
  private final Arnoldi arnoldi;

  DirectedPerron(ScaledArcs matrix) {
    this.matrix = matrix;
    int nodes = matrix.graph().nodes();
    right = Vectors.even(nodes);
    left = right.clone();
    product = new double[nodes];
    arnoldi = new Arnoldi(nodes);
  }

  /** Empty if no method settles within its limit of work. */
  Optional<PerronRoot> solve(double tolerance) {
    matrix.multiply(right, product);
    if (Vectors.norm(product) == 0) {
      return Optional.of(new PerronRoot(0, () -> right));
    }
    double visits = (double) matrix.weights().length + right.length;
    Optional<PerronRoot> root = Optional.empty();
    for (int products = FIRST_PRODUCTS; root.isEmpty(); products *= 2) {
      power(matrix::multiply, right, products);
      power(matrix::multiplyTransposed, left, products);
      long pairs = (long) Math.min(MOST_PAIRS, 4 * products * visits / VISITS_PER_PAIR);
      root =
          finish(Math.min(MOST_PATIENCE, 2 * products / Arnoldi.STEPS), tolerance)
              .or(
                  () ->
                      SparseElimination.plan(matrix, pairs)
                          .map(elimination -> PerronBisection.of(matrix, elimination)));
      if (2 * products > Math.min(MOST_PRODUCTS, MOST_VISITS / visits)) {
        break;
      }
    }
    return root;
  }

  private void power(BiConsumer<double[], double[]> multiply, double[] x, int products) {
    for (int step = 0; step < products; step++) {
      multiply.accept(x, product);
      Vectors.normalize(product);
      Vectors.add(1, product, x);
      double factor = 1 / Vectors.norm(x);
      for (int v = 0; v < x.length; v++) {
        x[v] = Math.max(FLOOR, factor * x[v]);
      }
    }
  }

  private Optional<PerronRoot> finish(int patience, double tolerance) {
    ScaledArcs balanced = matrix.balanced(right, left);
    double[] x = geometricMean(right, left);
    if (!arnoldi.converge(balanced::multiply, x, tolerance / 2, patience)) {
      return Optional.empty();
    }
    double[] y = x.clone();
    if (!arnoldi.converge(balanced::multiplyTransposed, y, tolerance / 2, patience)) {
      return Optional.empty();
    }
    double overlap = Math.abs(Vectors.dot(x, y));
    if (!(overlap > LEAST_OVERLAP
        && arnoldi.converge(balanced::multiply, x, tolerance * overlap, patience))) {
      return Optional.empty();
    }
    balanced.multiply(x, product);
    double[] vector = geometricMean(x, y);
    return Optional.of(new PerronRoot(Vectors.dot(y, product) / Vectors.dot(y, x), () -> vector));
  }

  private static double[] geometricMean(double[] x, double[] y) {
    double[] mean = new double[x.length];
    Arrays.setAll(mean, v -> Math.sqrt(Math.abs(x[v] * y[v])));
    Vectors.normalize(mean);
    return mean;
  }
}
