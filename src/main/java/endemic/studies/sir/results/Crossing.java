package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.studies.sir.scan.Transition;
import java.util.List;

/**
 * The λ at which the fractal exponent is the same for all sizes, and the exponents there: Hasegawa
 * and Nemoto 2016, Eqs. 19 and 20.
 *
 * @param beta the exponent of the order parameter
 * @param note what qualifies the values or explains their absence, or empty
 */
record Crossing(Transition transition, Estimate lambda, Estimate psi, Estimate beta, String note) {
  private static final int FEWEST_SIZES = 3;

  static Crossing find(Transition transition, List<SirEnsemble> ensembles) {
    if (ensembles.get(ensembles.size() - 1).lacks(transition)) {
      return missing(transition, transition.absence());
    }
    if (ensembles.size() < FEWEST_SIZES) {
      return missing(transition, "a crossing needs three sizes");
    }
    String unclear =
        "the curves of ψ_%s do not cross clearly within the grid; raise sir.trials, spread the sizes wider or extend lambda"
            .formatted(transition.letter);
    return new CrossingSearch(transition, ensembles).find().orElse(missing(transition, unclear));
  }

  private static Crossing missing(Transition transition, String note) {
    return new Crossing(transition, Estimate.UNKNOWN, Estimate.UNKNOWN, Estimate.UNKNOWN, note);
  }
}
