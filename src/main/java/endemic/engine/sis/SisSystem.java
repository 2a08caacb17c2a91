package endemic.engine.sis;

import endemic.engine.ArcTable;
import endemic.engine.general.EpidemicSystem;
import endemic.graph.Components;
import endemic.graph.Graph;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.model.WaitingLaw;
import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A model on a graph, with what all its processes share whatever their λ. Immutable. */
public final class SisSystem {
  /** Tickets of one rate would mostly do nothing if recovery rates were further apart than this. */
  private static final double WIDEST_RECOVERIES = 16;

  /** Plain SIS takes at most about so many steps for a flip. */
  private static final double USUAL_STEPS_PER_FLIP = 2;

  /** Immunity counts as short while a node can be infected for this share of the time. */
  private static final double USUAL_INFECTED_SHARE = 0.25;

  private static final int MOST_STEPS_PER_LENGTH = 32;

  /** Which nodes take part. */
  public enum Scope {
    NETWORK,

    /**
     * Those of the largest component, in which every node can infect every other. An attempt along
     * an arc that leaves it infects nobody.
     */
    LARGEST_COMPONENT
  }

  private final Rates rates;
  private final @Nullable ArcTable arcs;
  private final Cache cache;
  private final double widestRecoveries;

  private SisSystem(Rates rates, @Nullable ArcTable arcs, Cache cache, double widestRecoveries) {
    this.widestRecoveries = widestRecoveries;
    this.rates = rates;
    this.arcs = arcs;
    this.cache = cache;
  }

  /**
   * On the whole network. With weights or factors this builds a table, which a {@link Cache} keeps.
   */
  public static SisSystem of(Model model, Graph graph) {
    return new Cache(model, Scope.NETWORK, 1).on(graph);
  }

  /** The memory that a system on a graph with weights or factors takes beside the graph. */
  public static long tableBytes(long nodes, long edges) {
    return ArcTable.bytes(nodes, edges);
  }

  public Graph graph() {
    return rates.graph();
  }

  public Model model() {
    return rates.model();
  }

  Rates rates() {
    return rates;
  }

  /** Of a model that needs the general engine. */
  EpidemicSystem general() {
    return cache.general.on(graph());
  }

  /** The nodes to which cases are imported, and from which chains start. */
  public Population population() {
    return cache.slot(graph()).population(graph());
  }

  /** The rate at which cases are imported to the whole population, where they are. */
  double importRate() {
    return cache.importsPerPeriod * model().recoveryRate();
  }

  /** The mean duration of a typical infection: 1 for plain SIS. */
  public double infectionTime() {
    if (model().scenario().isPresent()) {
      return model().infectionTime();
    }
    double period = 1 / model().recoveryRate();
    int[] typical = arcs == null ? new int[0] : arcs.sample;
    return model().latentTime()
        + Arrays.stream(typical).mapToDouble(v -> 1 / rates.recovery(v)).average().orElse(period);
  }

  /** Whether a recovery is drawn with its infection, and waits in a {@link RecoveryQueue}. */
  boolean queuesRecoveries() {
    return !(model().period() instanceof WaitingLaw.Exponential)
        || (arcs != null && arcs.fastestRecovery > widestRecoveries * arcs.slowestRecovery);
  }

  /** Whether a node's tickets alone tell its state. */
  boolean hasTwoStates() {
    return model().isMonotone() && !queuesRecoveries();
  }

  /** The same system with tickets for its recoveries too, however far apart their rates are. */
  SisSystem withoutQueue() {
    return new SisSystem(rates, arcs, cache, Double.POSITIVE_INFINITY);
  }

  int mostTickets() {
    return hasTwoStates() ? TicketRates.MAX_TICKETS : Compartments.TICKETS;
  }

  /**
   * The steps of plain SIS that a run is worth, in which chains are measured out. Where heavy edges
   * waste steps, or immunity is long, a chain takes up to 32 times as many to get as far.
   */
  long length(long steps, long flips) {
    if (arcs == null && hasTwoStates()) {
      return steps;
    }
    double perFlip =
        USUAL_STEPS_PER_FLIP * Math.min(1, model().infectedShare() / USUAL_INFECTED_SHARE);
    long ofFlips = (long) (perFlip * (double) flips);
    return Math.max(steps / MOST_STEPS_PER_LENGTH, Math.min(steps, ofFlips));
  }

  TicketRates ticketRates(double lambda) {
    return arcs == null
        ? new DegreeTicketRates(this, lambda)
        : new NodeTicketRates(this, arcs, lambda);
  }

  /**
   * The systems of one model. It builds one table for a graph and its copies, and lets go of it
   * with the last of them. Safe for several threads.
   */
  public static final class Cache {
    private final Model model;
    private final Scope scope;
    private final double importsPerPeriod;
    private final EpidemicSystem.Cache general;
    private final Map<Graph, Slot> slots = new WeakHashMap<>();

    /** Where cases are imported, so many come in a mean infectious period. */
    public Cache(Model model, Scope scope, double importsPerPeriod) {
      this.importsPerPeriod = importsPerPeriod;
      this.model = model;
      this.scope = scope;
      general =
          scope == Scope.NETWORK
              ? EpidemicSystem.Cache.onWholeNetwork(model)
              : EpidemicSystem.Cache.onLargestComponent(model);
    }

    public SisSystem on(Graph graph) {
      Rates rates = new Rates(model, graph);
      boolean needsTable =
          model.scenario().isEmpty() && (graph.hasWeights() || graph.factors().isPresent());
      return new SisSystem(
          rates, needsTable ? slot(graph).table(rates, scope) : null, this, WIDEST_RECOVERIES);
    }

    private synchronized Slot slot(Graph graph) {
      Slot slot = slots.get(graph);
      if (slot == null) {
        long fingerprint = graph.fingerprint();
        slot =
            slots.values().stream()
                .filter(other -> other.fingerprint == fingerprint)
                .findAny()
                .orElseGet(() -> new Slot(fingerprint));
        slots.put(graph, slot);
      }
      return slot;
    }
  }

  /** The first to need a table builds it, and the others wait. */
  private static final class Slot {
    final long fingerprint;
    private @Nullable ArcTable table;
    private @Nullable Population population;

    Slot(long fingerprint) {
      this.fingerprint = fingerprint;
    }

    synchronized Population population(Graph graph) {
      if (population == null) {
        population = new Population(graph.nodes(), Components.largest(graph));
      }
      return population;
    }

    synchronized ArcTable table(Rates rates, Scope scope) {
      if (table == null) {
        IntPredicate inside =
            scope == Scope.NETWORK ? node -> true : Components.largest(rates.graph());
        table = new ArcTable(rates, inside);
      }
      return table;
    }
  }
}
