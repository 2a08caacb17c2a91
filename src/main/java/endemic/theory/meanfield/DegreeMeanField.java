package endemic.theory.meanfield;

import endemic.graph.Degrees;
import endemic.theory.LogArithmetic;
import endemic.theory.TheoryResult;
import java.util.Arrays;

/**
 * dρₖ/dt = −exp(−aλ²k)·ρₖ + (1 − ρₖ)·Πλk·Θ: Eq. 6 of Wei and Wang 2020. With Π = 1 and a = 0 it is
 * the heterogeneous mean field, their Eq. 18.
 */
public final class DegreeMeanField {
  private final Degrees degrees;

  /** exp(−aλ²k) for each run of degrees. It may underflow to 0, but nothing can overflow. */
  private final double[] recovery;

  /** Πλk for each run. */
  private final double[] infection;

  public DegreeMeanField(Degrees degrees, double lambda, double pi, double a) {
    this.degrees = degrees;
    recovery = degrees.byRun(run -> StrictMath.exp(-a * lambda * lambda * degrees.degree(run)));
    infection = degrees.byRun(run -> pi * lambda * degrees.degree(run));
  }

  /** The heterogeneous mean field. */
  public static DegreeMeanField hmf(Degrees degrees, double lambda) {
    return new DegreeMeanField(degrees, lambda, 1, 0);
  }

  /** The stable state: zero up to the threshold. */
  public DegreeDensities steadyState() {
    double gain =
        new DegreeDensities(degrees, degrees.byRun(run -> infection[run] / recovery[run])).theta();
    if (gain <= 1) {
      return new DegreeDensities(degrees, new double[degrees.runs()]);
    }
    return balancedAt(LogArithmetic.root(theta -> theta - balancedAt(theta).theta(), 0, 1));
  }

  /** The prevalence at rising times, when each node starts with the density {@code initial}. */
  public TheoryResult<double[]> evolution(double initial, double... times) {
    return RateIntegrator.prevalence(new Equations(), steadyState().rho(), initial, times);
  }

  private DegreeDensities balancedAt(double theta) {
    return new DegreeDensities(
        degrees,
        degrees.byRun(run -> infection[run] * theta / (recovery[run] + infection[run] * theta)));
  }

  private final class Equations implements RateEquations {
    @Override
    public double rates(double[] rho, double[] rates) {
      double theta = new DegreeDensities(degrees, rho).theta();
      Arrays.setAll(
          rates, run -> (1 - rho[run]) * infection[run] * theta - recovery[run] * rho[run]);
      return 1 + infection[0] * Math.abs(theta);
    }

    @Override
    public double mean(double[] values) {
      return new DegreeDensities(degrees, values).prevalence();
    }

    @Override
    public long cost() {
      return degrees.runs();
    }
  }
}
