package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialSums;
import endemic.studies.sir.scan.Seeding;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.Transition;
import endemic.studies.sir.scan.TransitionPeak;
import endemic.study.toolkit.Ensemble;

/**
 * The networks of one size under one seeding.
 *
 * @param curves their average
 */
record SirEnsemble(Ensemble<SeedingFindings> size, TrialSums curves) {

  static SirEnsemble of(Ensemble<SeedingFindings> size) {
    return new SirEnsemble(
        size, TrialSums.average(size.members().stream().map(SeedingFindings::curves).toList()));
  }

  long nodes() {
    return size.nodes();
  }

  Seeding seeding() {
    return size.first().seeding();
  }

  double seedFraction() {
    return seeding().fraction((double) nodes());
  }

  /** That of the first network. */
  SirPrediction theory() {
    return size.first().theory();
  }

  /** The share of the nodes that are not immune. */
  double share() {
    return size.mean(scan -> scan.theory().share());
  }

  /** Whether none of the networks has a transition. */
  boolean lacks(Transition transition) {
    return size.members().stream()
        .allMatch(scan -> scan.peak(transition).status() == TransitionPeak.Status.ABSENT);
  }

  Estimate peak(Transition transition) {
    return size.average(scan -> scan.peak(transition).lambda());
  }
}
