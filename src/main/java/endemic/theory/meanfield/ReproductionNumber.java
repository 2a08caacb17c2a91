package endemic.theory.meanfield;

import endemic.graph.Graph;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.model.Scenario;
import endemic.model.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * R₀: the mean number of further nodes that a case of the first generation infects, after an index
 * case at a random node, if the network had no loops. With Tᵢⱼ the probability that i infects j, it
 * is Σ Tᵢⱼ Tⱼₖ over all paths with k ≠ i, over Σ Tᵢⱼ. With equal edges that is T (⟨k²⟩ − ⟨k⟩)/⟨k⟩.
 */
public final class ReproductionNumber {
  /** Arcs whose rates agree in their first seven bits share one T. */
  private static final int DROPPED_BITS = 16;

  /** At so many times the model's unit of λ, every edge transmits. */
  private static final double SATURATED = 1e12;

  private final Graph graph;
  private final Scenario scenario;
  private final List<Transition.Induced> infections;

  /** The distinct arcs, each with its factor on the rate of each infection. */
  private final List<List<Float>> kinds;

  /** For each arc its kind; empty if all are alike. */
  private final int[] kindOf;

  public ReproductionNumber(Model model, Graph graph) {
    this.graph = graph;
    scenario = model.scenario().orElseThrow();
    infections = scenario.disease().firstInfections();
    boolean alike =
        !graph.hasWeights()
            && graph.factors().isEmpty()
            && model.contact() == Model.Contact.PER_EDGE;
    kindOf = new int[alike ? 0 : 2 * graph.edges()];
    kinds = alike ? List.of(Collections.nCopies(infections.size(), 1f)) : sortArcs(model);
  }

  /** It needs a static network, and one strain: all infections lead to the same states. */
  public static boolean isDefined(Scenario scenario) {
    return !scenario.hasTimedContacts()
        && scenario.disease().recovers()
        && scenario.disease().firstInfections().stream().map(Transition::to).distinct().count()
            == 1;
  }

  private List<List<Float>> sortArcs(Model model) {
    Rates all = new Rates(Model.PLAIN.with(model.contact()), graph);
    List<Rates> layers =
        infections.stream()
            .map(
                one ->
                    new Rates(
                        Model.PLAIN, one.layers().isEmpty() ? graph : graph.inLayers(one.layers())))
            .toList();
    Map<List<Float>, Integer> numbers = new LinkedHashMap<>();
    for (int node = 0; node < graph.nodes(); node++) {
      double factor = all.infectivity(node) / all.recovery(node);
      for (int i = 0; i < graph.degree(node); i++) {
        List<Float> kind = new ArrayList<>();
        for (Rates layer : layers) {
          int bits =
              Float.floatToIntBits((float) (factor * layer.arc(node, i)))
                  + (1 << (DROPPED_BITS - 1));
          kind.add(Float.intBitsToFloat(bits >> DROPPED_BITS << DROPPED_BITS));
        }
        kindOf[graph.offsets()[node] + i] = numbers.computeIfAbsent(kind, unused -> numbers.size());
      }
    }
    return List.copyOf(numbers.keySet());
  }

  public double at(double lambda) {
    double[] chance =
        kinds.stream()
            .mapToDouble(
                kind ->
                    scenario
                        .progression()
                        .transmissibility(
                            one -> one.rateAt(lambda) * kind.get(infections.indexOf(one)),
                            infections.get(0).to()))
            .toArray();
    if (kindOf.length == 0) {
      return graph.edges() == 0 ? 0 : chance[0] * graph.degrees().branching();
    }
    double first = 0;
    double second = 0;
    for (int node = 0; node < graph.nodes(); node++) {
      double in = 0;
      double out = 0;
      for (int i = 0; i < graph.degree(node); i++) {
        double from = chance[kindOf[graph.slot(graph.neighbour(node, i), node)]];
        double to = chance[kindOf[graph.offsets()[node] + i]];
        in += from;
        out += to;
        second -= from * to;
      }
      first += in;
      second += in * out;
    }
    return first > 0 ? second / first : 0;
  }

  /** The R₀ that no λ exceeds. */
  public double highest() {
    return at(SATURATED * scenario.progression().lambdaUnit());
  }

  /** The λ of an R₀ between that of λ = 0 and the highest. */
  public double lambdaOf(double r0) {
    double unit = scenario.progression().lambdaUnit();
    double reach = FastMath.log(SATURATED);
    return unit
        * FastMath.exp(
            new BrentSolver(1e-8)
                .solve(200, x -> at(unit * FastMath.exp(x)) - r0, -2 * reach, reach, 0));
  }
}
