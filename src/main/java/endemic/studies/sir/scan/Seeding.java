package endemic.studies.sir.scan;

import endemic.engine.sir.SeedChooser;
import endemic.graph.Graph;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One way to start the epidemics, as the settings give it. */
public sealed interface Seeding {
  String FRACTION = "sir.seed-fraction";
  String COUNT = "sir.seed-count";
  String NODES = "sir.seed-nodes";
  String DEFAULT_FRACTION = "sir.default-seed-fraction";

  /** The number of seeds on a network of this size. */
  int count(int nodes);

  /** The cell of the column {@code seed_fraction}. */
  default double fraction(double nodes) {
    return count((int) nodes) / nodes;
  }

  /** For notes and legends. */
  String name();

  /** Whether every epidemic has one source, so that there is only ever one R component. */
  default boolean isSingle() {
    return count(Graph.MAX_NODES) == 1;
  }

  /**
   * A fraction of all nodes, immune ones included, rounded to a whole number and to at least one.
   */
  record Fraction(double value) implements Seeding {
    @Override
    public int count(int nodes) {
      return (int) Math.max(1, Math.round(value * nodes));
    }

    @Override
    public double fraction(double nodes) {
      return value;
    }

    @Override
    public String name() {
      return "seed fraction " + Formats.cell(value);
    }
  }

  /** So many random nodes. */
  record Count(int value) implements Seeding {
    @Override
    public int count(int nodes) {
      return value;
    }

    @Override
    public String name() {
      return Formats.count(value, "seed");
    }
  }

  /** The nodes with these distinct labels. */
  record Named(List<String> labels) implements Seeding {
    @Override
    public int count(int nodes) {
      return labels.size();
    }

    @Override
    public String name() {
      return Formats.count(labels.size(), "named seed");
    }

    /** Looks the labels up, at a cost of O(N). */
    public SeedChooser find(Graph graph, Settings settings) {
      Set<String> missing = new LinkedHashSet<>(labels);
      IntArrayList nodes = new IntArrayList();
      for (int node = 0; node < graph.nodes() && !missing.isEmpty(); node++) {
        if (missing.remove(graph.label(node))) {
          if (node >= graph.nodes() - graph.immune()) {
            throw settings.invalid(
                NODES,
                "names \"%s\", which is immunized; choose another seed, or change the immunization"
                    .formatted(graph.label(node)));
          }
          nodes.add(node);
        }
      }
      if (!missing.isEmpty()) {
        throw settings.invalid(
            NODES,
            "names %s that the network does not have: %s; use its own labels, such as \"%s\""
                .formatted(
                    Formats.count(missing.size(), "node"),
                    missing.stream().limit(5).collect(Collectors.joining("\", \"", "\"", "\"")),
                    graph.label(0)));
      }
      return SeedChooser.at(nodes.toIntArray());
    }
  }

  /** Every seeding that the settings ask for, by rising number of seeds. */
  static List<Seeding> read(Settings settings) {
    List<String> given = Stream.of(FRACTION, COUNT, NODES).filter(settings::isSet).toList();
    if (given.size() > 1) {
      throw settings.invalid(
          given.get(1), "and " + given.get(0) + " are both set; remove one, or set it to null");
    }
    String key = given.isEmpty() ? DEFAULT_FRACTION : given.get(0);
    AllowedRange fractions =
        new AllowedRange("a number above 0 and at most 1", x -> x > 0 && x <= 1);
    return switch (key) {
      case NODES -> List.of(new Named(settings.texts(key).stream().distinct().toList()));
      case COUNT ->
          settings.integers(key, 1, Graph.MAX_NODES).stream()
              .sorted()
              .distinct()
              .<Seeding>map(Count::new)
              .toList();
      default -> settings.grid(key, fractions).stream().<Seeding>map(Fraction::new).toList();
    };
  }
}
