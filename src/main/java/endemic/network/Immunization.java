package endemic.network;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.random.RandomStream;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.support.Formats;
import endemic.support.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The {@code immunization} section: which nodes are immune from the start, and lose their edges.
 */
sealed interface Immunization {
  String STRATEGY = "immunization.strategy";
  String NODES = "immunization.nodes";

  /** Empty if the settings immunize nobody. */
  static Optional<Immunization> read(Settings settings) {
    List<String> strategies =
        Stream.concat(Stream.of("none"), ImmunizationOrder.strategies()).toList();
    return switch (settings.choice(STRATEGY, strategies)) {
      case "none" -> Optional.empty();
      case "listed" -> Optional.of(new Listed(NamedNodes.read(settings, NODES)));
      default -> {
        double fraction =
            settings.number(
                "immunization.fraction",
                new AllowedRange(
                    "at least 0 and below 1, such as 0.05 for 5%", x -> x >= 0 && x < 1));
        yield fraction == 0
            ? Optional.empty()
            : Optional.of(
                new Fraction(
                    settings.choice(STRATEGY, ImmunizationOrder.class), fraction, seeds(settings)));
      }
    };
  }

  private static Set<String> seeds(Settings settings) {
    Stream<String> keys =
        settings.is("study", "outbreak")
            ? settings.names("outbreak.start").stream()
                .map(state -> "outbreak.start." + state)
                .filter(key -> NamedNodes.areIn(settings, key))
            : Stream.of("sir.seed-nodes")
                .filter(key -> settings.isSet(key) && settings.is("study", "sir-scan"));
    return keys.flatMap(key -> NamedNodes.read(settings, key).labels().stream())
        .map(CellValues::canonical)
        .collect(Collectors.toSet());
  }

  /** For the description of a network. */
  String description();

  /** Refuses labels that the network lacks, before {@code network.component} cuts it. */
  default void check(Graph whole) {}

  int[] choose(Graph graph, RandomStream random);

  default Graph applyTo(Graph graph, RandomStream random) {
    BitSet immune = new BitSet();
    Arrays.stream(choose(graph, random)).forEach(immune::set);
    if (immune.cardinality() == graph.nodes()) {
      throw new InputException(
          "immunization leaves none of the %s; lower immunization.fraction, or list fewer nodes"
              .formatted(Formats.count(graph.nodes(), "node")));
    }
    return immune.isEmpty() ? graph : Subgraph.withOthersImmune(graph, v -> !immune.get(v));
  }

  /**
   * The whole number of nodes that is nearest to a share of all.
   *
   * @param seeds the labels of the named seeds of an outbreak, which chance passes over
   */
  record Fraction(ImmunizationOrder order, double share, Set<String> seeds)
      implements Immunization {
    @Override
    public String description() {
      return Formats.cell(100 * share) + "% immunized " + order.phrase();
    }

    @Override
    public int[] choose(Graph graph, RandomStream random) {
      IntPredicate spared =
          node -> !seeds.isEmpty() && seeds.contains(CellValues.canonical(graph.label(node)));
      return order.first((int) Math.round(share * graph.nodes()), graph, spared, random);
    }
  }

  /** Nodes by their labels. */
  record Listed(NamedNodes nodes) implements Immunization {

    @Override
    public String description() {
      return "listed nodes immunized";
    }

    @Override
    public void check(Graph whole) {
      nodes.resolve(whole);
    }

    @Override
    public int[] choose(Graph graph, RandomStream random) {
      return Arrays.stream(nodes.find(graph)).filter(v -> v != NamedNodes.ABSENT).toArray();
    }
  }
}
