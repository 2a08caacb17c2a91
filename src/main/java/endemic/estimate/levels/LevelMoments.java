package endemic.estimate.levels;

import java.util.List;

/** The mean and the variance of a count while it is at one level, as cubics in u. */
final class LevelMoments {
  private static final int TERMS = 4;

  /** A stay of this length counts as one more independent look at the level. */
  private static final double STAY = 20;

  private final double[] mean;
  private final double[] variance;

  /** Weighs each point by its time. Few visits pull the cubics towards constants. */
  LevelMoments(int level, double[] u, List<LevelSums> sums) {
    NormalEquations first = damped(level, sums);
    for (int point = 0; point < u.length; point++) {
      LevelSums seen = sums.get(point);
      first.add(NormalEquations.powers(u[point], TERMS), seen.time(level), seen.count(level));
    }
    mean = first.solve();
    NormalEquations second = damped(level, sums);
    for (int point = 0; point < u.length; point++) {
      LevelSums seen = sums.get(point);
      double centre = NormalEquations.polynomial(mean, u[point]);
      double squares =
          seen.squaredCount(level) + centre * (centre * seen.time(level) - 2 * seen.count(level));
      second.add(NormalEquations.powers(u[point], TERMS), seen.time(level), squares);
    }
    variance = second.solve();
  }

  private static NormalEquations damped(int level, List<LevelSums> sums) {
    double time = 1e-9;
    double visits = 1;
    for (LevelSums seen : sums) {
      time += seen.time(level);
      visits += seen.ups(level) + seen.downs(level) + seen.time(level) / STAY;
    }
    NormalEquations equations = new NormalEquations(TERMS);
    equations.pull(0, 1e-12, LevelCounter.height(level));
    for (int term = 1; term < TERMS; term++) {
      equations.pull(term, time / visits, 0);
    }
    return equations;
  }

  double mean(double u) {
    return Math.max(1, NormalEquations.polynomial(mean, u));
  }

  double variance(double u) {
    return Math.max(0, NormalEquations.polynomial(variance, u));
  }
}
