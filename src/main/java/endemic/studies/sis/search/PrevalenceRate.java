package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import endemic.estimate.Stretches;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.studies.sis.points.ReplicaSet;
import endemic.study.Order;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The λ at which a share of the nodes is infected, with imported cases. Fresh chains measure ⟨n⟩
 * and its slope at the survey's guess, and correct that guess. If the correction is large, they
 * start again from there.
 *
 * @param lambda unknown until it has been measured
 * @param orders what it lacks
 */
public record PrevalenceRate(int percent, Estimate lambda, List<Order> orders) {
  /** With fewer infected nodes, a share says more about the imports than about the disease. */
  private static final double FEWEST_NODES = 30;

  /**
   * An error needs the fewest independent samples, and is steady with the most. Between them it
   * gets what so many flips buy.
   */
  private static final double FEWEST_SAMPLES = 12;

  private static final double MOST_SAMPLES = 100;
  private static final double FLIPS = 8e5;

  /** A rate is left out if the fewest samples would take more flips than this. */
  private static final double MOST_FLIPS = 3e7;

  /** The slope is measured over a range in which ln⟨n⟩ changes by this to either side. */
  private static final double REACH = 0.2;

  /** What the survey says of the rate, and of how long to run. */
  private record Guess(
      int percent, double x, double slope, double response, double samples, double marks) {}

  /** Empty if the network is too small for it, or too large. */
  static Optional<PrevalenceRate> of(Chains chains, SurveyCurve survey, int percent) {
    double infected = chains.network().nodes() * percent / 100.0;
    OptionalDouble x = survey.reaches(infected);
    if (infected < FEWEST_NODES || x.isEmpty()) {
      return Optional.empty();
    }
    int row = (int) survey.rows().stream().filter(one -> one.x() < x.getAsDouble()).count();
    double slope = survey.slope(row).value();
    // A sample takes two relaxation times, of about as many periods as the slope, and a period two
    // flips for each infected node.
    double flipsPerSample = 4 * slope * infected;
    double samples = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, FLIPS / flipsPerSample));
    // A chain much shorter than the survey's might miss a group that switches slowly.
    Guess guess =
        new Guess(
            percent,
            x.getAsDouble(),
            slope,
            survey.response(row),
            samples,
            survey.rows().get(row).marks() / 2);
    return slope > 0 && FEWEST_SAMPLES * flipsPerSample < MOST_FLIPS
        ? Optional.of(from(chains, guess, guess.x))
        : Optional.empty();
  }

  private static PrevalenceRate from(Chains chains, Guess guess, double x) {
    double reach = REACH / guess.slope;
    List<ReplicaSet> sets = chains.across(ChainSpec.Use.PREVALENCE, x - reach, x + reach, 2);
    if (!sets.stream().allMatch(ReplicaSet::isMeasured)) {
      return new PrevalenceRate(
          guess.percent,
          Estimate.UNKNOWN,
          sets.stream()
              .flatMap(
                  set ->
                      chains.grow(set, 1, Math.max(Survey.FIRST_MARKS, guess.marks / sets.size())))
              .toList());
    }
    Survey.Window window = new Survey.Window(x - reach, x + reach, sets);
    Stretches middle = sets.get(sets.size() / 2).stretches();
    // A chain that is much too short fluctuates little, and seems to hold many samples.
    double samples =
        Math.min(
            middle.samples(),
            middle.duration() / (guess.slope * chains.settings().model().infectionTime()));
    Estimate off =
        offset(window, chains.network().nodes() * guess.percent / 100.0, guess.slope / 4);
    double forSamples = guess.samples / samples;
    if (forSamples <= 1 && Math.abs(off.value()) > reach + 2 * off.error()) {
      return from(chains, guess, x + off.value());
    }
    // An error from few samples is itself uncertain, and is widened as by Student's t. The slope's
    // own error adds about 15%.
    // A chain that has missed a rare quiet spell fluctuates less than the survey did.
    double error = Math.max(off.error(), guess.response / Math.sqrt(samples));
    Estimate found =
        new Estimate(x + off.value(), error * (1.15 + 4 / Math.max(FEWEST_SAMPLES, samples))).exp();
    double growth =
        Chains.growth(
            Math.max(Math.min(2, forSamples), found.shortfall(chains.settings().targetError())));
    return new PrevalenceRate(
        guess.percent,
        found,
        sets.stream().flatMap(set -> chains.grow(set, 1, set.marks() * growth)).toList());
  }

  /**
   * From the middle of a window to where ⟨n⟩ is some number, along the half of the window on that
   * side.
   */
  private static Estimate offset(Survey.Window window, double infected, double leastSlope) {
    double rise = StrictMath.log(infected / window.mean(1));
    int half = rise > 0 ? 1 : 0;
    double slope = Math.max(leastSlope, window.slope(half));
    double share = Math.abs(rise) / slope / ((window.high() - window.low()) / 2);
    double error =
        (1 - share) * window.infected(1).relativeError()
            + share * window.infected(2 * half).relativeError();
    // A slow group that is on in one half only makes that half steep by chance.
    double gentler = Math.max(leastSlope, Math.min(slope, window.slope(1 - half)));
    return new Estimate(
        rise / slope,
        Math.max(error, window.infected(1).relativeError()) / Math.sqrt(slope * gentler));
  }
}
