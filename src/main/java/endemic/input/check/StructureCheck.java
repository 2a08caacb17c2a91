package endemic.input.check;

import endemic.graph.Graph;
import endemic.input.collect.EdgeCollector;
import endemic.input.options.Option;
import endemic.input.problem.Doubt;
import endemic.input.problem.Doubt.Level;
import endemic.input.problem.Remedy;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Asks, whatever the format, whether the graph is a likely outcome of so many listed edges. */
public final class StructureCheck {
  private static final int ENOUGH_ROWS = 6;
  private static final int SURELY_NO_ACCIDENT = 20;
  private static final int HANDFUL = 8;

  /** Listing both directions gives each edge twice, and a few relations as often again. */
  private static final int MOST_ROWS_PER_EDGE = 4;

  private final Graph graph;
  private final EdgeCollector network;
  private final Optional<ColumnCheck> table;

  /** {@code table} is there for an edge list, in which other columns may be the right ones. */
  public StructureCheck(Graph graph, EdgeCollector network, Optional<ColumnCheck> table) {
    this.graph = graph;
    this.network = network;
    this.table = table;
  }

  /** The first doubt alone: the others mostly have the same cause. */
  public Optional<Doubt> doubt() {
    return noEdges().or(this::mostlyLoops).or(this::isolatedPairs).or(this::mostlyRepeats);
  }

  private Optional<Doubt> noEdges() {
    if (graph.edges() > 0 || network.entries() >= ENOUGH_ROWS) {
      return Optional.empty();
    }
    return Optional.of(
        Doubt.of(Level.LAYOUT, "no edges", "has no edge between two nodes")
            .mendedBy(List.of(), "check that it is the right file and was written to its end"));
  }

  /** A loop at each node is the diagonal of a matrix, and no cause for doubt. */
  private Optional<Doubt> mostlyLoops() {
    long loops = network.loops();
    if (network.entries() < ENOUGH_ROWS
        || 2 * loops <= network.entries()
        || (loops <= graph.nodes() && graph.edges() > 0)) {
      return Optional.empty();
    }
    String problem =
        "%s of its %s join a node to itself"
            .formatted(Formats.count(loops), Formats.count(network.entries(), "listed edge"));
    return doubt(Level.REFUSAL, "mostly loops", problem);
  }

  private Optional<Doubt> isolatedPairs() {
    if (graph.edges() < 3 || graph.degree(0) > 1) {
      return Optional.empty();
    }
    String problem =
        "gives nothing but %s, as a table of nodes would"
            .formatted(Formats.count(graph.edges(), "isolated pair"));
    Level level = graph.edges() >= SURELY_NO_ACCIDENT ? Level.REFUSAL : Level.LAYOUT;
    return doubt(level, "nothing but isolated pairs", problem);
  }

  /** Contacts with their times repeat by nature, but seldom among a handful of nodes. */
  private Optional<Doubt> mostlyRepeats() {
    long rows = network.entries() - network.loops();
    if (rows < SURELY_NO_ACCIDENT || rows <= (long) MOST_ROWS_PER_EDGE * graph.edges()) {
      return Optional.empty();
    }
    String listed = Formats.count(network.entries(), "listed edge");
    if (graph.nodes() <= HANDFUL) {
      return doubt(
          Level.LAYOUT,
          "few nodes from many rows",
          "gives only %s from %s".formatted(Formats.count(graph.nodes(), "node"), listed));
    }
    if (network.options().is(Option.WEIGHTED) || table.filter(ColumnCheck::hasTimes).isPresent()) {
      return Optional.empty();
    }
    String problem =
        "gives only %s from %s; repeats are merged, so all results are those of the unweighted network"
            .formatted(Formats.count(graph.edges(), "edge"), listed);
    List<Remedy> remedies = new ArrayList<>(table.map(ColumnCheck::longerLabels).orElse(List.of()));
    remedies.add(Remedy.weighted("to add them up"));
    return Optional.of(
        Doubt.of(Level.DETAIL, "repeated edges merged", problem).mendedBy(remedies, ""));
  }

  /** Only a table whose columns were guessed is refused: a format that names its edges has them. */
  private Optional<Doubt> doubt(Level ifGuessed, String brief, String problem) {
    boolean guessed = table.isPresent() && !network.options().settlesLayout();
    return Optional.of(
        Doubt.of(guessed ? ifGuessed : Level.LAYOUT, brief, problem)
            .mendedBy(
                table.map(ColumnCheck::otherColumns).orElse(List.of()),
                "check that this is the file of the edges"));
  }
}
