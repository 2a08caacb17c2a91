package endemic.studies.outbreak;

import endemic.engine.general.Epidemic;
import endemic.graph.Graph;
import endemic.model.CompartmentModel;
import endemic.model.Scenario;
import endemic.network.NamedNodes;
import endemic.random.RandomStream;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.study.StateNames;
import endemic.support.Formats;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Who is in which state when a run begins, and when that is. */
public final class Start {
  private static final String SECTION = "outbreak.start";
  private static final AllowedRange AMOUNTS =
      new AllowedRange(
          "a whole number of nodes, a fraction below 1, a list of labels or a file of them",
          x -> x >= 0 && (x < 1 || x == Math.rint(x)));

  /** Puts some nodes of an epidemic that has been reset into their states. */
  @FunctionalInterface
  public interface Seeds {
    void plant(Epidemic epidemic, RandomStream random);
  }

  private final Settings settings;
  private final Map<Integer, NamedNodes> named = new TreeMap<>();
  private final Map<Integer, Double> amounts = new TreeMap<>();

  /** Of the contact record; empty for a random one in each run. */
  private final OptionalDouble time;

  /** Without {@code outbreak.start}, one random node starts each strain. */
  Start(Settings settings, Scenario scenario) {
    this.settings = settings;
    CompartmentModel disease = scenario.disease();
    for (String name : settings.names(SECTION)) {
      String key = SECTION + "." + name;
      int state = new StateNames(settings, disease.states()).find(name, key);
      if (state == 0) {
        throw settings.invalid(key, "is the state of all nodes that are not named; remove it");
      }
      if (NamedNodes.areIn(settings, key)) {
        named.put(state, NamedNodes.read(settings, key).distinct());
      } else {
        amounts.put(state, settings.number(key, AMOUNTS));
      }
    }
    if (Stream.concat(named.keySet().stream(), amounts.keySet().stream())
        .noneMatch(disease::isInfected)) {
      disease.seedStates().forEach(state -> amounts.put(state, 1.0));
    }
    String key = "outbreak.start-time";
    time =
        !scenario.hasTimedContacts()
            ? OptionalDouble.of(0)
            : settings.is(key, "random")
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                    settings.number(
                        key, new AllowedRange("random, or a time of at least 0", x -> x >= 0)));
  }

  /** The time of the record at which a run begins. */
  DoubleSupplier time(double period, RandomStream random) {
    if (time.orElse(0) >= period && period > 0) {
      throw settings.invalid(
          "outbreak.start-time",
          "is after the last contact, which ends at %s; the first begins at 0"
              .formatted(Formats.significant(period, 6)));
    }
    return () -> time.orElseGet(() -> period * random.nextDouble());
  }

  /** Looks the labels up, at a cost of O(N) if there are any. */
  Seeds on(Graph graph) {
    int candidates = graph.nodes() - graph.immune();
    Map<Integer, Integer> fixed = new LinkedHashMap<>();
    named.forEach((state, labels) -> place(labels, state, graph, fixed));
    Map<Integer, Long> counts = new TreeMap<>();
    amounts.forEach((state, amount) -> counts.put(state, count(amount, graph.nodes())));
    double all = fixed.size() + counts.values().stream().mapToDouble(count -> count).sum();
    if (all > candidates) {
      String has = Formats.count(candidates) + (graph.immune() > 0 ? " without immunity" : "");
      throw settings.invalid(
          SECTION,
          "asks for %s, and the network has %s; lower it"
              .formatted(Formats.count((long) all, "node"), has));
    }
    return (epidemic, random) -> {
      fixed.forEach((node, state) -> epidemic.move(node, state, Epidemic.NO_SOURCE));
      counts.forEach((state, count) -> plantAtRandom(epidemic, state, count, candidates, random));
    };
  }

  private static void place(
      NamedNodes labels, int state, Graph graph, Map<Integer, Integer> fixed) {
    int[] nodes = labels.resolve(graph);
    for (int i = 0; i < nodes.length; i++) {
      boolean immune = nodes[i] >= graph.nodes() - graph.immune();
      if (immune || fixed.put(nodes[i], state) != null) {
        String fault = immune ? "immunized" : "in another state already";
        String label = graph.label(nodes[i]);
        throw labels
            .error()
            .apply(i, "names %s, which is %s; choose another node".formatted(label, fault));
      }
    }
  }

  /** A fraction is of all nodes, and comes to at least one. */
  private static long count(double amount, int nodes) {
    return amount >= 1 || amount == 0
        ? Math.round(amount)
        : Math.max(1, Math.round(amount * nodes));
  }

  private static void plantAtRandom(
      Epidemic epidemic, int state, long count, int candidates, RandomStream random) {
    for (long left = count; left > 0; ) {
      int node = random.nextInt(candidates);
      if (epidemic.state(node) == 0) {
        epidemic.move(node, state, Epidemic.NO_SOURCE);
        left--;
      }
    }
  }
}
