package endemic.studies.percolation;

import endemic.graph.Graph;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.theory.merging.PowerLawMerging;
import endemic.theory.merging.StretchedMerging;
import endemic.theory.merging.TreeDistance;
import java.util.Optional;

/**
 * The predictions of Castellano and Pastor-Satorras 2020 for an experiment's degree distribution,
 * which is one of their two or neither. What they do not cover is NaN.
 */
record ScalingTheory(Optional<PowerLawMerging> powerLaw, Optional<StretchedMerging> stretched) {
  static final ScalingTheory NONE = new ScalingTheory(Optional.empty(), Optional.empty());
  static final String PAPER = "Castellano and Pastor-Satorras 2020";

  /** The predictions that depend on kₐ. Each is a column of {@code averages.csv}. */
  enum Formula {
    ACTIVE,
    NON_ISOLATED,
    ISOLATED_LONG_RANGE,
    ISOLATED_LONG_RANGE_ASYMPTOTIC,
    S1,
    S1_ASYMPTOTIC,
    S2,
    S2_ASYMPTOTIC,
    OMEGA,
    CONTACT_DEGREE,
    ACTIVE_NEIGHBOURS
  }

  static ScalingTheory of(Settings settings) {
    double gamma = parameter(settings, "power-law", "network.gamma");
    double beta = parameter(settings, "stretched-exponential", "network.beta");
    if (!(gamma > 2 || (beta > 0 && beta < 1))) {
      return NONE;
    }
    int minDegree = settings.integer("network.min-degree", 1, Graph.MAX_NODES);
    return gamma > 2
        ? new ScalingTheory(Optional.of(new PowerLawMerging(gamma, minDegree)), Optional.empty())
        : new ScalingTheory(Optional.empty(), Optional.of(new StretchedMerging(beta, minDegree)));
  }

  private static double parameter(Settings settings, String type, String key) {
    return settings.is("network.type", type) ? settings.number(key, AllowedRange.ANY) : Double.NaN;
  }

  double at(Formula formula, double ka) {
    return powerLaw
        .filter(law -> ka >= law.minDegree())
        .map(law -> at(law, formula, ka))
        .or(() -> stretched.filter(law -> ka >= law.minDegree()).map(law -> at(law, formula, ka)))
        .orElse(Double.NaN);
  }

  private static double at(PowerLawMerging law, Formula formula, double ka) {
    return switch (formula) {
      case ACTIVE -> law.active(ka);
      case NON_ISOLATED -> law.nonIsolated(ka);
      case ISOLATED_LONG_RANGE -> law.isolatedLongRange(ka);
      case ISOLATED_LONG_RANGE_ASYMPTOTIC -> law.isolatedLongRangeAsymptotic(ka);
      case S1 -> law.s1(ka);
      case S1_ASYMPTOTIC -> law.s1Asymptotic(ka);
      case S2 -> law.s2(ka);
      case S2_ASYMPTOTIC -> law.s2Asymptotic(ka);
      case OMEGA -> law.omega(ka);
      case CONTACT_DEGREE -> law.contactDegree(ka);
      case ACTIVE_NEIGHBOURS -> law.activeNeighbours(ka);
    };
  }

  private static double at(StretchedMerging law, Formula formula, double ka) {
    return switch (formula) {
      case ACTIVE -> law.active(ka);
      case S2 -> law.s2(ka);
      case OMEGA -> law.omega(ka);
      case CONTACT_DEGREE -> law.contactDegree(ka);
      case ACTIVE_NEIGHBOURS -> law.activeNeighbours(ka);
      default -> Double.NaN;
    };
  }

  /** The prediction for the giant cluster at feasible sizes. */
  Formula giantCluster() {
    return powerLaw
        .map(law -> law.hasDistantHubs() ? Formula.S1 : Formula.ACTIVE)
        .orElse(Formula.S2);
  }

  /** The exponent of kₐ in that prediction, where it is a power law. */
  double giantExponent() {
    return powerLaw.map(PowerLawMerging::giantExponent).orElse(Double.NaN);
  }

  /** d(k) in the infinite network, Eq. B6. */
  double infiniteDistance(int degree) {
    return powerLaw
        .map(law -> TreeDistance.ofPowerLaw(degree, law.gamma(), (int) law.minDegree()))
        .orElse(Double.NaN);
  }

  /** d(k) at large k, Eq. B9 or C12. */
  double asymptoticDistance(int degree) {
    return powerLaw
        .map(law -> law.peerDistance(degree))
        .or(() -> stretched.map(law -> law.peerDistance(degree)))
        .orElse(Double.NaN);
  }
}
