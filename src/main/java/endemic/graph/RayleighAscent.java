package endemic.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A unit vector x that climbs the Rayleigh quotient θ = xᵀ(A − t·D)x by preconditioned conjugate
 * gradients. A is the adjacency matrix, D holds the degrees, and t may change from step to step.
 *
 * <p>A step takes the residual r = (A − t·D − θ)x through {@link HubStars} to w, makes that
 * conjugate to the last direction p under H = θ + t·D − A, and turns x to the best place in its
 * plane with the new p. That takes one product, A·p. A direction need not be exact, so p is kept in
 * floats, which halves the memory that the product reads at random; x and A·x follow it in doubles.
 * Takes 32 bytes per node.
 */
final class RayleighAscent {
  /** The stars need a positive θ, which an eigenvalue further down may not be. */
  private static final double LEAST_THETA = 0.5;

  private final Graph graph;
  private final DegreeBlocks blocks;
  private final HubStars stars;
  private final List<double[]> excluded;
  private final double[] x;
  private final double[] ax;
  private final float[] w;
  private final float[] p;
  private final double[] ap;

  /** xᵀx, which rounding moves off 1. */
  private double squaredLength = 1;

  private double adjacency;
  private double meanDegree;
  private double t;

  /** The vector stays orthogonal to the excluded ones, which are orthonormal eigenvectors of A. */
  RayleighAscent(Graph graph, IntToDoubleFunction start, List<double[]> excluded) {
    this.graph = graph;
    this.excluded = excluded;
    blocks = new DegreeBlocks(graph.degrees());
    stars = new HubStars(graph);
    x = new double[graph.nodes()];
    ax = new double[graph.nodes()];
    w = new float[graph.nodes()];
    p = new float[graph.nodes()];
    ap = new double[graph.nodes()];
    for (int v = 0; v < p.length; v++) {
      p[v] = (float) start.applyAsDouble(v);
    }
    exclude(p);
    move(0, 1 / Math.sqrt(multiply().pp));
    Arrays.fill(p, 0); // there is no last direction yet
  }

  /** xᵀAx. */
  double adjacency() {
    return adjacency;
  }

  /** xᵀDx. */
  double meanDegree() {
    return meanDegree;
  }

  double theta() {
    return adjacency - t * meanDegree;
  }

  /** Hands over x, which ends the ascent. */
  double[] vector() {
    Vectors.normalize(x);
    return x;
  }

  /** Sets t for the next {@link #step}, and returns the length of the residual there. */
  double residualAt(double newT) {
    t = newT;
    return Math.sqrt(blocks.sum(this::loadNodes, Double::sum));
  }

  /** Follows each call of {@link #residualAt}. */
  void step() {
    stars.addModes(positiveTheta(), t, w);
    exclude(w);
    chooseDirection();
    Plane plane = multiply();
    if (plane.pp > 0) {
      double length = Math.sqrt(plane.pp);
      double angle = StrictMath.atan2(2 * plane.pr * length, plane.pHp) / 2;
      move(StrictMath.cos(angle) / Math.sqrt(squaredLength), StrictMath.sin(angle) / length);
    }
  }

  private double positiveTheta() {
    return Math.max(LEAST_THETA, theta());
  }

  /** The diagonal of H. */
  private double diagonal(DegreeBlock block) {
    return theta() + t * block.degree();
  }

  /** Sets w to the answer of lone nodes to r, and returns rᵀr. */
  private double loadNodes(DegreeBlock block) {
    double diagonal = diagonal(block);
    double g = 1 / (positiveTheta() + t * block.degree());
    double rr = 0;
    for (int v = block.from(); v < block.to(); v++) {
      double r = ax[v] - diagonal * x[v];
      w[v] = (float) (g * r);
      rr += r * r;
    }
    return rr;
  }

  /** p becomes w + β·p less its part along x, with the β of Hestenes and Stiefel. */
  private void chooseDirection() {
    Overlaps overlaps = blocks.sum(this::overlaps, Overlaps::plus);
    double beta = overlaps.beta();
    double alongX = (overlaps.xw + beta * overlaps.xp) / squaredLength;
    blocks.forEach(block -> combine(block, beta, alongX));
  }

  private void combine(DegreeBlock block, double beta, double alongX) {
    for (int v = block.from(); v < block.to(); v++) {
      p[v] = (float) (w[v] + beta * p[v] - alongX * x[v]);
    }
  }

  private void exclude(float[] direction) {
    for (double[] unit : excluded) {
      double along = blocks.sum(block -> block.dot(unit, direction), Double::sum);
      blocks.forEach(block -> block.add(-along, unit, direction));
    }
  }

  private Plane multiply() {
    return blocks.sum(
        block -> {
          block.multiply(graph, p, ap);
          return plane(block);
        },
        Plane::plus);
  }

  /** x becomes keep·x + advance·p. */
  private void move(double keep, double advance) {
    blocks.forEach(block -> move(block, keep, advance));
    for (double[] unit : excluded) {
      Vectors.add(-Vectors.dot(unit, x), unit, x);
      Vectors.add(-Vectors.dot(unit, ax), unit, ax);
    }
    Moments moments = blocks.sum(this::moments, Moments::plus);
    squaredLength = moments.xx;
    adjacency = moments.xAx / moments.xx;
    meanDegree = moments.xDx / moments.xx;
  }

  private void move(DegreeBlock block, double keep, double advance) {
    for (int v = block.from(); v < block.to(); v++) {
      x[v] = keep * x[v] + advance * p[v];
      ax[v] = keep * ax[v] + advance * ap[v];
    }
  }

  private Overlaps overlaps(DegreeBlock block) {
    double diagonal = diagonal(block);
    double wHp = 0;
    double pHp = 0;
    double wr = 0;
    double xw = 0;
    double xp = 0;
    for (int v = block.from(); v < block.to(); v++) {
      double hp = diagonal * p[v] - ap[v];
      wHp += w[v] * hp;
      pHp += p[v] * hp;
      wr += w[v] * (ax[v] - diagonal * x[v]);
      xw += x[v] * w[v];
      xp += x[v] * p[v];
    }
    return new Overlaps(wHp, pHp, wr, xw, xp);
  }

  private Plane plane(DegreeBlock block) {
    double diagonal = diagonal(block);
    double pp = 0;
    double pr = 0;
    double pHp = 0;
    for (int v = block.from(); v < block.to(); v++) {
      double entry = p[v];
      pp += entry * entry;
      pr += entry * (ax[v] - diagonal * x[v]);
      pHp += entry * (diagonal * entry - ap[v]);
    }
    return new Plane(pp, pr, pHp);
  }

  private Moments moments(DegreeBlock block) {
    double xx = 0;
    double xAx = 0;
    for (int v = block.from(); v < block.to(); v++) {
      xx += x[v] * x[v];
      xAx += x[v] * ax[v];
    }
    return new Moments(xx, xAx, block.degree() * xx);
  }

  /** The inner products that fix the next direction. */
  private record Overlaps(double wHp, double pHp, double wr, double xw, double xp) {
    Overlaps plus(Overlaps o) {
      return new Overlaps(wHp + o.wHp, pHp + o.pHp, wr + o.wr, xw + o.xw, xp + o.xp);
    }

    /** For the parts of w and p across x, given that H·x = −r and that the last step left p ⊥ r. */
    double beta() {
      return pHp > 0 ? -(wHp + xp * wr) / pHp : 0;
    }
  }

  /** The inner products that fix θ in the plane of x and p. */
  private record Plane(double pp, double pr, double pHp) {
    Plane plus(Plane o) {
      return new Plane(pp + o.pp, pr + o.pr, pHp + o.pHp);
    }
  }

  /** The inner products that fix θ at x. */
  private record Moments(double xx, double xAx, double xDx) {
    Moments plus(Moments o) {
      return new Moments(xx + o.xx, xAx + o.xAx, xDx + o.xDx);
    }
  }
}
