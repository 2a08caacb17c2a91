package endemic.estimate.levels;

import endemic.estimate.ResponseCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The stationary law of a count at every λ of a window, from the level crossings of all its chains.
 *
 * <p>In any stationary process as many moves go up from level m as come down from m + 1, so P(m +
 * 1)/P(m) is the ratio of those two rates. That holds whether or not the count is Markovian. The
 * rates are local, so a chain measures those of the levels that it visits without having to switch
 * between the nearly empty and the active state, and they change slowly with λ, so the chains of a
 * window can be pooled.
 */
final class LevelCurve {
  /**
   * Two levels are linked by so many moves each way. Those beyond the linked ones join the last.
   */
  private static final int FEWEST_MOVES = 4;

  /** The most of all flips that may lie at such levels. */
  private static final double MOST_LEFT_OUT = 0.15;

  /** How far a level's slope may lie from its prior, as a share of its value. */
  private static final double SLOPE_FREEDOM = 0.7;

  /** Measured on power-law networks; it is 1 on a complete graph. */
  private static final double RESPONSE_EXPONENT = 1.15;

  private final double[] u;
  private final List<LevelRates.Prior> priors;
  private final List<LevelRates> rates = new ArrayList<>();
  private final List<LevelMoments> moments = new ArrayList<>();

  private LevelCurve(
      double[] u, List<LevelSums> sums, List<LevelRates> start, List<LevelRates.Prior> priors) {
    this.u = u;
    this.priors = priors;
    for (int i = 0; i < start.size(); i++) {
      rates.add(start.get(i).fit(u, sums, priors.get(i)));
      moments.add(new LevelMoments(start.get(i).level(), u, sums));
    }
  }

  /** Empty if the chains keep to separate ranges of levels, whose weights are then unknown. */
  static Optional<LevelCurve> of(double[] u, double halfWidth, List<LevelSums> seen) {
    int[] range = busiestRange(LevelSums.sum(seen));
    if (share(LevelSums.sum(seen), range[0], range[1]) < 1 - MOST_LEFT_OUT) {
      return Optional.empty();
    }
    List<LevelSums> sums = seen.stream().map(point -> point.within(range[0], range[1])).toList();
    LevelSums all = LevelSums.sum(sums);
    // The rates around a single hub bend most: by about 3 (Δ ln λ)².
    LevelRates.Prior vague =
        new LevelRates.Prior(0, 5, halfWidth, 0.02 + 5 * halfWidth * halfWidth);
    List<LevelRates> free =
        IntStream.rangeClosed(range[0], range[1])
            .mapToObj(m -> LevelRates.guess(m, m < range[1], m > range[0], all).fit(u, sums, vague))
            .toList();
    return Optional.of(new LevelCurve(u, sums, free, proportionalSlopes(free, all, vague)));
  }

  /** Of the ranges of levels that are linked by moves both ways, the one with the most flips. */
  private static int[] busiestRange(LevelSums all) {
    int[] best = {0, 0};
    int first = 0;
    for (int last = 0; last < all.levels(); last++) {
      if (last > 0 && (Math.min(all.ups(last - 1), all.downs(last)) < FEWEST_MOVES)) {
        first = last;
      }
      if (share(all, first, last) >= share(all, best[0], best[1])) {
        best = new int[] {first, last};
      }
    }
    return best;
  }

  /** Of all flips. */
  private static double share(LevelSums all, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToDouble(all::count).sum() / all.moments()[1];
  }

  /**
   * In a branching process a level's drift answers to λ in proportion to its height, and on
   * networks with hubs a little faster. That power, fitted to all levels, is the prior of each. A
   * slope changes by about itself over a unit of ln λ.
   */
  private static List<LevelRates.Prior> proportionalSlopes(
      List<LevelRates> free, LevelSums all, LevelRates.Prior vague) {
    NormalEquations line = new NormalEquations(1);
    line.pull(0, 1e-9, 0);
    for (LevelRates level : free) {
      double[] response = {response(LevelCounter.height(level.level()))};
      line.add(response, level.slopeWeight(), level.slopeWeight() * level.slope());
    }
    double scale = Math.max(0, line.solve()[0]);
    double typical = response(all.moments()[2] / all.moments()[1]);
    return free.stream()
        .map(level -> response(LevelCounter.height(level.level())))
        .map(
            response ->
                new LevelRates.Prior(
                    scale * response,
                    (SLOPE_FREEDOM * scale + 0.3 / typical) * (response + 0.1 * typical),
                    vague.driftBendWidth() * (scale * response + 0.05),
                    vague.rateBendWidth()))
        .toList();
  }

  private static double response(double height) {
    return FastMath.pow(height, RESPONSE_EXPONENT);
  }

  /** The same levels with the same priors, fitted to other sums. */
  LevelCurve refit(List<LevelSums> sums) {
    int first = rates.get(0).level();
    int last = rates.get(rates.size() - 1).level();
    return new LevelCurve(
        u, sums.stream().map(point -> point.within(first, last)).toList(), rates, priors);
  }

  ResponseCurve.Value at(double at) {
    double[] logWeights = new double[rates.size()];
    double largest = 0;
    double upFromBelow = rates.get(0).at(at).up();
    for (int i = 1; i < logWeights.length; i++) {
      LevelRates.Logs logs = rates.get(i).at(at);
      logWeights[i] = logWeights[i - 1] + upFromBelow - logs.down();
      largest = Math.max(largest, logWeights[i]);
      upFromBelow = logs.up();
    }
    double total = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < logWeights.length; i++) {
      double weight = FastMath.exp(logWeights[i] - largest);
      double mean = moments.get(i).mean(at);
      total += weight;
      first += weight * mean;
      second += weight * (mean * mean + moments.get(i).variance(at));
    }
    return new ResponseCurve.Value(first / total, second / first - first / total);
  }
}
