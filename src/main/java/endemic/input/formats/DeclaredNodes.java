package endemic.input.formats;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.EdgeValues;
import endemic.input.collect.LabelIndex;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of GML, GraphML and the like: each declared once, before or after the edges that name
 * it.
 */
public final class DeclaredNodes {
  private final EdgeCollector network;
  private final LabelIndex ids = new LabelIndex();
  private final Map<Integer, String> names = new Int2ObjectOpenHashMap<>();

  /** The nodes that only edges have named so far, each with the line of the first such edge. */
  private final Int2LongLinkedOpenHashMap awaited = new Int2LongLinkedOpenHashMap();

  private boolean hasGraph;

  public DeclaredNodes(EdgeCollector network) {
    this.network = network;
  }

  /** Refuses a graph that is not the file's first. */
  void startGraph() {
    if (hasGraph) {
      throw Problem.secondGraph();
    }
    hasGraph = true;
  }

  public int declare(@Nullable String id) {
    int known = ids.count();
    int node = ids.node(required(id, "a node has no id"));
    if (node < known && !awaited.containsKey(node)) {
      throw new Problem(
          "declares the node %s a second time; give each node an id of its own",
          show(String.valueOf(id)));
    }
    awaited.remove(node);
    return node;
  }

  public void name(int node, String name) {
    if (!name.isEmpty() && name.length() <= Limits.LABEL) {
      names.put(node, CellValues.composed(name));
    }
  }

  /** The node that an edge names as its source. */
  public int source(@Nullable String id) {
    return mention(required(id, "an edge has no source"));
  }

  public int target(@Nullable String id) {
    return mention(required(id, "an edge has no target"));
  }

  /** Adds the edge between the nodes whose ids stand under source and target in {@code ends}. */
  void addEdge(Map<String, String> ends, Direction direction, Map<String, String> values) {
    int source = source(ends.get("source"));
    network.addEdge(source, target(ends.get("target")), direction, EdgeValues.of(values));
  }

  /** Builds the graph. Names replace ids that are mere counters. */
  public Graph build() {
    IntFunction<String> labels = ids.function();
    if (!awaited.isEmpty()) {
      int node = awaited.firstIntKey();
      throw new Problem(
              "an edge names the node %s, which is not declared; declare it or correct the edge",
              show(labels.apply(node)))
          .at(awaited.get(node));
    }
    return network.build(ids.count(), labels, ids.areCounters() ? names : Map.of());
  }

  private int mention(String id) {
    int known = ids.count();
    int node = ids.node(id);
    if (node == known) {
      awaited.put(node, network.line());
    }
    return node;
  }

  private static String required(@Nullable String value, String fault) {
    if (value == null) {
      throw new Problem("%s; give it one", fault);
    }
    return value;
  }
}
