package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.studies.sir.scan.Seeding;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.Transition;
import endemic.study.toolkit.Ensemble;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The ensembles of one seeding by rising size, and what finite-size scaling makes of them.
 *
 * @param crossings one for each transition that has fractal exponents to compare
 */
record SizeSeries(Seeding seeding, List<SirEnsemble> ensembles, List<Crossing> crossings) {

  /** One series for each seeding that has findings. */
  static List<SizeSeries> of(List<Seeding> seedings, List<SeedingFindings> scans) {
    return seedings.stream()
        .map(seeding -> scans.stream().filter(scan -> scan.seeding().equals(seeding)).toList())
        .filter(ofSeeding -> !ofSeeding.isEmpty())
        .map(SizeSeries::of)
        .toList();
  }

  private static SizeSeries of(List<SeedingFindings> scans) {
    List<SirEnsemble> ensembles = Ensemble.bySize(scans).stream().map(SirEnsemble::of).toList();
    Seeding seeding = scans.get(0).seeding();
    // One seed's epidemic often dies out, and those trials keep the mean S_max in proportion to N.
    List<Crossing> crossings =
        Transition.of(seeding).stream()
            .filter(transition -> ensembles.size() > 1)
            .filter(transition -> !(seeding.isSingle() && transition == Transition.SUSCEPTIBLE))
            .map(transition -> Crossing.find(transition, ensembles))
            .toList();
    return new SizeSeries(seeding, ensembles, crossings);
  }

  SirEnsemble largest() {
    return ensembles.get(ensembles.size() - 1);
  }

  /** The λ at which the fractal exponent of the two largest sizes has its critical value. */
  Estimate rateAt(double psi, Transition transition) {
    return largest().lacks(transition)
        ? Estimate.UNKNOWN
        : FractalExponent.between(ensembles.get(ensembles.size() - 2), largest(), transition)
            .rateAt(psi, transition.direction);
  }

  /**
   * The first that is known of: the rate at a given ψ, the crossing, the largest networks' peak.
   */
  Estimate best(Transition transition, OptionalDouble psi) {
    List<Estimate> ofSeries = new ArrayList<>();
    for (Crossing crossing : crossings) {
      if (crossing.transition() == transition) {
        psi.ifPresent(value -> ofSeries.add(rateAt(value, transition)));
        ofSeries.add(crossing.lambda());
      }
    }
    return ofSeries.stream()
        .filter(Estimate::isKnown)
        .findFirst()
        .orElse(largest().peak(transition));
  }
}
