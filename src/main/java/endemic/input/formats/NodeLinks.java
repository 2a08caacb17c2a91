package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.EdgeValues;
import endemic.input.collect.LabelIndex;
import endemic.input.problem.Problem;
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

  private final List<Link> links = new ArrayList<>();
  private boolean hasList;

  private record Link(
      int source, int target, Direction direction, Map<String, String> values, long line) {}

  void addNode(@Nullable String id, @Nullable String name) {
    if (name != null) {
      names.put(ids.size(), name);
    }
    ids.add(id == null ? Integer.toString(ids.size()) : id);
  }

  void startLinks() {
    if (hasList) {
      throw Problem.secondGraph();
    }
    hasList = true;
  }

  void addLink(
      String source, String target, Direction direction, Map<String, String> values, long line) {
    links.add(new Link(mentioned.node(source), mentioned.node(target), direction, values, line));
  }

  boolean hasLinks() {
    return hasList || !links.isEmpty();
  }

  /** {@code byDefault} is for the links that state no direction of their own. */
  Graph build(Direction byDefault, EdgeCollector network) {
    network.follow(() -> Problem.NO_LINE);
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
      network.remarks().note("took the ends of links for places in the list of nodes");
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
    for (Link link : links) {
      network.follow(link::line);
      Direction direction = link.direction == Direction.UNSTATED ? byDefault : link.direction;
      network.addEdge(
          nodeOf[link.source], nodeOf[link.target], direction, EdgeValues.of(link.values));
    }
  }
}
