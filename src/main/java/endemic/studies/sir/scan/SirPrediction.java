package endemic.studies.sir.scan;

import endemic.graph.Degrees;
import endemic.theory.sir.EdgeBasedSir;
import endemic.theory.sir.Supernodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * What theory expects of an infinite random network with the degrees of a given one. A value that
 * it cannot give is NaN.
 *
 * @param s at each λ of a grid, as are {@code sMax} and {@code rMax}; fractions of all nodes
 */
public record SirPrediction(
    PlainEquivalent plain, double[] s, double[] sMax, double[] rMax, List<Prediction> thresholds) {
  /** The one predicted threshold that does not depend on the run's seeds. */
  public static final String SINGLE_SEED = "single_seed";

  /** With fewer seeds all their outbreaks may die out, which the theory's curves leave out. */
  private static final int MANY_SEEDS = 20;

  public static final String PAPER = "Hasegawa and Nemoto 2016, Eq. ";
  private static final String UNEQUAL =
      "left out: the theory needs equal rates on all nodes and edges, in both directions";
  private static final String NOT_EXPONENTIAL =
      "left out: the theory needs an exponential infectious period";

  /** A predicted row of the thresholds. */
  public record Prediction(String quantity, double value, String note) {
    /** Of a transition that is absent where its rate is 0. */
    public static Prediction of(
        String quantity, double value, Transition transition, String source) {
      return new Prediction(quantity, value, value == 0 ? transition.absence() : source);
    }

    /** Of a theory that does not hold for the model. */
    public static Prediction leftOut(String quantity, PlainEquivalent plain) {
      return new Prediction(
          quantity, Double.NaN, plain.hasFinalState() ? NOT_EXPONENTIAL : UNEQUAL);
    }
  }

  public static SirPrediction of(PlainEquivalent plain, Seeding seeding, double[] grid) {
    if (!plain.hasFinalState()) {
      double[] unknown = curve(grid, lambda -> Double.NaN);
      return new SirPrediction(
          plain, unknown, unknown, unknown, List.of(Prediction.leftOut(SINGLE_SEED, plain)));
    }
    double fraction = plain.seedFraction(seeding);
    boolean many = hasCurves(plain, seeding);
    EdgeBasedSir edgeBased = new EdgeBasedSir(plain.degrees(), fraction);
    Optional<Supernodes> supernodes = supernodes(plain.degrees(), fraction).filter(unused -> many);
    List<Prediction> thresholds = new ArrayList<>(List.of(singleSeed(plain)));
    supernodes.ifPresent(theory -> thresholds.addAll(firstTransition(theory, plain)));
    if (!(seeding instanceof Seeding.Named)) {
      double lambda = plain.ownRate(edgeBased.secondTransition());
      String source = "λc2 of a random network with these degrees";
      thresholds.add(Prediction.of("edge_based_c2", lambda, Transition.SUSCEPTIBLE, source));
    }
    double[] rates = curve(grid, plain::plainRate);
    double share = plain.share();
    Optional<Supernodes> outbreaks = supernodes.filter(unused -> plain.hasOutbreaks());
    return new SirPrediction(
        plain,
        curve(rates, rate -> many ? share * edgeBased.susceptible(rate) : Double.NaN),
        curve(rates, rate -> many ? share * edgeBased.largestSusceptible(rate) : Double.NaN),
        curve(
            rates,
            rate -> share * outbreaks.map(one -> one.largestRemoved(rate)).orElse(Double.NaN)),
        List.copyOf(thresholds));
  }

  /** The removed fraction at each λ. */
  public double[] r() {
    return curve(s, susceptible -> plain.share() - susceptible);
  }

  /** Whether the seeds are random and many. */
  public static boolean hasCurves(PlainEquivalent plain, Seeding seeding) {
    return !(seeding instanceof Seeding.Named)
        && Math.round(plain.seedFraction(seeding) * plain.degrees().nodes()) >= MANY_SEEDS;
  }

  /** The theory of λc1, which needs a regular network. */
  public static Optional<Supernodes> supernodes(Degrees degrees, double fraction) {
    return degrees.runs() == 1 && degrees.max() > 2
        ? Optional.of(new Supernodes(degrees.max(), fraction))
        : Optional.empty();
  }

  public static double[] curve(double[] grid, DoubleUnaryOperator f) {
    return Arrays.stream(grid).map(f).toArray();
  }

  private static Prediction singleSeed(PlainEquivalent plain) {
    double threshold = plain.ownRate(EdgeBasedSir.singleSeedThreshold(plain.degrees()));
    String source = "λc of a random network with these degrees, " + PAPER + "1";
    return Double.isFinite(threshold)
        ? new Prediction(
            SINGLE_SEED,
            threshold,
            plain.hasOutbreaks() ? source : source + ", at equal transmissibility")
        : new Prediction(
            SINGLE_SEED, Double.NaN, "a random network with these degrees has no global outbreak");
  }

  private static List<Prediction> firstTransition(Supernodes theory, PlainEquivalent plain) {
    if (!plain.hasOutbreaks()) {
      return List.of(Prediction.leftOut("supernode_c1", plain));
    }
    double lambda = plain.ownRate(theory.firstTransition());
    String source = "λc1 of a random regular network, " + PAPER + "26";
    Prediction full = Prediction.of("supernode_c1", lambda, Transition.REMOVED, source);
    double leading = plain.ownRate(1.0 / (theory.z() - 2) - theory.leadingGap());
    String order = "λc1 to leading order in the seed fraction, " + PAPER + "27";
    return lambda > 0 && leading > 0
        ? List.of(full, new Prediction("gap_law_c1", leading, order))
        : List.of(full);
  }
}
