package endemic.network;

import endemic.graph.Graph;
import endemic.input.NodeFile;
import endemic.input.NodeFile.NodeRows;
import endemic.random.RandomStream;
import endemic.settings.AllowedRange;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.support.Formats;
import endemic.support.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * The {@code immunization} section: which nodes are immune from the start, and lose their edges.
 */
sealed interface Immunization {
  String STRATEGY = "immunization.strategy";
  String NODES = "immunization.nodes";

  /** Empty if the settings immunize nobody. */
  static Optional<Immunization> read(Settings settings) {
    List<String> strategies =
        Stream.of(
                Stream.of("none"),
                Stream.of(ImmunizationOrder.values()).map(Settings::word),
                Stream.of("listed"))
            .flatMap(words -> words)
            .toList();
    return switch (settings.choice(STRATEGY, strategies)) {
      case "none" -> Optional.empty();
      case "listed" -> Optional.of(Listed.read(settings));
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
    String key = "sir.seed-nodes";
    return settings.isSet(key) && settings.is("study", "sir-scan")
        ? Set.copyOf(settings.texts(key))
        : Set.of();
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
    Graph rest = immune.isEmpty() ? graph : Subgraph.withOthersImmune(graph, v -> !immune.get(v));
    LoggerFactory.getLogger(Immunization.class)
        .info(
            "Immunized {} of {}, which leaves {} of {}",
            Formats.count(rest.immune()),
            Formats.count(graph.nodes(), "node"),
            Formats.count(rest.edges()),
            Formats.count(graph.edges(), "edge"));
    return rest;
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
      IntPredicate spared = node -> !seeds.isEmpty() && seeds.contains(graph.label(node));
      return order.first((int) Math.round(share * graph.nodes()), graph, spared, random);
    }
  }

  /** Nodes by their labels. A file of them is read when it is needed, and not kept. */
  record Listed(Supplier<NamedNodes> nodes) implements Immunization {
    static Listed read(Settings settings) {
      if (InputFiles.named(settings, NODES).isPresent()) {
        NodeFile file = Networks.nodeFile(settings, NODES, "; labels go in a list, such as [a, b]");
        return new Listed(() -> inFile(file));
      }
      NamedNodes named =
          new NamedNodes(
              settings.texts(NODES), (index, problem) -> settings.invalid(NODES, problem));
      return new Listed(() -> named);
    }

    private static NamedNodes inFile(NodeFile file) {
      NodeRows rows = file.labels();
      if (rows.rows().isEmpty()) {
        throw file.error(0, "lists no node; write one label in each line");
      }
      return NamedNodes.of(file, rows);
    }

    @Override
    public String description() {
      return "listed nodes immunized";
    }

    @Override
    public void check(Graph whole) {
      nodes.get().check(whole);
    }

    @Override
    public int[] choose(Graph graph, RandomStream random) {
      return Arrays.stream(nodes.get().find(graph)).filter(v -> v != NamedNodes.ABSENT).toArray();
    }
  }
}
