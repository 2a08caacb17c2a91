package endemic.studies.sir.results;

import endemic.results.Threshold;
import endemic.studies.sir.scan.Seeding;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.Transition;
import java.util.ArrayList;
import java.util.List;

/** The rows of {@code thresholds.csv} that theory gives for one network and one seeding. */
final class PredictedTransitions {
  /** The one row that does not depend on the run's seeds. */
  static final String SINGLE_SEED = "single_seed";

  private static final String PAPER = ", Hasegawa and Nemoto 2016, Eq. ";
  private static final String UNEQUAL =
      "left out: the theory needs equal rates on all nodes and edges, in both directions";
  private static final String NOT_EXPONENTIAL =
      "left out: the theory needs an exponential infectious period";

  private PredictedTransitions() {}

  static List<Threshold> of(SeedingFindings scan) {
    SirPrediction theory = scan.theory();
    if (!theory.hasFinalState()) {
      return List.of(scan.predicted(SINGLE_SEED, Double.NaN, UNEQUAL));
    }
    List<Threshold> rows = new ArrayList<>(List.of(singleSeed(scan)));
    if (theory.hasSupernodes() && theory.hasCurves()) {
      double first = theory.firstTransition();
      String source =
          theory.hasOutbreaks() ? "λc1 of a random regular network" + PAPER + 26 : NOT_EXPONENTIAL;
      rows.add(
          scan.predicted(
              "supernode_c1", first, first == 0 ? Transition.REMOVED.absence() : source));
      double leading = theory.singleSeed() - theory.leadingGap();
      if (first > 0 && leading > 0) {
        String order = "λc1 to leading order in the seed fraction" + PAPER + 27;
        rows.add(scan.predicted("gap_law_c1", leading, order));
      }
    }
    if (!(scan.seeding() instanceof Seeding.Named)) {
      rows.add(second(scan, "edge_based_c2", "λc2 of a random network with these degrees"));
    }
    if (theory.hasMasterEquations()) {
      rows.add(second(scan, "ame_c2", "λc2 of a random regular network" + PAPER + 16));
    }
    return rows;
  }

  private static Threshold singleSeed(SeedingFindings scan) {
    double lambda = scan.theory().singleSeed();
    String source = "λc of a random network with these degrees" + PAPER + 1;
    String remark = scan.theory().hasOutbreaks() ? "" : ", at equal transmissibility";
    String none = "a random network with these degrees has no global outbreak";
    return Double.isFinite(lambda)
        ? scan.predicted(SINGLE_SEED, lambda, source + remark)
        : scan.predicted(SINGLE_SEED, Double.NaN, none);
  }

  private static Threshold second(SeedingFindings scan, String quantity, String source) {
    double lambda = scan.theory().secondTransition();
    return scan.predicted(
        quantity, lambda, lambda == 0 ? Transition.SUSCEPTIBLE.absence() : source);
  }
}
