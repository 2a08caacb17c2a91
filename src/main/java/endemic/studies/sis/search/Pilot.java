package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.studies.sis.points.PointChain;
import endemic.studies.sis.points.ReplicaSet;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.toolkit.InfectionRates;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells whether chains mix under a boundary. At rates from where activity persists up to the end of
 * the survey, chains start from a lone infection and from a {@link HighStart}. They double in
 * length until they agree, or until one is seen to be stuck. They are the same for every seed, and
 * so is the verdict.
 */
final class Pilot {
  private static final double SPACING = StrictMath.log(2) / 4;

  /** Two from each extreme, so that one lucky start does not decide. */
  private static final int CHAINS = 4;

  /**
   * On more nodes, chains are dear and meet many groups each, so there is one from each extreme.
   */
  private static final int LARGE = 200_000;

  /**
   * A chain is apart if its mean is below the highest by more than the fluctuation of n within a
   * chain, and by this share.
   */
  private static final double APART = 0.05;

  /**
   * It is stuck if it has been apart for so many infections and so many steps, and has stopped
   * growing.
   */
  private static final double STUCK_TIME = 200;

  private static final double STUCK_STEPS = 4e5;

  /** Near a transition n drifts slowly, so the gap must also be so many errors of the two means. */
  private static final double STUCK_ERRORS = 6;

  /** The error of a chain's mean comes from so many parts of its second half. */
  private static final int PARTS = 6;

  private Pilot() {}

  static boolean hasFailed(Chains chains, Boundary boundary) {
    return chains.of(ChainSpec.Use.PILOT, boundary).anyMatch(set -> isStuck(set, chains));
  }

  private static double mean(double[] sums) {
    return sums[1] / sums[0];
  }

  /** The chains whose second half is apart. */
  private static IntStream apart(ReplicaSet set) {
    List<double[]> late = set.sums(0.5, 1);
    double[] highest = Collections.max(late, Comparator.comparingDouble(Pilot::mean));
    double deviation = Math.sqrt(highest[2] / highest[0] - mean(highest) * mean(highest));
    double least = mean(highest) - Math.max(deviation, APART * mean(highest));
    return IntStream.range(0, late.size()).filter(chain -> mean(late.get(chain)) < least);
  }

  private static boolean isStuck(ReplicaSet set, Chains chains) {
    if (set.length() * PointChain.STEPS_PER_MARK < STUCK_STEPS) {
      return false;
    }
    List<double[]> early = set.sums(0.25, 0.5);
    List<double[]> late = set.sums(0.5, 1);
    int highest = late.indexOf(Collections.max(late, Comparator.comparingDouble(Pilot::mean)));
    double slowest = STUCK_TIME * chains.settings().model().infectionTime();
    return apart(set)
        .filter(chain -> late.get(chain)[0] > slowest)
        .filter(chain -> mean(late.get(chain)) < (1 + APART) * mean(early.get(chain)))
        .anyMatch(chain -> lateMean(set, highest).exceeds(lateMean(set, chain), STUCK_ERRORS));
  }

  private static Estimate lateMean(ReplicaSet set, int chain) {
    return Jackknife.of(
        IntStream.range(PARTS, 2 * PARTS)
            .mapToObj(part -> set.sums(0.5 * part / PARTS, 0.5 * (part + 1) / PARTS).get(chain))
            .toList(),
        Pilot::mean);
  }

  /** The end once all rates agree. */
  static Round next(Chains chains, Boundary boundary, SurveyCurve survey) {
    double low = survey.activeFrom() + SPACING / 4;
    // Contacts in time are dear at high rates, where each chain takes several whole periods.
    double high =
        chains.settings().model().hasTimedContacts()
            ? Math.min(survey.end(), low + 1.5 * SPACING)
            : survey.end();
    int count = chains.network().largestComponent() > LARGE ? 2 : CHAINS;
    List<Order> orders =
        DoubleStream.iterate(high, x -> x == high || x > low, x -> x - SPACING)
            .mapToObj(
                x -> chains.of(ChainSpec.of(ChainSpec.Use.PILOT, boundary, InfectionRates.at(x))))
            .filter(
                set ->
                    !set.isMeasured()
                        || (apart(set).findAny().isPresent() && set.marks() < chains.mostMarks()))
            .flatMap(set -> set.order(count, Math.max(Survey.FIRST_MARKS, 2 * set.length())))
            .toList();
    return SearchRound.of("test of mixing", orders, 0);
  }
}
