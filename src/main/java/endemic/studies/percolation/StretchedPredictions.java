package endemic.studies.percolation;

import endemic.theory.merging.StretchedMerging;
import java.util.List;
import java.util.Optional;

/** The scaling theory for a stretched-exponential degree distribution. */
record StretchedPredictions(StretchedMerging theory) implements ScalingTheory {

  @Override
  public double at(Formula formula, double ka) {
    if (ka < theory.minDegree()) {
      return Double.NaN;
    }
    return switch (formula) {
      case ACTIVE -> theory.active(ka);
      case S2 -> theory.s2(ka);
      case OMEGA -> theory.omega(ka);
      case CONTACT_DEGREE -> theory.contactDegree(ka);
      case ACTIVE_NEIGHBOURS -> theory.activeNeighbours(ka);
      default -> Double.NaN;
    };
  }

  @Override
  public Optional<Equation> giantCluster() {
    return Optional.of(new Equation(Formula.S2, "C17"));
  }

  @Override
  public double asymptoticDistance(int degree) {
    return theory.peerDistance(degree);
  }

  @Override
  public List<Prediction> thresholds(long nodes, double maxDegree, double a) {
    return List.of(
        new Prediction("active_degree_c", theory.threshold(maxDegree), "Eq. D1"),
        new Prediction("sis_threshold", theory.sisThreshold(maxDegree, a), "Eq. D2"),
        new Prediction(
            "sis_threshold_leading", theory.asymptoticSisThreshold(maxDegree, a), "Eq. D3"),
        new Prediction(
            "sis_threshold_asymptotic",
            theory.asymptoticSisThreshold(theory.maxDegree((double) nodes), a),
            "Eq. D4, from N alone"));
  }
}
