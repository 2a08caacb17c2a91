package endemic.network;

import endemic.graph.Graph;
import endemic.graph.generate.Flower;
import endemic.graph.generate.RegularGraphs;
import endemic.graph.generate.Stars;
import endemic.settings.Settings;
import java.util.stream.Stream;

/** Reads the settings of the network types in which nothing is random. */
final class FixedNetworks {
  private FixedNetworks() {}

  static Stream<NetworkSpec> flower(Settings settings) {
    int u = settings.integer("network.u", 1, Graph.MAX_NODES);
    int v = settings.integer("network.v", 1, Graph.MAX_NODES);
    if (u == 1 && v == 1) {
      throw settings.invalid(
          "network.v", "and network.u are both 1, which only doubles an edge; raise one of them");
    }
    String key = "network.generation";
    return Networks.series(settings, key, 0, Integer.MAX_VALUE)
        .map(
            g ->
                NetworkSize.of(settings, key, Flower.nodes(u, v, g), Flower.edges(u, v, g))
                    .viaBuilder(
                        g,
                        "(" + u + "," + v + ") flower, generation " + g,
                        random -> Flower.of(u, v, g)));
  }

  static Stream<NetworkSpec> star(Settings settings) {
    int length = settings.integer("network.chain-length", 1, Graph.MAX_NODES);
    return hubDegrees(settings)
        .map(
            k ->
                tree(settings, (double) k * length)
                    .viaBuilder(
                        k,
                        "star of degree " + k + (length > 1 ? ", chains of " + length : ""),
                        random -> Stars.ofChains(k, length)));
  }

  static Stream<NetworkSpec> linkedStars(Settings settings) {
    int distance = settings.integer("network.distance", 1, Graph.MAX_NODES);
    return hubDegrees(settings)
        .map(
            k ->
                tree(settings, distance + 2.0 * (k - 1))
                    .viaBuilder(
                        k,
                        "two stars of degree " + k + " at distance " + distance,
                        random -> Stars.linked(k, distance)));
  }

  static Stream<NetworkSpec> lattice(Settings settings) {
    int dimension = settings.integer("network.dimension", 1, 4);
    return Networks.series(settings, "network.side", 3, Graph.MAX_NODES)
        .map(
            side -> {
              double nodes = StrictMath.pow(side, dimension);
              return NetworkSize.of(settings, "network.side", nodes, dimension * nodes)
                  .inPlace(
                      side,
                      dimension + "-dimensional lattice, side " + side,
                      random -> RegularGraphs.lattice(dimension, side));
            });
  }

  static Stream<NetworkSpec> complete(Settings settings) {
    return NetworkSize.series(settings)
        .map(
            nodes ->
                NetworkSize.of(settings, "network.nodes", nodes, nodes * (nodes - 1.0) / 2)
                    .inPlace(nodes, "complete", random -> RegularGraphs.complete(nodes)));
  }

  private static Stream<Integer> hubDegrees(Settings settings) {
    return Networks.series(settings, "network.leaves", 1, Graph.MAX_NODES);
  }

  private static NetworkSize tree(Settings settings, double edges) {
    return NetworkSize.of(settings, "network.leaves", edges + 1, edges);
  }
}
