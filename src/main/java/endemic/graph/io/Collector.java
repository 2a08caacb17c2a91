package endemic.graph.io;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Takes the edges that a reader finds, and all that the log should say of the reading. */
final class Collector {
  private final GraphBuilder builder = new GraphBuilder();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> ignored = new LinkedHashSet<>();
  private LongSupplier line = () -> BadFileException.NO_LINE;
  private long entries;

  /** Sets where to ask for the line that is being read. */
  void follow(LongSupplier currentLine) {
    line = currentLine;
  }

  long line() {
    return line.getAsLong();
  }

  void addEdge(int u, int v) {
    builder.addEdge(u, v);
    entries++;
  }

  /** The edges so far, loops and repeats included. */
  long entries() {
    return entries;
  }

  /** Records something that was inferred or done, as a clause. */
  void note(String clause) {
    notes.add(clause);
  }

  /** Records something that the file holds and a simple graph does not, such as "weights". */
  void ignore(String what) {
    ignored.add(what);
  }

  Graph build(int nodes, IntFunction<String> labels) {
    if (nodes == 0) {
      throw empty();
    }
    return builder.build(nodes, labels);
  }

  /** Builds with the names that the file gives its nodes if they tell all nodes apart. */
  Graph build(int nodes, IntFunction<String> ids, Map<Integer, String> names) {
    if (names.size() == nodes && new HashSet<>(names.values()).size() == nodes) {
      String[] labels = IntStream.range(0, nodes).mapToObj(names::get).toArray(String[]::new);
      return build(nodes, v -> labels[v]);
    }
    if (!names.isEmpty()) {
      note("nodes go by their ids, since some names are missing or alike");
    }
    return build(nodes, ids);
  }

  static BadFileException empty() {
    return new BadFileException(
        BadFileException.NO_LINE,
        "holds no edges; check that it is the right file and was written to its end");
  }

  /** The line for the log. */
  String summary(Graph graph) {
    List<String> clauses = new ArrayList<>();
    clauses.add(
        Formats.count(graph.nodes(), "node") + " and " + Formats.count(graph.edges(), "edge"));
    clauses.addAll(notes);
    if (builder.loops() > 0) {
      clauses.add("dropped " + Formats.count(builder.loops(), "loop"));
    }
    if (builder.repeats() > 0) {
      clauses.add("merged " + Formats.count(builder.repeats(), "repeated or reversed edge"));
    }
    if (!ignored.isEmpty()) {
      clauses.add("ignored " + String.join(" and ", ignored));
    }
    return String.join("; ", clauses);
  }
}
