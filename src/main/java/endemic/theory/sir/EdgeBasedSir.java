package endemic.theory.sir;

import endemic.graph.Degrees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * SIR on an infinite uncorrelated network with any degrees, from a fraction ρ of random seeds. On a
 * regular network it has the same solution as the approximate master equations of Hasegawa and
 * Nemoto 2016, Eqs. 2 to 18.
 *
 * <p>With T = λ/(1 + λ), an edge fails to infect a given end with probability θ = 1 − T + Tφ, where
 * φ = (1 − ρ)G₁(θ) is the probability that its other end stays susceptible. The edges of a node act
 * independently, so s = (1 − ρ)G₀(θ). G₀ and G₁ generate the degrees and the excess degrees.
 */
public record EdgeBasedSir(Degrees degrees, double seedFraction) {
  private static final double TOLERANCE = 1e-11;

  /** The shares of the nodes in each state at one time. */
  public record Fractions(double s, double i, double r) {}

  /**
   * The λ above which one seed can cause a global outbreak, Hasegawa and Nemoto 2016, Eq. 1.
   * Infinite if the degrees allow no giant component.
   */
  public static double singleSeedThreshold(Degrees degrees) {
    double surplus = degrees.average(k -> k * (k - 2.0));
    return surplus > 0 ? degrees.mean() / surplus : Double.POSITIVE_INFINITY;
  }

  /** s, the fraction of nodes that stay susceptible. */
  public double susceptible(double lambda) {
    return derivative(0, theta(lambda));
  }

  /**
   * s_max. An edge leads into the giant S component with a probability y that solves y = (1 −
   * ρ)[G₁(θ) − G₁(θ − y)], and s_max = (1 − ρ)[G₀(θ) − G₀(θ − y)].
   */
  public double largestSusceptible(double lambda) {
    double theta = theta(lambda);
    if (!(branching(theta) > 1)) {
      return 0;
    }
    double phi = phi(theta);
    double v = UnitInterval.smallestFixedPoint(x -> phi(theta - phi * (1 - x)) / phi);
    return derivative(0, theta) - derivative(0, theta - phi * (1 - v));
  }

  /** λc2, where (1 − ρ)G₁′(θ) = 1; or 0 if there is no giant S component even at λ = 0. */
  public double secondTransition() {
    if (!(branching(1) > 1)) {
      return 0;
    }
    double theta = UnitInterval.root(x -> branching(x) - 1, 0, 1);
    return (1 - theta) / (theta - phi(theta));
  }

  /**
   * The course at some rising times. Here θ is the probability that an edge has not infected yet.
   */
  public List<Fractions> course(double lambda, double[] times) {
    var integrator =
        new DormandPrince853Integrator(
            0, Double.MAX_VALUE, TOLERANCE * seedFraction / 100, TOLERANCE);
    double[] state = {0, 0};
    double now = 0;
    List<Fractions> course = new ArrayList<>();
    for (double time : times) {
      if (time - now > TOLERANCE * Math.max(1, time)) {
        integrator.integrate(new Equations(this, lambda), now, state, time, state);
        now = time;
      }
      double s = derivative(0, 1 - state[0]);
      course.add(new Fractions(s, Math.max(0, 1 - s - state[1]), state[1]));
    }
    return course;
  }

  /**
   * The unknowns are 1 − θ and r. An edge that has not infected leads to a susceptible node with
   * the probability φ, to a removed one with (1 − θ)/λ, and else to an infectious one. So dθ/dt =
   * −λ(θ − φ) + 1 − θ.
   */
  private record Equations(EdgeBasedSir sir, double lambda)
      implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 2;
    }

    @Override
    public void computeDerivatives(double time, double[] state, double[] change) {
      double theta = 1 - state[0];
      change[0] = sir.degrees.max() == 0 ? 0 : lambda * (theta - sir.phi(theta)) - state[0];
      change[1] = 1 - sir.derivative(0, theta) - state[1];
    }
  }

  private double theta(double lambda) {
    return degrees.stubs() == 0
        ? 1
        : UnitInterval.smallestFixedPoint(x -> (1 + lambda * phi(x)) / (1 + lambda));
  }

  private double phi(double theta) {
    return derivative(1, theta) / degrees.mean();
  }

  /** The mean excess degree among the susceptible nodes. */
  private double branching(double theta) {
    return derivative(2, theta) / degrees.mean();
  }

  /** (1 − ρ) times G₀ or its first or second derivative. */
  private double derivative(int order, double x) {
    IntToDoubleFunction factor = k -> order == 0 ? 1 : order == 1 ? k : k * (k - 1.0);
    return (1 - seedFraction)
        * degrees.average(
            k -> k < order ? 0 : factor.applyAsDouble(k) * StrictMath.pow(x, k - order));
  }
}
