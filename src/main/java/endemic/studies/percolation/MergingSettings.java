package endemic.studies.percolation;

import endemic.engine.percolation.InteractionRange;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.support.Formats;
import endemic.theory.merging.ActiveDegree;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checked settings of cumulative merging: who is active, and how far a cluster reaches. */
final class MergingSettings {
  private static final String ACTIVE_DEGREES = "percolation.active-degrees";
  private static final String LAMBDA = "lambda";
  private static final String LAMBDA_FACTOR = "percolation.lambda-factor";
  private static final String PROBABILITIES = "percolation.probabilities";
  private static final String RANGE = "percolation.range";
  private static final String RANGE_EXPONENT = "percolation.range-exponent";
  private static final String MAX_RANGE = "percolation.max-range";
  private static final double DEGREES_PER_DECADE = 12;

  static final Set<String> ADJUSTABLE =
      Set.of(ACTIVE_DEGREES, LAMBDA, LAMBDA_FACTOR, PROBABILITIES, PercolationTrials.KEY);

  /**
   * One parameter value of the study.
   *
   * @param lambda the infection rate that gave kₐ, or NaN
   * @param probability of a node to be active, or NaN where its degree decides
   */
  record Point(double activeDegree, double lambda, double probability) {}

  private final boolean random;
  private final int trials;
  private final double lambdaFactor;
  private final List<Double> probabilities;

  /** The values of kₐ that were asked for, each with its λ; empty for the automatic ones. */
  private final Map<Double, Double> givenDegrees = new TreeMap<>();

  private final OptionalInt constantRange;
  private final double rangeExponent;
  private final OptionalInt maxRange;

  MergingSettings(Settings settings) {
    random =
        settings.choice("percolation.activation", List.of("degree", "random")).equals("random");
    trials = PercolationTrials.read(settings);
    lambdaFactor = settings.number(LAMBDA_FACTOR, AllowedRange.POSITIVE);
    if (!random && settings.isSet(PROBABILITIES)) {
      throw settings.invalid(
          PROBABILITIES,
          "has no effect on activation by degree; remove it, or set percolation.activation = random");
    }
    probabilities =
        random ? settings.grid(PROBABILITIES, AllowedRange.PROBABILITY) : List.of(Double.NaN);
    readDegrees(settings);
    constantRange = wholeOr("mass", settings, RANGE);
    rangeExponent = settings.number(RANGE_EXPONENT, AllowedRange.POSITIVE);
    maxRange = wholeOr("unlimited", settings, MAX_RANGE);
    if (constantRange.isPresent() && (rangeExponent != 1 || maxRange.isPresent())) {
      throw settings.invalid(
          maxRange.isPresent() ? MAX_RANGE : RANGE_EXPONENT,
          "has no effect on a constant range; remove it, or set percolation.range = mass");
    }
  }

  private void readDegrees(Settings settings) {
    if (!settings.isAuto(LAMBDA)) {
      if (!settings.isAuto(ACTIVE_DEGREES)) {
        throw settings.invalid(
            ACTIVE_DEGREES, "and lambda both give the active degrees; set one of them to auto");
      }
      AllowedRange rates =
          new AllowedRange(
              "a number from 1e-9 to below 1, where k_a = (a/λ²) ln(1/λ) is positive",
              x -> x >= 1e-9 && x < 1);
      settings
          .grid(LAMBDA, rates)
          .forEach(lambda -> givenDegrees.put(ActiveDegree.at(lambda, lambdaFactor), lambda));
    } else if (!settings.isAuto(ACTIVE_DEGREES)) {
      settings
          .grid(ACTIVE_DEGREES, AllowedRange.POSITIVE)
          .forEach(ka -> givenDegrees.put(ka, Double.NaN));
    }
  }

  private static OptionalInt wholeOr(String word, Settings settings, String key) {
    AllowedRange whole = AllowedRange.whole(1, Graph.MAX_NODES);
    AllowedRange either = new AllowedRange(word + " or " + whole.description(), whole.accepts());
    return settings.is(key, word)
        ? OptionalInt.empty()
        : OptionalInt.of((int) settings.number(key, either));
  }

  /** The points of a network by rising kₐ, and then by rising probability. */
  List<Point> points(Degrees degrees) {
    Stream<Double> activeDegrees =
        givenDegrees.isEmpty() ? automaticDegrees(degrees).boxed() : givenDegrees.keySet().stream();
    return activeDegrees
        .flatMap(
            ka ->
                probabilities.stream()
                    .map(p -> new Point(ka, givenDegrees.getOrDefault(ka, Double.NaN), p)))
        .toList();
  }

  /** About how many points a network of this largest degree has. */
  long expectedPoints(double maxDegree) {
    long automatic =
        random ? 1 : 1 + (long) (DEGREES_PER_DECADE * Math.log10(Math.max(1, maxDegree / 2)));
    return (givenDegrees.isEmpty() ? automatic : givenDegrees.size()) * probabilities.size();
  }

  /** The smallest degree, and above it a ladder that is the same for all networks. */
  private DoubleStream automaticDegrees(Degrees degrees) {
    int first = Math.max(1, degrees.min());
    int last = random ? first : degrees.max();
    DoubleStream ladder =
        IntStream.iterate(0, step -> step + 1)
            .mapToDouble(step -> Math.rint(StrictMath.pow(10, step / DEGREES_PER_DECADE)))
            .takeWhile(ka -> ka <= last);
    return DoubleStream.concat(DoubleStream.of(first), ladder.filter(ka -> ka > first)).distinct();
  }

  InteractionRange reach(double activeDegree) {
    return constantRange.isPresent()
        ? InteractionRange.constant(constantRange.getAsInt())
        : InteractionRange.power(activeDegree, rangeExponent)
            .upTo(maxRange.orElse(Integer.MAX_VALUE));
  }

  /** The infection rates that gave the active degrees, by rising value; often none. */
  List<Double> lambdas() {
    return givenDegrees.values().stream().filter(Double::isFinite).sorted().toList();
  }

  boolean isRandom() {
    return random;
  }

  /** Activation by degree leaves nothing to chance, and takes one trial. */
  int trials() {
    return random ? trials : 1;
  }

  double lambdaFactor() {
    return lambdaFactor;
  }

  /** Whether this is the process of the scaling theory: activation by degree, and r(m) = m/kₐ. */
  boolean isStandard() {
    return !random && constantRange.isEmpty() && rangeExponent == 1 && maxRange.isEmpty();
  }

  /** The process in words, for a methods section. */
  String describe() {
    String active =
        random
            ? "Each node was active with a given probability, in "
                + Formats.count(trials, "trial")
                + " per network."
            : "Nodes of degree kₐ or more were active.";
    String growing = rangeExponent == 1 ? "m/kₐ" : "(m/kₐ)^" + Formats.cell(rangeExponent);
    String range =
        constantRange.isPresent()
            ? Integer.toString(constantRange.getAsInt())
            : growing
                + ", at least 1"
                + (maxRange.isPresent() ? " and at most " + maxRange.getAsInt() : "");
    return active + " A cluster whose degrees sum to m had the range " + range + ".";
  }
}
