package endemic.theory.meanfield;

import endemic.support.Formats;
import endemic.theory.TheoryResult;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Integrates rate equations in time, with steps that grow as the densities slow down. */
final class RateIntegrator {
  /** The error allowed in one step, relative to the prevalence. */
  private static final double TOLERANCE = 1e-6;

  /** The relative distance from the steady state within which the evolution has ended. */
  private static final double AT_REST = 1e-5;

  /** A prevalence that counts as none. */
  private static final double NEGLIGIBLE = 1e-12;

  /** In visits to nodes and edge ends; a network of any size gets {@link #MIN_EVALUATIONS}. */
  private static final long WORK_LIMIT = 100_000_000_000L;

  private static final long MIN_EVALUATIONS = 10_000;
  private static final long MAX_EVALUATIONS = 2_000_000;

  private final RateEquations equations;
  private final double[] steady;
  private final double restDistance;
  private final double[] scratch;
  private double[] rho;
  private double[] rates;
  private double fastestRate;
  private double time;
  private double nextLength;
  private long evaluationsLeft;

  private RateIntegrator(RateEquations equations, double[] steady, double initial) {
    this.equations = equations;
    this.steady = steady;
    double level = equations.mean(steady);
    restDistance = level > 0 ? AT_REST * level : NEGLIGIBLE;
    scratch = new double[steady.length];
    rho = new double[steady.length];
    rates = new double[steady.length];
    Arrays.fill(rho, initial);
    fastestRate = equations.rates(rho, rates);
    nextLength = 0.01 / Math.max(1, fastestRate);
    evaluationsLeft =
        Math.max(MIN_EVALUATIONS, Math.min(MAX_EVALUATIONS, WORK_LIMIT / equations.cost()));
  }

  /** The prevalence at rising times, from an even density towards the steady state. */
  static TheoryResult<double[]> prevalence(
      RateEquations equations, double[] steady, double initial, double[] times) {
    if (!(initial >= 0 && initial <= 1)) {
      throw new IllegalArgumentException("the initial density " + initial + " is no probability");
    }
    RateIntegrator evolution = new RateIntegrator(equations, steady, initial);
    double[] prevalence = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      if (!(times[i] >= (i == 0 ? 0 : times[i - 1]))) {
        throw new IllegalArgumentException("the time " + times[i] + " is negative or out of order");
      }
      if (initial > 0 && !evolution.advanceTo(times[i])) {
        return TheoryResult.none(
            "The mean-field equations reached their limit of work at t = %s; ask for earlier times."
                .formatted(Formats.significant(evolution.time, 3)));
      }
      prevalence[i] = equations.mean(evolution.rho);
    }
    return TheoryResult.of(prevalence);
  }

  private boolean advanceTo(double end) {
    while (time < end) {
      if (atRest()) {
        rho = steady;
        time = Double.POSITIVE_INFINITY;
      } else if (evaluationsLeft <= 0) {
        return false;
      } else {
        tryStep(end);
      }
    }
    return true;
  }

  private boolean atRest() {
    return size(i -> rho[i] - steady[i]) <= restDistance;
  }

  /** Takes a step if its error is small enough, and chooses the next length from that error. */
  private void tryStep(double end) {
    double rateBound = 1.2 * fastestRate;
    double wanted = Math.min(nextLength, ChebyshevStep.longest(rateBound));
    double length = Math.min(wanted, end - time);
    ChebyshevStep step = new ChebyshevStep(length, rateBound);
    double[] next = step.take(equations, rho, rates);
    double[] nextRates = new double[rho.length];
    double nextFastestRate = equations.rates(next, nextRates);
    evaluationsLeft -= step.stages();
    double error =
        size(i -> 0.8 * (rho[i] - next[i]) + 0.4 * length * (rates[i] + nextRates[i]))
            / (TOLERANCE * equations.mean(rho));
    if (!(error <= 1)) {
      nextLength = length * (error < 100 ? 0.8 / StrictMath.cbrt(error) : 0.1);
      return;
    }
    if (length < wanted) {
      time = end;
    } else {
      time += length;
      nextLength = length * Math.min(5, 0.9 / StrictMath.cbrt(error));
    }
    rho = next;
    rates = nextRates;
    fastestRate = nextFastestRate;
  }

  /** The mean magnitude of a vector. */
  private double size(IntToDoubleFunction entry) {
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = Math.abs(entry.applyAsDouble(i));
    }
    return equations.mean(scratch);
  }
}
