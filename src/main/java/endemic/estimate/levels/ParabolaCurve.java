package endemic.estimate.levels;

import java.util.List;

/**
 * Parabolas through the logarithms of the mean and of χ as measured at each point. They assume
 * nothing but smoothness, and need chains that each pass through all of their states many times.
 */
final class ParabolaCurve implements ResponseCurve {
  private static final int TERMS = 3;

  private final double[] u;
  private final double[] logMean;
  private final double[] logDispersion;

  /** Points weigh by the given numbers, such as their lengths, and not by their noisy errors. */
  private final double[] weights;

  ParabolaCurve(double[] u, double[] weights, List<LevelSums> sums) {
    this.u = u;
    this.weights = weights;
    NormalEquations means = new NormalEquations(TERMS);
    NormalEquations dispersions = new NormalEquations(TERMS);
    for (int point = 0; point < u.length; point++) {
      double[] moments = sums.get(point).moments();
      double mean = moments[1] / moments[0];
      double[] powers = NormalEquations.powers(u[point], TERMS);
      double weight = weights[point];
      means.add(powers, weight, weight * StrictMath.log(mean));
      dispersions.add(powers, weight, weight * StrictMath.log(sums.get(point).dispersion()));
    }
    logMean = means.solve();
    logDispersion = dispersions.solve();
  }

  @Override
  public Value at(double at) {
    return new Value(
        StrictMath.exp(NormalEquations.polynomial(logMean, at)),
        StrictMath.exp(NormalEquations.polynomial(logDispersion, at)));
  }

  @Override
  public ResponseCurve refit(List<LevelSums> sums) {
    return new ParabolaCurve(u, weights, sums);
  }
}
