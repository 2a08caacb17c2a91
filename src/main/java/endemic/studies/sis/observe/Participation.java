package endemic.studies.sis.observe;

import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.graph.Degrees;

/**
 * The inverse participation ratio of the nodes' activity, Σρᵢ⁴/(Σρᵢ²)²: 1/N when all are equally
 * active, and of order 1 when a few hubs carry the epidemic.
 *
 * <p>Powers of the measured ρᵢ would count their noise as localization. So ρᵢ² and ρᵢ⁴ are taken
 * from products over distinct segments, whose noise is independent. Newton's identities give the
 * sums of those products from the sums of powers, in one pass.
 */
public final class Participation {
  private static final int POWERS = 4;

  /**
   * Σ xᵖ over the segments for p = 1 to 4: of the weights at index 0, then of each node's counts.
   */
  private final double[][] powerSums;

  private int segments;

  private Participation(int nodes) {
    powerSums = new double[POWERS][1 + nodes];
  }

  /** Needs four segments, and five for the error, which is from a jackknife. */
  public static Estimate of(Samples samples, Degrees degrees) {
    Participation all = new Participation(degrees.nodes());
    samples.sums(Observable.NODES, degrees).forEachOrdered(all::add);
    if (all.segments < POWERS) {
      return Estimate.UNKNOWN;
    }
    double[] leftOut =
        samples.sums(Observable.NODES, degrees).mapToDouble(all::ratioWithout).toArray();
    double error = all.segments > POWERS ? Jackknife.error(leftOut) : Double.NaN;
    return new Estimate(all.ratioWithout(new double[1 + degrees.nodes()]), error);
  }

  private void add(double[] segment) {
    segments++;
    for (int i = 0; i < segment.length; i++) {
      double power = 1;
      for (double[] sums : powerSums) {
        power *= segment[i];
        sums[i] += power;
      }
    }
  }

  private double ratioWithout(double[] segment) {
    double squares = 0;
    double fourthPowers = 0;
    for (int i = 1; i < segment.length; i++) {
      squares += pairs(i, segment[i]);
      fourthPowers += quadruples(i, segment[i]);
    }
    squares /= pairs(0, segment[0]);
    return fourthPowers / quadruples(0, segment[0]) / (squares * squares);
  }

  /** Σ xₐx_b over ordered pairs of distinct segments, but for the one with the count x. */
  private double pairs(int i, double x) {
    double p1 = powerSums[0][i] - x;
    return p1 * p1 - (powerSums[1][i] - x * x);
  }

  /** The same for four distinct segments. */
  private double quadruples(int i, double x) {
    double p1 = powerSums[0][i] - x;
    double p2 = powerSums[1][i] - x * x;
    double p3 = powerSums[2][i] - x * x * x;
    double p4 = powerSums[3][i] - x * x * x * x;
    return p1 * p1 * (p1 * p1 - 6 * p2) + 3 * p2 * p2 + 8 * p1 * p3 - 6 * p4;
  }
}
