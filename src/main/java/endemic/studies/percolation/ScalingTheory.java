package endemic.studies.percolation;

import endemic.graph.Graph;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.theory.merging.PowerLawMerging;
import endemic.theory.merging.StretchedMerging;
import java.util.List;
import java.util.Optional;

/**
 * The predictions of Castellano and Pastor-Satorras 2020 for an experiment's degree distribution.
 * What they do not cover is NaN or empty.
 */
interface ScalingTheory {
  ScalingTheory NONE = new ScalingTheory() {};

  String PAPER = "Castellano and Pastor-Satorras 2020";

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

  /** A single predicted number, with the equation that it comes from. */
  record Prediction(String quantity, double value, String note) {
    Threshold row(long nodes, int realization) {
      return Threshold.predicted(nodes, realization, quantity, value, PAPER + ": " + note);
    }
  }

  public static ScalingTheory of(Settings settings) {
    if (settings.is("network.type", "power-law")) {
      double gamma = settings.number("network.gamma", AllowedRange.ANY);
      return gamma > 2
          ? new PowerLawPredictions(new PowerLawMerging(gamma, minDegree(settings)))
          : NONE;
    }
    if (settings.is("network.type", "stretched-exponential")) {
      double beta = settings.number("network.beta", AllowedRange.ANY);
      return beta > 0 && beta < 1
          ? new StretchedPredictions(new StretchedMerging(beta, minDegree(settings)))
          : NONE;
    }
    return NONE;
  }

  private static int minDegree(Settings settings) {
    return settings.integer("network.min-degree", 1, Graph.MAX_NODES);
  }

  default double at(Formula formula, double activeDegree) {
    return Double.NaN;
  }

  /** A formula with its number in the paper. */
  record Equation(Formula formula, String number) {}

  /** The prediction for the giant cluster at feasible sizes. */
  default Optional<Equation> giantCluster() {
    return Optional.empty();
  }

  /** The exponent of kₐ in that prediction, where it is a power law. */
  default double giantExponent() {
    return Double.NaN;
  }

  /** d(k) in the infinite network, Eq. B6. */
  default double infiniteDistance(int degree) {
    return Double.NaN;
  }

  /** d(k) at large k, Eq. B9 or C12. */
  default double asymptoticDistance(int degree) {
    return Double.NaN;
  }

  /** The thresholds of a network of this size and largest degree; {@code a} links kₐ with λ. */
  default List<Prediction> thresholds(long nodes, double maxDegree, double a) {
    return List.of();
  }

  /** Adds what does not depend on the size of the network. */
  default void addGeneral(ResultsBuilder results, List<Double> lambdas, double a) {}
}
