package endemic.input.binary;

import static endemic.input.problem.Problem.show;

import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.EdgeValues;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * Makes edges of the rows of a binary file. Each further array with a value for each edge counts as
 * an attribute: edge_weight, say, under that name and as weight.
 */
final class ListedEdges {
  private final EdgeCollector network;
  private final Direction direction;
  private final IntFunction<String> labels;
  private final Map<String, NpyArray> attributes = new HashMap<>();

  ListedEdges(
      NpzArrays arrays,
      long edges,
      Direction direction,
      IntFunction<String> labels,
      EdgeCollector network)
      throws IOException {
    this.network = network;
    this.direction = direction;
    this.labels = labels;
    network.weights().takeFrom(List.of(network.weights().choice().orElse("weight")));
    for (String name : arrays.names()) {
      String bare = name.replaceFirst("^edge_?", "");
      for (String spelling : List.of(name, bare, bare.replaceFirst("s$", ""))) {
        NpyArray array = network.wants(spelling) ? arrays.get(name) : null;
        if (array != null && array.shape().stream().reduce(1L, (a, b) -> a * b) == edges) {
          attributes.put(spelling, array);
        }
      }
    }
  }

  boolean hasAttributes() {
    return !attributes.isEmpty()
        || network.weights().choice().isPresent()
        || !network.options().contactValues().isEmpty();
  }

  /** Adds the next edge, with the weight that stands beside its ends, if one does. */
  void add(int u, int v, OptionalDouble weight) throws IOException {
    // In one order, so that parallel edges are never taken for the two halves of one.
    boolean swap = direction == Direction.BOTH_WAYS && u > v;
    if (hasAttributes()) {
      Map<String, String> values = new HashMap<>();
      for (Map.Entry<String, NpyArray> attribute : attributes.entrySet()) {
        values.put(attribute.getKey(), attribute.getValue().nextValue());
      }
      network.addEdge(swap ? v : u, swap ? u : v, direction, EdgeValues.of(values));
      return;
    }
    double value = weight.orElse(Double.NaN);
    if ((u | v) >= 0 && u != v && weight.isPresent() && network.weights().refuses(value)) {
      // The file has no lines, so the error names the edge by its ends.
      String place =
          " of the edge from %s to %s".formatted(show(labels.apply(u)), show(labels.apply(v)));
      throw network.weights().unfit(value + place, value);
    }
    network.addEdge(swap ? v : u, swap ? u : v, direction, value);
  }

  void finish() throws IOException {
    for (NpyArray array : attributes.values()) {
      array.finish();
    }
  }
}
