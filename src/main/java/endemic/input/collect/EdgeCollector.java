package endemic.input.collect;

import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Doubt;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Takes the edges that a reader finds, and all that the user should hear of the reading. */
public final class EdgeCollector {
  private final ReadOptions options;
  private final GraphBuilder builder;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> ignored = new LinkedHashSet<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final Weights weights;
  private final WeightReader weightReader;
  private final Directions directions = new Directions();
  private Optional<LabelIndex> labels = Optional.empty();
  private LongSupplier line = () -> BadFileException.NO_LINE;
  private long entries;
  private long withNobody;
  private boolean checksLabels = true;

  public EdgeCollector(ReadOptions options) {
    this.options = options;
    // Weights are gathered by the order of their ends, which ReversedEdges needs to know.
    this.builder =
        new GraphBuilder(
            EdgeKind.of(
                options.is(Option.WEIGHTED),
                options.is(Option.WEIGHTED) || options.is(Option.DIRECTED)));
    this.weights = new Weights(options);
    this.weightReader = new WeightReader(options, this::line);
  }

  public ReadOptions options() {
    return options;
  }

  /** The labels of a format in which naming a node makes it one. */
  public LabelIndex labels() {
    labels = labels.or(() -> Optional.of(new LabelIndex(options)));
    return labels.orElseThrow();
  }

  /** Sets where to ask for the line that is being read. */
  public void follow(LongSupplier currentLine) {
    line = currentLine;
  }

  public long line() {
    return line.getAsLong();
  }

  /** Adds an edge, unless an end is {@link LabelIndex#NOBODY}. Its weight is NaN if it has none. */
  public void addEdge(int u, int v, Direction direction, double weight) {
    if ((u | v) < 0) {
      withNobody++;
      return;
    }
    double kept = u == v ? 1 : weightReader.settled(weight);
    if (weights.admit(weight)) {
      builder.addEdge(u, v, kept);
      if (options.is(Option.DIRECTED) && direction == Direction.BOTH_WAYS && u != v) {
        builder.addEdge(v, u, kept);
      }
      directions.seeEdge(u, v, direction);
      entries++;
    }
  }

  /** Adds the edge of a matrix's entry, from its row to its column, if that is not zero. */
  public void addEntry(int row, int column, Direction direction, double value) {
    if (value != 0) {
      addEdge(row, column, direction, row == column ? Double.NaN : value);
      directions.seeEntry(row, column);
    }
  }

  /** The edges so far, loops and repeats included. */
  public long entries() {
    return entries;
  }

  /** The entries, and what was skipped for lack of a node or of weight. */
  public long listed() {
    return entries + withNobody + weights.skipped();
  }

  public long loops() {
    return builder.loops();
  }

  public Weights weights() {
    return weights;
  }

  public WeightReader weightReader() {
    return weightReader;
  }

  /** Says that a program gave the labels, so that none is a slip or a marker for nobody. */
  public void trustLabels() {
    checksLabels = false;
  }

  /** Records something that was inferred or done, as a clause. */
  public void note(String clause) {
    notes.add(clause);
  }

  /** Records something that the file holds and that has no bearing on an epidemic. */
  public void ignore(String what) {
    ignored.add(what);
  }

  public void doubt(Doubt doubt) {
    doubts.add(doubt);
  }

  /** Builds the graph of the nodes in {@link #labels}. */
  public Graph build() {
    return build(labels().count(), labels().function());
  }

  public Graph build(int nodes, IntFunction<String> labels) {
    if (nodes == 0) {
      throw BadFileException.noEdges();
    }
    Graph graph = builder.build(nodes, labels);
    if (!options.is(Option.WEIGHTED) || options.is(Option.DIRECTED)) {
      return graph;
    }
    ReversedEdges reversed = new ReversedEdges(graph);
    reversed.report(weightReader.anyPresent() && !directions.allBothWays(), this);
    return reversed.undirected();
  }

  /** Builds with the names that the file gives its nodes if they tell all nodes apart. */
  public Graph build(int nodes, IntFunction<String> ids, Map<Integer, String> names) {
    if (names.size() == nodes && new HashSet<>(names.values()).size() == nodes) {
      String[] labels = IntStream.range(0, nodes).mapToObj(names::get).toArray(String[]::new);
      return build(nodes, v -> labels[v]);
    }
    if (!names.isEmpty()) {
      note("nodes go by their ids, since some names are missing or alike");
    }
    return build(nodes, ids);
  }

  /**
   * Builds a two-mode network whose first nodes are the rows of a matrix, and the rest its columns.
   */
  public Graph buildTwoMode(int rows, int nodes, int firstNumber) {
    return build(
        nodes,
        v ->
            v < rows
                ? LabelIndex.ofMode(0, firstNumber + v)
                : LabelIndex.ofMode(1, firstNumber + v - rows));
  }

  /** What the reader has doubted, and what its weights, directions and labels give cause to. */
  public List<Doubt> doubts(Graph graph) {
    List<Doubt> all = new ArrayList<>(doubts);
    if (checksLabels) {
      all.addAll(
          new LabelCheck(graph, labels.map(LabelIndex::words).orElse(List.of()), options).doubts());
    }
    all.addAll(weights.doubts(graph));
    weightReader.refusal().ifPresent(all::add);
    if (options.usesWeights() && !weightReader.anyPresent() && graph.arcWeights().getMax() == 1) {
      all.add(
          Doubt.of(
                  Doubt.Level.DETAIL,
                  "no weights",
                  "shows no weights, so each edge has the weight 1")
              .mendedBy(List.of(), "name them with network.weight, or remove network.weighted"));
    }
    (options.is(Option.DIRECTED) ? directions.ifKept() : directions.ifDropped())
        .ifPresent(all::add);
    return all.stream().distinct().toList();
  }

  /** The line for the log. */
  public String summary(Graph graph) {
    List<String> clauses = new ArrayList<>();
    clauses.add(
        Formats.count(graph.nodes(), "node") + " and " + Formats.count(graph.edges(), "edge"));
    clauses.addAll(notes);
    if (withNobody > 0) {
      clauses.add("skipped " + Formats.count(withNobody, "edge") + " to nobody");
    }
    if (weights.skipped() > 0) {
      clauses.add("skipped " + Formats.count(weights.skipped(), "edge") + " of weight 0");
    }
    if (builder.loops() > 0) {
      clauses.add("dropped " + Formats.count(builder.loops(), "loop"));
    }
    if (options.is(Option.DIRECTED)) {
      clauses.add("directed, with " + Formats.count(graph.arcWeights().getCount(), "arc"));
    } else if (builder.repeats() > 0) {
      clauses.add("merged " + Formats.count(builder.repeats(), "repeated or reversed edge"));
    }
    if (options.is(Option.WEIGHTED) && !weightReader.anyPresent()) {
      clauses.add("weighted each edge by how often it is listed");
    }
    if (!ignored.isEmpty()) {
      clauses.add("ignored " + String.join(" and ", ignored));
    }
    return String.join("; ", clauses);
  }
}
