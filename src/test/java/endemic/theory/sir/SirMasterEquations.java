package endemic.theory.sir;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The plain twin of {@link EdgeBasedSir}: the approximate master equations of SIR on a random
 * z-regular network: Hasegawa and Nemoto 2016, Eqs. 2 to 11. The unknowns are the fractions of
 * nodes that are susceptible, infected or removed and have l susceptible and m infected neighbours.
 * An instance is one solution, moving forward in time.
 *
 * <p>Each term is coded as a flow that leaves one unknown and enters another, so that their sum
 * stays 1 (Eq. 12) to rounding. The integrator is Dormand and Prince's of order 8(5,3).
 */
final class SirMasterEquations {
  private static final int S = 0;
  private static final int I = 1;
  private static final int R = 2;
  private static final double TOLERANCE = 1e-11;

  /** The epidemic is over when its S–I edges are this share of its seeds. */
  private static final double EXTINCT = 1e-9;

  private final int z;
  private final double seedFraction;
  private final double lambda;
  private final double[] state;
  private double time;

  /** The initial condition, Eqs. 8 to 10, for a seed fraction above 0. */
  public SirMasterEquations(int degree, double seedFraction, double lambda) {
    if (degree < 0 || !(seedFraction > 0 && seedFraction <= 1 && lambda >= 0)) {
      throw new IllegalArgumentException(
          "no master equations for z = " + degree + ", ρ = " + seedFraction + ", λ = " + lambda);
    }
    this.z = degree;
    this.seedFraction = seedFraction;
    this.lambda = lambda;
    state = new double[3 * classes()];
    for (int m = 0; m <= z; m++) {
      double neighbourhood =
          CombinatoricsUtils.binomialCoefficientDouble(z, m)
              * StrictMath.pow(1 - seedFraction, z - m)
              * StrictMath.pow(seedFraction, m);
      state[index(S, z - m, m)] = (1 - seedFraction) * neighbourhood;
      state[index(I, z - m, m)] = seedFraction * neighbourhood;
    }
  }

  /** The nodes that are still susceptible when the epidemic is over. */
  public static SusceptibleNetwork finalState(int degree, double seedFraction, double lambda) {
    SirMasterEquations solution = new SirMasterEquations(degree, seedFraction, lambda);
    while (solution.sum(solution.state, (l, m) -> m) > EXTINCT * seedFraction) {
      solution.advanceTo(1.25 * solution.time + 4 / (1 + lambda));
    }
    return new SusceptibleNetwork(
        IntStream.rangeClosed(0, degree)
            .mapToDouble(l -> Math.max(0, solution.state[solution.index(S, l, 0)]))
            .toArray());
  }

  /** λc2 by Eq. 16: 0 if the seeds alone break up the susceptible network. */
  public static double secondTransition(int degree, double seedFraction) {
    // In the transmissibility T = λ/(1 + λ); every z > 2 has its transition below 0.9.
    UnivariateFunction excess = t -> finalState(degree, seedFraction, t / (1 - t)).branching() - 1;
    if (excess.value(0) <= 0) {
      return 0;
    }
    double transmissibility = UnitInterval.root(excess, 0, 0.9);
    return transmissibility / (1 - transmissibility);
  }

  /** Integrates up to a time; one that is not later than the present changes nothing. */
  public void advanceTo(double end) {
    if (end - time > TOLERANCE * Math.max(1, end)) {
      new DormandPrince853Integrator(0, end - time, TOLERANCE * seedFraction / 100, TOLERANCE)
          .integrate(new Flows(), time, state, end, state);
      time = end;
    }
  }

  /** s(t), Eq. 11. */
  public double susceptible() {
    return total(S);
  }

  /** i(t), Eq. 11. */
  public double infected() {
    return total(I);
  }

  /** r(t), Eq. 11. */
  public double removed() {
    return total(R);
  }

  private double total(int kind) {
    return Math.max(0, Arrays.stream(state, kind * classes(), (kind + 1) * classes()).sum());
  }

  /** The number of pairs (l, m) with l + m ≤ z. */
  private int classes() {
    return (z + 1) * (z + 2) / 2;
  }

  private int index(int kind, int l, int m) {
    return kind * classes() + (l + m) * (l + m + 1) / 2 + m;
  }

  /** Σ weight(l, m) · s(l, m), leaving out what rounding has pushed below zero. */
  private double sum(double[] y, IntBinaryOperator weight) {
    double sum = 0;
    for (int l = 0; l <= z; l++) {
      for (int m = 0; l + m <= z; m++) {
        sum += weight.applyAsInt(l, m) * Math.max(0, y[index(S, l, m)]);
      }
    }
    return sum;
  }

  /** The right-hand sides, Eqs. 2 to 7. */
  private final class Flows implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return state.length;
    }

    @Override
    public void computeDerivatives(double t, double[] y, double[] change) {
      Arrays.fill(change, 0);
      changeNeighbours(S, infectionRate(y, (l, m) -> l), y, change);
      changeNeighbours(I, infectionRate(y, (l, m) -> m), y, change);
      changeNeighbours(R, infectionRate(y, (l, m) -> z - l - m), y, change);
      for (int l = 0; l <= z; l++) {
        for (int m = 0; l + m <= z; m++) {
          flow(index(S, l, m), index(I, l, m), lambda * m, y, change);
          flow(index(I, l, m), index(R, l, m), 1, y, change);
        }
      }
    }

    /**
     * β^si of Eqs. 5 to 7: the rate at which the susceptible end of some kind of edge is infected.
     * Where there is no such edge, as from S to R at the start and from S to I at the end, the rate
     * multiplies nothing and is taken as 0.
     */
    private double infectionRate(double[] y, IntBinaryOperator edges) {
      double all = sum(y, edges);
      return all > 0 ? lambda * sum(y, (l, m) -> m * edges.applyAsInt(l, m)) / all : 0;
    }

    private void changeNeighbours(int kind, double infectionRate, double[] y, double[] change) {
      for (int l = 0; l <= z; l++) {
        for (int m = 0; l + m <= z; m++) {
          if (l > 0) {
            flow(index(kind, l, m), index(kind, l - 1, m + 1), infectionRate * l, y, change);
          }
          if (m > 0) {
            flow(index(kind, l, m), index(kind, l, m - 1), m, y, change);
          }
        }
      }
    }

    private static void flow(int from, int to, double rate, double[] y, double[] change) {
      change[from] -= rate * y[from];
      change[to] += rate * y[from];
    }
  }
}
