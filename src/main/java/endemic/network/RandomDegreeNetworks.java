package endemic.network;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.generate.ConfigurationModel;
import endemic.graph.generate.DegreeLaw;
import endemic.random.RandomStream;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.support.Formats;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Reads the settings of the network types that the configuration model wires. */
final class RandomDegreeNetworks {
  private enum DegreeMode {
    SAMPLED,
    EXPECTED_COUNTS
  }

  /** A degree law is a table with one entry for each degree. */
  private static final int MAX_DEGREE = 30_000_000;

  private RandomDegreeNetworks() {}

  static Stream<NetworkSpec> powerLaw(Settings settings) {
    double gamma = settings.number("network.gamma", AllowedRange.above(1));
    return NetworkSize.series(settings)
        .map(
            nodes ->
                fromLaw(
                    settings,
                    "power-law, γ = " + Formats.cell(gamma),
                    nodes,
                    StrictMath.pow(nodes, 1 / (gamma - 1)),
                    k -> -gamma * StrictMath.log(k)));
  }

  /**
   * Castellano and Pastor-Satorras 2020, Eq. C2. The natural cutoff is the degree above which Eq.
   * C1 expects one node.
   */
  static Stream<NetworkSpec> stretchedExponential(Settings settings) {
    double beta =
        settings.number(
            "network.beta",
            new AllowedRange("a number above 0 and at most 1", b -> b > 0 && b <= 1));
    double offset = StrictMath.pow(minDegree(settings), beta);
    return NetworkSize.series(settings)
        .map(
            nodes ->
                fromLaw(
                    settings,
                    "stretched exponential, β = " + Formats.cell(beta),
                    nodes,
                    StrictMath.pow(StrictMath.log(nodes) + offset, 1 / beta),
                    k -> (beta - 1) * StrictMath.log(k) - StrictMath.pow(k, beta)));
  }

  static Stream<NetworkSpec> randomRegular(Settings settings) {
    int degree = settings.integer("network.degree", 0, Graph.MAX_NODES);
    return NetworkSize.series(settings).map(nodes -> regular(settings, nodes, degree));
  }

  private static NetworkSpec regular(Settings settings, int nodes, int degree) {
    Degrees degrees = Degrees.ofRuns(new int[] {degree}, new int[] {nodes});
    if (!ConfigurationModel.isGraphical(degrees)) {
      throw settings.invalid(
          "network.degree",
          "= %d is impossible on %s: it must be below the number of nodes, and their product even"
              .formatted(degree, Formats.count(nodes, "node")));
    }
    return spec(settings, "random " + degree + "-regular", nodes, degree, random -> degrees);
  }

  /** A network whose P(k) is proportional to exp(logWeight(k)) between the degree bounds. */
  private static NetworkSpec fromLaw(
      Settings settings,
      String name,
      int nodes,
      double naturalCutoff,
      IntToDoubleFunction logWeight) {
    int min = minDegree(settings);
    int max = maxDegree(settings, nodes, naturalCutoff);
    if (max > MAX_DEGREE) {
      throw settings.invalid(
          "network.max-degree",
          "gives degrees up to %s, and the limit is %s; lower it"
              .formatted(Formats.count(max), Formats.count(MAX_DEGREE)));
    }
    if (min > max) {
      throw settings.invalid(
          "network.min-degree",
          "= %d is above the largest degree, %d, for %s; lower it or raise network.max-degree"
              .formatted(min, max, Formats.count(nodes, "node")));
    }
    if (min == max && nodes % 2 == 1 && min % 2 == 1) {
      throw settings.invalid(
          "network.min-degree",
          "= %d is the only degree, and an odd number of nodes cannot all have it; add a node"
              .formatted(min));
    }
    DegreeLaw law = new DegreeLaw(min, max, logWeight);
    DegreeMode mode = settings.choice("network.degrees", DegreeMode.class);
    return spec(
        settings,
        name + ", degrees " + min + " to " + max,
        nodes,
        law.mean(),
        random -> {
          Degrees degrees =
              mode == DegreeMode.SAMPLED ? law.sample(nodes, random) : law.expectedCounts(nodes);
          if (!ConfigurationModel.isGraphical(degrees)) {
            throw settings.invalid(
                "network.max-degree",
                "gave degrees up to %d on %s, which no simple graph has; lower it"
                    .formatted(degrees.max(), Formats.count(nodes, "node")));
          }
          return degrees;
        });
  }

  private static int minDegree(Settings settings) {
    return settings.integer("network.min-degree", 1, Graph.MAX_NODES);
  }

  private static int maxDegree(Settings settings, int nodes, double naturalCutoff) {
    String key = "network.max-degree";
    if (settings.is(key, "structural")) {
      return Math.min(nodes - 1, (int) Math.sqrt(nodes));
    }
    if (settings.is(key, "natural")) {
      // The margin keeps a whole power, such as 1000^(1/3), from being rounded down.
      return (int) Math.min(nodes - 1, naturalCutoff * (1 + 1e-12));
    }
    AllowedRange whole = AllowedRange.whole(1, nodes - 1);
    return (int)
        settings.number(
            key,
            new AllowedRange("structural, natural or " + whole.description(), whole.accepts()));
  }

  private static NetworkSpec spec(
      Settings settings,
      String name,
      int nodes,
      double meanDegree,
      Function<RandomStream, Degrees> degrees) {
    return NetworkSize.of(settings, "network.nodes", nodes, meanDegree * nodes / 2)
        .inPlace(nodes, name, random -> ConfigurationModel.wire(degrees.apply(random), random));
  }
}
