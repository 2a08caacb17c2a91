package endemic.engine.general;

import endemic.engine.ArcTable;
import endemic.engine.RowIndex;
import endemic.graph.Components;
import endemic.graph.Graph;
import endemic.model.Intervention;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.model.Scenario;
import endemic.model.Transition;
import endemic.random.RandomStream;
import endemic.support.InputException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A model with its {@link Scenario} on a graph: what all its epidemics share, whatever their λ.
 * Safe for several threads.
 */
public final class EpidemicSystem {
  /** An induced transition on one layer. */
  record Route(Transition.Induced transition, int layer, Links links) {}

  final Graph graph;
  final Scenario scenario;
  final List<Route> routes = new ArrayList<>();
  private final List<String> layers;
  private final Map<Intervention.Move, Function<RandomStream, int[]>> orders =
      new ConcurrentHashMap<>();

  /** Only the nodes {@code inside} can be infected along a directed graph. */
  private EpidemicSystem(Model model, Graph graph, IntPredicate inside) {
    this.graph = graph;
    scenario = model.scenario().orElseThrow();
    layers = graph.contacts().map(contacts -> contacts.kind().layers()).orElse(List.of());
    scenario
        .interventions()
        .forEach(one -> requireLayer(one.layers(), "interventions." + one.name()));
    Map<List<Object>, Links> built = new HashMap<>();
    for (Transition.Induced transition : scenario.disease().induced().toList()) {
      requireLayer(transition.layers(), "model.transitions." + transition.name());
      boolean hasFactors =
          scenario.disease().isInfection(transition) && graph.factors().isPresent();
      for (int layer : layers(transition.layers())) {
        routes.add(
            new Route(
                transition,
                layer,
                built.computeIfAbsent(
                    List.of(layer, hasFactors),
                    unused -> links(model, layer, hasFactors, inside))));
      }
    }
  }

  /** On the whole network. */
  public static EpidemicSystem of(Model model, Graph graph) {
    return new EpidemicSystem(model, graph, node -> true);
  }

  private void requireLayer(List<String> names, String key) {
    for (String name : names) {
      if (!layers.contains(name)) {
        throw new InputException(
            "%s.layer names %s, and the network has %s"
                .formatted(
                    key,
                    name,
                    layers.isEmpty()
                        ? "no layers; set network.layer"
                        : "the layers " + String.join(", ", layers) + "; name one of them"));
      }
    }
  }

  /**
   * The numbers of the layers of some names, or of all if there are none. A network without layers
   * has one.
   */
  int[] layers(List<String> names) {
    return IntStream.range(0, Math.max(1, layers.size()))
        .filter(layer -> names.isEmpty() || names.contains(layers.get(layer)))
        .toArray();
  }

  private Links links(Model model, int layer, boolean hasFactors, IntPredicate inside) {
    if (graph.contacts().filter(contacts -> contacts.kind().isTimed()).isPresent()) {
      return new TimedLinks(
          graph,
          layer,
          hasFactors ? graph.factors().orElseThrow() : null,
          inside,
          scenario.disease().induced().anyMatch(one -> one.profile().isPresent()));
    }
    boolean shared = model.contact() == Model.Contact.PER_NODE;
    if (!graph.hasWeights() && !hasFactors && !shared) {
      return new Links.Plain(graph, new RowIndex(graph));
    }
    Graph own = layers.size() > 1 ? graph.inLayers(List.of(layers.get(layer))) : graph;
    return new Links.Weighted(
        new Rates(Model.PLAIN, hasFactors ? own : own.bare()),
        inside,
        shared ? new ArcTable(new Rates(Model.PLAIN, graph.bare()), node -> true).strength : null);
  }

  /** The order in which a move takes the nodes. */
  int[] order(Intervention.Move move, long seed) {
    return orders
        .computeIfAbsent(move, unused -> move.priority().on(graph))
        .apply(RandomStream.of(seed, "order"));
  }

  public Graph graph() {
    return graph;
  }

  public Scenario scenario() {
    return scenario;
  }

  /**
   * The time after which the contacts start again, or at which they end; 0 if they have no times.
   */
  public double period() {
    return graph.contacts().map(contacts -> contacts.kind().period()).orElse(0.0);
  }

  /** The systems of one model, which it keeps while memory allows. */
  public static final class Cache {
    private final Model model;
    private final boolean largestOnly;
    private final Map<Graph, SoftReference<EpidemicSystem>> systems = new WeakHashMap<>();

    private Cache(Model model, boolean largestOnly) {
      this.model = model;
      this.largestOnly = largestOnly;
    }

    public static Cache onWholeNetwork(Model model) {
      return new Cache(model, false);
    }

    /** For epidemics that no attempt takes out of the largest component. */
    public static Cache onLargestComponent(Model model) {
      return new Cache(model, true);
    }

    public synchronized EpidemicSystem on(Graph graph) {
      SoftReference<EpidemicSystem> kept = systems.get(graph);
      EpidemicSystem system = kept == null ? null : kept.get();
      if (system == null) {
        boolean oneWay = graph.isDirected() || graph.factors().isPresent();
        system =
            new EpidemicSystem(
                model, graph, largestOnly && oneWay ? Components.largest(graph) : node -> true);
        systems.put(graph, new SoftReference<>(system));
      }
      return system;
    }
  }
}
