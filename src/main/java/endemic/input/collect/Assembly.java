package endemic.input.collect;

import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.support.Formats;
import java.util.function.IntFunction;

/**
 * Makes the graph once all edges are there. The settings and what the file has declared decide
 * whether it has weights and directions, and the remarks tell what that dropped or merged.
 */
record Assembly(EdgeCollector network, ListedPairs pairs, ListedContacts contacts) {
  Graph build(int nodes, IntFunction<String> labels) {
    ReadOptions options = network.options();
    boolean hasWeights = network.weights().anyPresent();
    boolean weighted = hasWeights || options.is(Option.WEIGHTED);
    boolean directed = network.directions().areKept(weighted && !contacts.areWanted());
    if (options.get(Option.LAYER).isEmpty()) {
      network.relations().check(hasWeights, network.remarks());
    }
    if (!directed) {
      // With weights, ReversedEdges tells of the pairs that are listed in both orders.
      network.directions().warnOfHints(() -> !hasWeights && pairs.mixMutualAndOneWay());
    }
    EdgeKind kind = EdgeKind.of(weighted, directed);
    Graph graph =
        contacts.areWanted()
            ? contacts.build(nodes, labels, kind)
            : simplest(pairs.build(nodes, labels, kind), kind);
    network.directions().check(graph, directed);
    network.weights().check(graph, network.remarks());
    describe(graph, hasWeights);
    return graph;
  }

  /** Arcs without the directions and the weights that tell nothing, unless the user wants them. */
  private Graph simplest(Graph arcs, EdgeKind kind) {
    if (kind == EdgeKind.PLAIN || network.options().is(Option.DIRECTED)) {
      return arcs;
    }
    ReversedEdges reversed = new ReversedEdges(arcs);
    if (kind.directed() && !reversed.mirrored()) {
      return arcs;
    }
    boolean mayBeArcs = network.weights().anyPresent() && !network.directions().allBothWays();
    reversed.report(mayBeArcs, network.remarks());
    Graph graph = reversed.undirected();
    boolean weighted = network.options().is(Option.WEIGHTED) || graph.hasWeightsOtherThanOne();
    return weighted ? graph : graph.withoutWeights();
  }

  private void describe(Graph graph, boolean hasWeights) {
    tell("skipped %s to nobody", network.withNobody(), "edge");
    tell("skipped %s of weight 0", network.weights().skipped(), "edge");
    tell("dropped %s", network.loops(), "loop");
    if (graph.isDirected()) {
      tell("directed, with %s", graph.arcWeights().getCount(), "arc");
    } else {
      tell("merged %s", pairs.repeats(), "repeated or reversed edge");
    }
    if (contacts.areWanted() ? hasWeights : graph.kind().weighted()) {
      network
          .remarks()
          .note(hasWeights ? "weighted" : "weighted each edge by how often it is listed");
    }
  }

  private void tell(String clause, long count, String thing) {
    if (count > 0) {
      network.remarks().note(clause, Formats.count(count, thing));
    }
  }
}
