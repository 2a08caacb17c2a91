package endemic.theory.meanfield;

import endemic.graph.Adjacency;
import endemic.graph.Graph;
import endemic.graph.Vectors;
import endemic.support.Formats;
import endemic.theory.TheoryResult;
import java.util.Arrays;

/**
 * The active QMF state, by Newton's method on ρᵢ/(1 − ρᵢ) = λ(Aρ)ᵢ.
 *
 * <p>The equation is convex, so from full infection the iterates fall towards its largest solution,
 * and there the Jacobian is positive definite: conjugate gradients can solve with it. At a relative
 * distance ε from the threshold this takes about log₂(1/ε) steps, where plain iteration takes 1/ε.
 */
final class QmfNewton {
  private static final double TOLERANCE = 1e-8;
  private static final double LINEAR_TOLERANCE = 1e-2;
  private static final int MAX_STEPS = 100;
  private static final int MAX_PRODUCTS = 20_000;

  /** An inexact step must not empty a node: zero is a solution too, and would keep it. */
  private static final double LARGEST_FALL = 100;

  private final Adjacency adjacency;
  private final double lambda;
  private final double[] rho;
  private final double[] scratch;
  private int productsLeft;

  QmfNewton(Graph graph, double lambda) {
    this(graph, lambda, MAX_PRODUCTS);
  }

  QmfNewton(Graph graph, double lambda, int maxProducts) {
    adjacency = new Adjacency(graph);
    this.lambda = lambda;
    rho = new double[graph.nodes()];
    scratch = new double[graph.nodes()];
    productsLeft = maxProducts;
    Arrays.fill(rho, 1);
  }

  /** An inexact step may hide a slow mode behind fast ones, so two in a row must be small. */
  TheoryResult<double[]> solve() {
    double change = 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      relax();
      double[] correction = new double[rho.length];
      if (!solveLinear(residual(), correction)) {
        break;
      }
      double before = change;
      change = apply(correction);
      if (Math.max(before, change) <= TOLERANCE) {
        relax();
        return TheoryResult.of(rho);
      }
    }
    return TheoryResult.none(
        "The QMF steady state at λ = %s did not converge: its last relative change was %s."
            .formatted(Formats.cell(lambda), Formats.significant(change, 2)));
  }

  /** Balances each node against its neighbours, which Newton's method does slowly near ρᵢ = 1. */
  private void relax() {
    adjacency.multiply(rho, 0, scratch);
    Arrays.setAll(rho, v -> lambda * scratch[v] / (1 + lambda * scratch[v]));
  }

  /** Scaled by S = diag(1 − ρ), which turns the Jacobian into J = 1 − λ·S·A·S. */
  private double[] residual() {
    double[] residual = new double[rho.length];
    adjacency.multiply(rho, 0, residual);
    Arrays.setAll(residual, v -> lambda * (1 - rho[v]) * residual[v] - rho[v]);
    return residual;
  }

  /** Conjugate gradients for J·x = residual, from x = 0; false if they fail or run out of work. */
  private boolean solveLinear(double[] residual, double[] x) {
    double[] direction = residual.clone();
    double[] image = new double[x.length];
    double square = Vectors.dot(residual, residual);
    double goal = square * LINEAR_TOLERANCE * LINEAR_TOLERANCE;
    while (square > goal) {
      multiplyByJacobian(direction, image);
      double curvature = Vectors.dot(direction, image);
      if (!(curvature > 0) || productsLeft-- <= 0) {
        return false;
      }
      Vectors.add(square / curvature, direction, x);
      Vectors.add(-square / curvature, image, residual);
      double previous = square;
      square = Vectors.dot(residual, residual);
      double keep = square / previous;
      for (int v = 0; v < x.length; v++) {
        direction[v] = residual[v] + keep * direction[v];
      }
    }
    return Double.isFinite(square);
  }

  private void multiplyByJacobian(double[] x, double[] image) {
    for (int v = 0; v < x.length; v++) {
      scratch[v] = (1 - rho[v]) * x[v];
    }
    adjacency.multiply(scratch, 0, image);
    for (int v = 0; v < x.length; v++) {
      image[v] = x[v] - lambda * (1 - rho[v]) * image[v];
    }
  }

  /** Adds S·correction to ρ, and returns the size of the change relative to ρ. */
  private double apply(double[] correction) {
    double change = 0;
    double total = 0;
    for (int v = 0; v < rho.length; v++) {
      double step = (1 - rho[v]) * correction[v];
      rho[v] = Math.max(rho[v] / LARGEST_FALL, rho[v] + step);
      change += Math.abs(step);
      total += rho[v];
    }
    return change / total;
  }
}
