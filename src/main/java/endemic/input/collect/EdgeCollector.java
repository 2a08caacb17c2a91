package endemic.input.collect;

import endemic.graph.Graph;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.util.HashSet;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the edges that a reader finds, as the file lists them. {@link Assembly} makes the graph.
 */
public final class EdgeCollector {
  private final ReadOptions options;
  private final Remarks remarks = new Remarks();
  private final Relations relations = new Relations();
  private final ListedPairs pairs = new ListedPairs();
  private final ListedContacts contacts;
  private final Directions directions;
  private final Weights weights;
  private final LabelIndex labels;
  private LongSupplier line = () -> Problem.NO_LINE;
  private long entries;
  private long loops;
  private long withNobody;

  public EdgeCollector(ReadOptions options) {
    this.options = options;
    this.contacts = new ListedContacts(options, remarks);
    this.directions = new Directions(options, remarks);
    this.weights = new Weights(options, this::line);
    this.labels = new LabelIndex(options);
  }

  public ReadOptions options() {
    return options;
  }

  /** The labels of a format in which naming a node makes it one. */
  public LabelIndex labels() {
    return labels;
  }

  public Weights weights() {
    return weights;
  }

  public Directions directions() {
    return directions;
  }

  public Relations relations() {
    return relations;
  }

  public Remarks remarks() {
    return remarks;
  }

  /** Sets where to ask for the line that is being read. */
  public void follow(LongSupplier currentLine) {
    line = currentLine;
  }

  public long line() {
    return line.getAsLong();
  }

  /**
   * Whether {@link EdgeValues} may be asked for this name, so that a reader must keep its value.
   */
  public boolean wants(String name) {
    return weights.mayStandUnder(name)
        || Relations.VALUES.contains(name)
        || contacts.mayStandUnder(name);
  }

  /** Tells that the file has times, unless they are kept. */
  public void seeTimes() {
    if (options.get(Option.TIME).isEmpty()) {
      remarks.warn(
          "order of contacts dropped",
          "has times, but its contacts are added up without their order; name their start with network.time to keep it");
    }
  }

  /** Adds an edge with named values. One to nobody, and a loop, need none. */
  public void addEdge(int u, int v, Direction direction, EdgeValues values) {
    double weight = (u | v) < 0 || u == v ? Double.NaN : weights.of(values);
    if (weights.areUsed() && !Double.isNaN(weight)) {
      relations.startFrom(values);
    }
    add(u, v, direction, weight, values);
  }

  /** Adds an edge, unless an end is {@link LabelIndex#NOBODY}. Its weight is NaN if it has none. */
  public void addEdge(int u, int v, Direction direction, double weight) {
    add(u, v, direction, weight, null);
  }

  /** Adds the edge of a matrix's entry, from its row to its column, if that is not zero. */
  public void addEntry(int row, int column, Direction direction, double value) {
    if (value != 0) {
      // A matrix of 0 and 1 says only which edges there are.
      weights.defaultToOne();
      addEdge(row, column, direction, value == 1 && weights.areUsed() ? Double.NaN : value);
      directions.seeEntry(row, column, direction);
    }
  }

  private void add(
      int u, int v, Direction direction, double listedWeight, @Nullable EdgeValues values) {
    if ((u | v) < 0) {
      withNobody++;
      return;
    }
    if (u == v) {
      entries++;
      loops++;
      return;
    }
    float weight = weights.admit(listedWeight);
    if (weight > 0) {
      entries++;
      directions.seeEdge(u, v, direction);
      relations.see(u, v);
      if (contacts.areWanted()) {
        contacts.add(u, v, direction, weight, values);
      } else {
        pairs.add(u, v, direction, weight);
      }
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
    return loops;
  }

  long withNobody() {
    return withNobody;
  }

  /** Builds the graph of the nodes in {@link #labels}. */
  public Graph build() {
    return build(labels.count(), labels.function(), Map.of());
  }

  /** Builds a graph whose nodes the file numbers from 1, and whose number it declares in a line. */
  public Graph buildNumbered(long nodes, long declaringLine, Map<Integer, String> names) {
    int count = Limits.declaredNodes(nodes, entries, declaringLine);
    return build(count, v -> Integer.toString(v + 1), names);
  }

  /** Nodes go by the names that the file gives them if those tell all apart, and else by ids. */
  public Graph build(int nodes, IntFunction<String> ids, Map<Integer, String> names) {
    if (nodes == 0) {
      throw Problem.noEdges();
    }
    Assembly assembly = new Assembly(this, pairs, contacts);
    if (names.size() == nodes && new HashSet<>(names.values()).size() == nodes) {
      String[] named = IntStream.range(0, nodes).mapToObj(names::get).toArray(String[]::new);
      return assembly.build(nodes, v -> named[v]);
    }
    if (!names.isEmpty()) {
      remarks.note("nodes go by their ids, since some names are missing or alike");
    }
    return assembly.build(nodes, ids);
  }
}
