package endemic.input.binary;

import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.WeightReader;
import endemic.input.problem.BadFileException;
import java.util.function.IntFunction;

/**
 * Makes edges of the rows of a binary file. It has no lines, so errors name an edge by its ends.
 */
record ListedEdges(EdgeCollector network, Direction direction, IntFunction<String> labels) {
  void add(int u, int v, double weight) {
    if ((u | v) >= 0 && u != v && network.weightReader().refuses(weight)) {
      String place =
          " of the edge from %s to %s"
              .formatted(
                  BadFileException.show(labels.apply(u)), BadFileException.show(labels.apply(v)));
      throw WeightReader.unfit(Double.toString(weight), weight, place);
    }
    // In one order, so that parallel edges are never taken for the two halves of one.
    boolean swap = direction == Direction.BOTH_WAYS && u > v;
    network.addEdge(swap ? v : u, swap ? u : v, direction, weight);
  }
}
