package endemic.studies.sis;

import endemic.graph.Graph;
import endemic.model.Model;
import endemic.settings.Settings;
import endemic.studies.sis.setup.SisModel;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * How full a stationary chain is, from what the settings tell of a network that is not yet built.
 *
 * @param hasHubs whether hubs may keep it active below the homogeneous threshold, 1/⟨k⟩
 * @param smallestDegree empty if all degrees are equal
 */
record TicketForecast(SisModel model, boolean hasHubs, OptionalInt smallestDegree) {
  /** What hubs keep infected at the homogeneous threshold. */
  private static final double HUB_PREVALENCE = 0.25;

  /** The ticket rate is that of some degree, and may lie below the ideal one. */
  private static final double MARGIN = 1.25;

  /** Where weights or factors hide what a λ means. */
  private static final double GUESSED_PREVALENCE = 0.4;

  private static final double GUESSED_TICKETS = 2;

  static TicketForecast of(Settings settings, SisModel model) {
    if (isOneOf(settings, "random-regular", "lattice", "complete")) {
      return new TicketForecast(model, false, OptionalInt.empty());
    }
    int smallest = 1;
    if (isOneOf(settings, "power-law", "stretched-exponential")) {
      smallest = settings.integer("network.min-degree", 1, Graph.MAX_NODES);
    } else if (isOneOf(settings, "barabasi-albert")) {
      smallest = settings.integer("network.edges-per-node", 1, Graph.MAX_NODES);
    }
    return new TicketForecast(
        model, !isOneOf(settings, "erdos-renyi", "watts-strogatz"), OptionalInt.of(smallest));
  }

  private static boolean isOneOf(Settings settings, String... types) {
    return Stream.of(types).anyMatch(type -> settings.is("network.type", type));
  }

  /** λ per edge, over the recovery rate. */
  private double perEdge(double lambda, double meanDegree) {
    boolean shared = model.model().contact() == Model.Contact.PER_NODE;
    return lambda / model.model().recoveryRate() / (shared ? meanDegree : 1);
  }

  /** The share of the nodes that is not susceptible. */
  double prevalence(double lambda, double meanDegree) {
    if (model.hasOwnRates()) {
      return GUESSED_PREVALENCE;
    }
    double attempts = perEdge(lambda, meanDegree) * meanDegree;
    double ofHubs = hasHubs ? HUB_PREVALENCE * Math.min(1, attempts * attempts) : 0;
    return Math.max(1 - 1 / attempts, ofHubs);
  }

  /**
   * The tickets per infected node. The ticket rate with the fewest steps is near the root of twice
   * a node's total rate, and not below the total rate of the smallest degree. Rounding up adds half
   * a ticket.
   */
  double perInfected(double lambda, double meanDegree) {
    if (model.hasOwnRates()) {
      return GUESSED_TICKETS;
    }
    if (smallestDegree.isEmpty()) {
      return 1;
    }
    double perEdge = perEdge(lambda, meanDegree);
    double total = 1 + perEdge * meanDegree;
    double rate = Math.max(Math.sqrt(2 * total), 1 + perEdge * smallestDegree.getAsInt());
    return MARGIN * (0.5 + total / rate);
  }
}
