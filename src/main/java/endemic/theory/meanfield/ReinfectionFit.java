package endemic.theory.meanfield;

import endemic.support.Formats;
import endemic.theory.TheoryResult;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Π and a of Wei and Wang 2020, by the iteration in their appendix. With a trial a, Eq. 7 fitted to
 * ln ρₖ of the small degrees gives Π; with that Π, Eq. 10 at the simulated threshold gives the next
 * a.
 */
public record ReinfectionFit(double pi, double a, int iterations) {
  /** The paper's k_u: the degrees below it are fitted. */
  public static final int PAPER_DEGREE_LIMIT = 10;

  private static final double FIRST_TRIAL = 0.5;
  private static final double TOLERANCE = 1e-10;
  private static final int MAX_ITERATIONS = 500;

  static TheoryResult<ReinfectionFit> of(
      WeiWang theory, DegreeDensities simulated, double lambda, int degreeLimit) {
    IntUnaryOperator degree = simulated.degrees()::degree;
    int[] runs =
        IntStream.range(0, simulated.rho().length)
            .filter(run -> degree.applyAsInt(run) > 0 && degree.applyAsInt(run) < degreeLimit)
            .filter(run -> simulated.rho()[run] > 0)
            .toArray();
    double theta = simulated.theta();
    if (runs.length == 0 || !(theta > 0 && lambda > 0)) {
      return new TheoryResult.NotApplicable<>(
          "Π and a cannot be fitted: no degree below " + degreeLimit + " has a density above 0.");
    }
    double meanDegree = Arrays.stream(runs).map(degree).average().orElseThrow();
    // Below ⟨k³⟩/⟨k²⟩ the iteration contracts for every a > 0. Above, it may find a false solution.
    if (simulated.degrees().average(k -> (double) k * k * (k - meanDegree)) <= 0) {
      return new TheoryResult.NotApplicable<>(
          "Π and a cannot be told apart: the degrees below %s are not small against the others."
              .formatted(degreeLimit));
    }
    double logPiAtZero =
        Arrays.stream(runs)
                .mapToDouble(
                    run -> simulated.rho()[run] / (lambda * degree.applyAsInt(run) * theta))
                .map(StrictMath::log)
                .sum()
            / runs.length;
    return iterate(theory, lambda, logPiAtZero, lambda * lambda * meanDegree);
  }

  /** The least-squares ln Π falls from {@code logPiAtZero} with the trial a, along a line. */
  private static TheoryResult<ReinfectionFit> iterate(
      WeiWang theory, double lambda, double logPiAtZero, double slope) {
    double a = FIRST_TRIAL;
    for (int iteration = 1; iteration <= MAX_ITERATIONS && Double.isFinite(a); iteration++) {
      double trial = a;
      double pi = StrictMath.exp(logPiAtZero - slope * trial);
      a = theory.solveForA(pi, lambda);
      if (Math.abs(a - trial) <= TOLERANCE) {
        return a > 100 * TOLERANCE
            ? TheoryResult.of(new ReinfectionFit(pi, a, iteration))
            : new TheoryResult.NotApplicable<>(
                "Wei and Wang's iteration ends at a = %s, and the theory needs a > 0."
                    .formatted(Formats.significant(a, 3)));
      }
    }
    return new TheoryResult.NotConverged<>(
        "Wei and Wang's iteration for Π and a does not converge.");
  }
}
