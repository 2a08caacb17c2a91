package endemic.network;

import endemic.graph.ContactList;
import endemic.graph.Contacts;
import endemic.graph.Graph;
import endemic.graph.generate.ActivityDriven;
import endemic.graph.generate.BarabasiAlbert;
import endemic.graph.generate.ErdosRenyi;
import endemic.graph.generate.WattsStrogatz;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.support.Formats;
import java.util.List;
import java.util.stream.Stream;

/** Reads the settings of the random network types whose degrees follow from their edges. */
final class RandomEdgeNetworks {
  private static final String DEGREE = "network.degree";

  /** A hash set of longs, at its emptiest and while it grows. */
  private static final int BYTES_PER_SHORTCUT = 32;

  private RandomEdgeNetworks() {}

  static Stream<NetworkSpec> erdosRenyi(Settings settings) {
    double degree = settings.number(DEGREE, AllowedRange.NON_NEGATIVE);
    return sizes(settings, DEGREE, degree)
        .map(
            nodes ->
                size(settings, nodes, degree * nodes / 2)
                    .viaBuilder(
                        nodes,
                        "Erdős–Rényi, mean degree " + Formats.cell(degree),
                        random -> ErdosRenyi.of(nodes, degree / Math.max(1, nodes - 1), random)));
  }

  static Stream<NetworkSpec> barabasiAlbert(Settings settings) {
    String key = "network.edges-per-node";
    int m = settings.integer(key, 1, Graph.MAX_NODES);
    return sizes(settings, key, m)
        .map(
            nodes -> {
              NetworkSize size = size(settings, nodes, (double) BarabasiAlbert.edges(nodes, m));
              return size.viaBuilder(
                  nodes,
                  "Barabási–Albert, m = " + m,
                  Graph.bytes(size.nodes(), size.edges()),
                  random -> BarabasiAlbert.of(nodes, m, random));
            });
  }

  static Stream<NetworkSpec> wattsStrogatz(Settings settings) {
    AllowedRange even = new AllowedRange("an even number of at least 2", k -> k >= 2 && k % 2 == 0);
    double degree = settings.number(DEGREE, even);
    double rewiring = settings.number("network.rewiring", AllowedRange.PROBABILITY);
    String name =
        "Watts–Strogatz, degree " + Formats.cell(degree) + ", rewiring " + Formats.cell(rewiring);
    return sizes(settings, DEGREE, degree)
        .map(
            nodes ->
                size(settings, nodes, degree * nodes / 2)
                    .viaBuilder(
                        nodes,
                        name,
                        (long) (BYTES_PER_SHORTCUT * rewiring * degree * nodes / 2),
                        random -> WattsStrogatz.of(nodes, (int) degree, rewiring, random)));
  }

  static Stream<NetworkSpec> activityDriven(Settings settings) {
    String key = "network.edges-per-node";
    ActivityDriven law = Networks.activities(settings);
    double unit = settings.number("network.time-unit", AllowedRange.POSITIVE);
    Contacts.Kind kind =
        new Contacts.Kind(
            /* directed= */ false,
            /* weighted= */ false,
            List.of(),
            law.steps() / unit,
            settings.flag("network.repeat"));
    return sizes(settings, key, law.partners())
        .map(
            nodes -> {
              NetworkSize size =
                  size(
                      settings,
                      nodes,
                      (double) nodes * law.steps() * law.partners() * law.moment(1));
              return size.viaBuilder(
                  nodes,
                  "activity-driven, γ = " + Formats.cell(law.gamma()),
                  random -> {
                    ContactList contacts = law.contacts(nodes, random);
                    contacts.rescale(0, unit);
                    return contacts.toGraph(nodes, Integer::toString, kind);
                  });
            });
  }

  /** The numbers of nodes, each checked to leave room for the degree that a key asks for. */
  private static Stream<Integer> sizes(Settings settings, String key, double degree) {
    List<Integer> sizes = NetworkSize.series(settings).toList();
    if (degree > sizes.get(0) - 1) {
      throw settings.invalid(
          key,
          "= %s is impossible on %s; lower it or raise network.nodes"
              .formatted(Formats.cell(degree), Formats.count(sizes.get(0), "node")));
    }
    return sizes.stream();
  }

  private static NetworkSize size(Settings settings, int nodes, double edges) {
    return NetworkSize.of(settings, "network.nodes", nodes, edges);
  }
}
