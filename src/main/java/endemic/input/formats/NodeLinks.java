package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.problem.BadFileException;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and links of a JSON file. A link may name its ends by their ids or by their places in
 * the list of nodes, and only the whole file shows which.
 */
final class NodeLinks {
  private final List<String> ids = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final LabelIndex mentioned = new LabelIndex();
  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final List<Direction> directions = new ArrayList<>();
  private final IntArrayList lines = new IntArrayList();
  private boolean hasList;

  void addNode(@Nullable String id, @Nullable String name) {
    if (name != null) {
      names.put(ids.size(), name);
    }
    ids.add(id == null ? Integer.toString(ids.size()) : id);
  }

  void startLinks() {
    if (hasList) {
      throw BadFileException.secondGraph();
    }
    hasList = true;
  }

  void addLink(String source, String target, Direction direction, double weight, long line) {
    ends.add(mentioned.node(source));
    ends.add(mentioned.node(target));
    weights.add(weight);
    directions.add(direction);
    lines.add((int) line);
  }

  boolean hasLinks() {
    return hasList || !ends.isEmpty();
  }

  /** {@code byDefault} is for the links that state no direction of their own. */
  Graph build(Direction byDefault, EdgeCollector network) {
    network.follow(() -> BadFileException.NO_LINE);
    List<String> labels =
        IntStream.range(0, mentioned.count()).mapToObj(mentioned.function()).toList();
    if (ids.isEmpty()) {
      addEdges(labels.stream().mapToInt(network.labels()::node).toArray(), byDefault, network);
      return network.build();
    }
    DeclaredNodes nodes = new DeclaredNodes(network);
    for (int i = 0; i < ids.size(); i++) {
      nodes.name(nodes.declare(ids.get(i)), names.getOrDefault(i, ""));
    }
    boolean byPlace =
        !new HashSet<>(ids).containsAll(labels)
            && labels.stream()
                .mapToLong(LabelIndex::plainNumber)
                .allMatch(place -> place >= 0 && place < ids.size());
    if (byPlace) {
      network.note("took the ends of links for places in the list of nodes");
    }
    addEdges(
        labels.stream()
            .mapToInt(end -> byPlace ? Integer.parseInt(end) : nodes.source(end))
            .toArray(),
        byDefault,
        network);
    return nodes.build();
  }

  private void addEdges(int[] nodeOf, Direction byDefault, EdgeCollector network) {
    for (int i = 0; i < weights.size(); i++) {
      int line = lines.getInt(i);
      network.follow(() -> line);
      network.addEdge(
          nodeOf[ends.getInt(2 * i)],
          nodeOf[ends.getInt(2 * i + 1)],
          directions.get(i) == Direction.UNSTATED ? byDefault : directions.get(i),
          weights.getDouble(i));
    }
  }
}
