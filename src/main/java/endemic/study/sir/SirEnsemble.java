package endemic.study.sir;

import endemic.results.Threshold;
import endemic.stats.Estimate;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;

/**
 * The networks of one size under one seeding.
 *
 * @param nodes their mean, which varies where only the largest component is kept
 * @param curves their average
 */
record SirEnsemble(List<SeedingFindings> scans, long nodes, TrialSums curves) {

  static SirEnsemble of(List<SeedingFindings> scans) {
    return new SirEnsemble(
        scans,
        Math.round(scans.stream().mapToInt(scan -> scan.network().nodes()).average().orElseThrow()),
        TrialSums.average(scans.stream().map(SeedingFindings::curves).toList()));
  }

  SeedingFindings first() {
    return scans.get(0);
  }

  Seeding seeding() {
    return first().seeding();
  }

  String name() {
    return "N = " + Formats.count(nodes);
  }

  /** Whether none of the networks has a transition. */
  boolean lacks(Transition transition) {
    return scans.stream()
        .allMatch(scan -> scan.peak(transition).status() == TransitionPeak.Status.ABSENT);
  }

  /** The peak of each network, then their mean if there are several. */
  List<Threshold> peaks(Transition transition) {
    return Threshold.withAverages(
        scans.stream()
            .map(
                scan ->
                    Threshold.measured(
                        scan.network().nodes(),
                        scan.network().realization(),
                        transition.quantity,
                        scan.peak(transition).lambda(),
                        scan.peak(transition).note()))
            .toList());
  }

  /** The last of the {@link #peaks}. */
  Estimate peak(Transition transition) {
    List<Threshold> rows = peaks(transition);
    return rows.get(rows.size() - 1).value();
  }

  /** The time courses at the rate of this index, averaged over the networks that have them. */
  Optional<TrialSums> course(int index) {
    List<TrialSums> courses =
        scans.stream()
            .filter(scan -> !scan.courses().isEmpty())
            .map(scan -> scan.courses().get(index).curves())
            .toList();
    return courses.isEmpty() ? Optional.empty() : Optional.of(TrialSums.average(courses));
  }
}
