package endemic.theory.meanfield;

import endemic.graph.Degrees;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One round of {@link ReinfectionFit}, as in Figs. 5 and 6 of Wei and Wang 2020.
 *
 * @param pi from Eq. 7 with a trial a, fitted to the degrees below a limit
 * @param predictedA from Eq. 10 with that Π
 */
public record ReinfectionTrial(double pi, double predictedA) {

  /** Both are NaN if no degree below the limit has a density above 0. */
  public static ReinfectionTrial of(
      DegreeDensities simulated, double lambda, double trialA, int degreeLimit) {
    Degrees degrees = simulated.degrees();
    double scale = lambda * simulated.theta();
    OptionalDouble logPi =
        IntStream.range(0, degrees.runs())
            .filter(
                run ->
                    degrees.degree(run) > 0
                        && degrees.degree(run) < degreeLimit
                        && simulated.rho()[run] > 0)
            .mapToDouble(
                run ->
                    StrictMath.log(simulated.rho()[run] / (scale * degrees.degree(run)))
                        - trialA * lambda * lambda * degrees.degree(run))
            .average();
    double pi = StrictMath.exp(logPi.orElse(Double.NaN));
    return new ReinfectionTrial(
        pi,
        pi > 0 && Double.isFinite(pi) ? new WeiWang(degrees).solveForA(pi, lambda) : Double.NaN);
  }
}
