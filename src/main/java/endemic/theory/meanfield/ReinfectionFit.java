package endemic.theory.meanfield;

import endemic.graph.Degrees;
import endemic.support.Formats;
import endemic.theory.TheoryResult;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Π and a of Wei and Wang 2020, by the iteration in their appendix. With a trial a, Eq. 7 fitted to
 * ln ρₖ of the small degrees gives Π; with that Π, Eq. 10 at the simulated threshold gives the next
 * a.
 */
public record ReinfectionFit(double pi, double a) {
  public static final double FIRST_TRIAL = 0.5;
  private static final double TOLERANCE = 1e-10;
  private static final int MAX_ITERATIONS = 500;

  /**
   * From the densities at the threshold λ, of which those of the degrees below a limit are fitted.
   */
  public static TheoryResult<ReinfectionFit> of(
      DegreeDensities simulated, double lambda, int limit) {
    OptionalDouble meanDegree =
        fittedRuns(simulated, limit).map(simulated.degrees()::degree).average();
    if (meanDegree.isEmpty() || !(lambda > 0)) {
      return TheoryResult.none(
          "Π and a cannot be fitted: no degree below " + limit + " has a density above 0.");
    }
    // Below ⟨k³⟩/⟨k²⟩ the iteration contracts for every a > 0. Above, it may find a false solution.
    if (simulated.degrees().average(k -> (double) k * k * (k - meanDegree.getAsDouble())) <= 0) {
      return TheoryResult.none(
          "Π and a cannot be told apart: the degrees below %s are not small against the others."
              .formatted(limit));
    }
    double trial = FIRST_TRIAL;
    for (int i = 0; i < MAX_ITERATIONS && Double.isFinite(trial); i++) {
      ReinfectionFit next = round(simulated, lambda, limit, trial);
      if (Math.abs(next.a - trial) <= TOLERANCE) {
        return next.a > 100 * TOLERANCE
            ? TheoryResult.of(next)
            : TheoryResult.none(
                "Wei and Wang's iteration ends at a = %s, and the theory needs a > 0."
                    .formatted(Formats.significant(next.a, 3)));
      }
      trial = next.a;
    }
    return TheoryResult.none("Wei and Wang's iteration for Π and a does not converge.");
  }

  /** One round from a trial a, as in their Figs. 5 and 6. NaN if there is no degree to fit. */
  public static ReinfectionFit round(
      DegreeDensities simulated, double lambda, int limit, double trial) {
    double scale = lambda * simulated.theta();
    IntToDoubleFunction logPi =
        run -> {
          int k = simulated.degrees().degree(run);
          return StrictMath.log(simulated.rho()[run] / (scale * k)) - trial * lambda * lambda * k;
        };
    double pi =
        StrictMath.exp(
            fittedRuns(simulated, limit).mapToDouble(logPi).average().orElse(Double.NaN));
    boolean solvable = pi > 0 && Double.isFinite(pi);
    return new ReinfectionFit(
        pi, solvable ? new WeiWang(simulated.degrees()).solveForA(pi, lambda) : Double.NaN);
  }

  private static IntStream fittedRuns(DegreeDensities simulated, int limit) {
    Degrees degrees = simulated.degrees();
    return IntStream.range(0, degrees.runs())
        .filter(run -> degrees.degree(run) > 0 && degrees.degree(run) < limit)
        .filter(run -> simulated.rho()[run] > 0);
  }
}
