package endemic.theory.meanfield;

import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import endemic.model.Rates;
import endemic.theory.TheoryResult;
import java.util.Arrays;

/**
 * The steady quenched mean field of any model. A node under the force of infection f is infected
 * once in a time 1/f + T, where T is its mean time from an infection until it is susceptible again.
 * That rate rises with the rates of its neighbours, and ever more slowly, so iterating from above
 * falls to the stable state. Takes 32 bytes per node.
 */
public final class ModelSteadyState {
  private static final double TOLERANCE = 1e-9;

  /** The steps grow as 1/(λ/λc − 1). These reach to 0.1% above the threshold. */
  private static final int MOST_STEPS = 50_000;

  private final Rates rates;
  private final Graph graph;
  private final double lambda;

  /** What a node sends along an arc of weight 1 in one infection. */
  private final double[] dose;

  private final double[] cycle;
  private final double[] infections;
  private final double[] force;

  private ModelSteadyState(Rates rates, double lambda) {
    this.rates = rates;
    this.lambda = lambda;
    graph = rates.graph();
    dose = new double[graph.nodes()];
    cycle = new double[graph.nodes()];
    infections = new double[graph.nodes()];
    force = new double[graph.nodes()];
    Arrays.setAll(dose, v -> rates.infectivity(v) / rates.recovery(v));
    Arrays.setAll(cycle, v -> infectedTime(v) + rates.model().immuneTime());
    Arrays.setAll(infections, v -> 1 / cycle[v]);
  }

  /** The probabilities of being exposed or infectious: zero up to the threshold. */
  public static TheoryResult<NodeDensities> of(Rates rates, double lambda) {
    Graph graph = rates.graph();
    return NextGeneration.leading(rates, v -> true)
        .flatMap(
            root ->
                lambda * root.value() > 1 + Eigenpair.FULL_ACCURACY
                    ? new ModelSteadyState(rates, lambda).solve()
                    : TheoryResult.of(new double[graph.nodes()]))
        .map(rho -> new NodeDensities(graph.degrees(), rho));
  }

  /** The changes shrink by a steady ratio, which tells what all further steps would add. */
  private TheoryResult<double[]> solve() {
    double previous = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double change = step();
      if (change == 0 || change <= TOLERANCE * (1 - change / previous)) {
        double[] rho = new double[graph.nodes()];
        Arrays.setAll(rho, v -> infections[v] * infectedTime(v));
        return TheoryResult.of(rho);
      }
      previous = change;
    }
    return TheoryResult.none("The quenched mean field did not converge.");
  }

  /** Returns the relative change of the number of nodes that are not susceptible. */
  private double step() {
    Arrays.fill(force, 0);
    for (int u = 0; u < graph.nodes(); u++) {
      double sent = lambda * dose[u] * infections[u];
      for (int i = 0; i < graph.degree(u); i++) {
        force[graph.neighbour(u, i)] += sent * rates.arc(u, i);
      }
    }
    double change = 0;
    double total = 0;
    for (int v = 0; v < graph.nodes(); v++) {
      double next = force[v] / (1 + force[v] * cycle[v]);
      change += Math.abs(next - infections[v]) * cycle[v];
      total += next * cycle[v];
      infections[v] = next;
    }
    return change / total;
  }

  /** The mean time for which a node is exposed or infectious, which counts in ρ. */
  private double infectedTime(int node) {
    return rates.model().latentTime() + 1 / rates.recovery(node);
  }
}
