package endemic.network;

import endemic.graph.ContactList;
import endemic.graph.Contacts;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import java.util.List;
import java.util.Optional;

/**
 * What is done to a network of any type once it is generated or read: its times are shuffled, and
 * it is cut to its largest component, given its nodes' factors, and immunized, in that order.
 */
record Preparation(
    int contactBytes,
    boolean shuffled,
    boolean largest,
    Optional<NodeRates> nodeRates,
    Optional<Immunization> immunization) {
  static Preparation read(Settings settings) {
    return new Preparation(
        Networks.haveContacts(settings) ? Contacts.BYTES : 0,
        Networks.areTimed(settings) && settings.flag("network.shuffle-times"),
        settings.choice("network.component", List.of("all", "largest")).equals("largest"),
        settings.isSet(NodeRates.KEY) ? Optional.of(new NodeRates(settings)) : Optional.empty(),
        Immunization.read(settings));
  }

  Preparation withoutImmunization() {
    return new Preparation(contactBytes, shuffled, largest, nodeRates, Optional.empty());
  }

  NetworkSpec of(NetworkSpec whole) {
    long graphBytes =
        whole.graphBytes()
            + contactBytes * whole.edges()
            + (nodeRates.isPresent() ? NodeRates.BYTES_PER_NODE * whole.nodes() : 0);
    long cutting = 2 * graphBytes + Subgraph.WORKING_BYTES_PER_NODE * whole.nodes();
    return new NetworkSpec(
        whole.size(),
        whole.description()
            + (shuffled ? ", times shuffled" : "")
            + (largest ? ", largest component" : "")
            + (nodeRates.isPresent() ? ", with node rates" : "")
            + immunization.map(chosen -> ", " + chosen.description()).orElse(""),
        whole.nodes(),
        whole.edges(),
        graphBytes,
        Math.max(
            whole.peakBytes() + (contactBytes > 0 ? ContactList.PEAK_BYTES * whole.edges() : 0),
            largest || immunization.isPresent() ? cutting : 0),
        random -> build(whole, random),
        whole.file());
  }

  /** Immunization draws after the generator, so the network below it is the same without it. */
  private Graph build(NetworkSpec whole, RandomStream random) {

    Graph graph = whole.builder().apply(random);
    if (shuffled) {
      Contacts contacts = graph.contacts().orElseThrow();
      ContactList list = contacts.toList();
      list.shuffleTimes(random);
      graph = list.toGraph(graph.nodes(), graph.labels(), contacts.kind());
    }
    if (nodeRates.isPresent()) {
      nodeRates.get().nodes().resolve(graph);
    }
    if (immunization.isPresent()) {
      immunization.get().check(graph);
    }
    if (largest) {
      graph = LargestComponent.of(graph);
    }
    if (nodeRates.isPresent()) {
      graph = nodeRates.get().putOn(graph);
    }
    return immunization.isPresent() ? immunization.get().applyTo(graph, random) : graph;
  }
}
