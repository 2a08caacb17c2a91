package endemic.studies.sir.scan;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialSums;
import endemic.studies.outbreak.Outbreaks;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import java.util.List;
import java.util.Optional;

/**
 * The findings about one network and one seeding.
 *
 * @param peaks one for each transition of the seeding
 * @param threshold where large outbreaks begin: λc1, or λc wherever the seeds come to one node
 * @param courses one for each rate of the time courses, once they have been run
 * @param ranking of the nodes, likewise
 */
public record SeedingFindings(
    NetworkProfile network,
    Seeding seeding,
    int trials,
    TrialSums curves,
    List<TransitionPeak> peaks,
    Estimate threshold,
    SirPrediction theory,
    List<Course> courses,
    Optional<RankingTrials> ranking)
    implements NetworkFindings {

  /**
   * The mean time course at one rate, and single outbreaks there, which a figure shows beside it.
   */
  public record Course(double lambda, TrialSums curves, Optional<Outbreaks> outbreaks) {}

  public TransitionPeak peak(Transition transition) {
    return peaks.stream().filter(peak -> peak.transition() == transition).findAny().orElseThrow();
  }

  public double seedFraction() {
    return seeding.fraction(network.nodes());
  }
}
