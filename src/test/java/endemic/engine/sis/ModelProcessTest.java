package endemic.engine.sis;

import static endemic.engine.sis.RandomModels.model;
import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.MasterEquation.Moments;
import endemic.estimate.Blocking;
import endemic.estimate.Estimate;
import endemic.estimate.SeriesEstimate;
import endemic.graph.Components;
import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.NodeFactors;
import endemic.graph.SmallGraphs;
import endemic.graph.generate.RegularGraphs;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Some 170 comparisons, each with a false-alarm rate of 10^-4. */
class ModelProcessTest {
  private static final int[] EDGES = {0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 1, 2, 2, 3, 5, 6, 6, 7};

  private final RandomStream random = RandomStream.of(1, "models");

  private static SeriesEstimate measure(Supplier<double[]> block) {
    return Blocking.of(List.of(Stream.generate(block).skip(4).limit(32).toList()));
  }

  private static SeriesEstimate measure(StationaryProcess stationary, int steps) {
    return measure(
        () -> {
          stationary.run(steps / 32);
          return stationary.process().tally().take();
        });
  }

  private StationaryProcess start(Graph graph, Model model, double lambda, Boundary boundary) {
    SisSystem system = new SisSystem.Cache(model, SisSystem.Scope.LARGEST_COMPONENT, 1).on(graph);
    return new StationaryProcess(
        system, lambda, boundary, Components.of(graph).hubOfLargest(), random);
  }

  private static Moments exact(Graph graph, Model model, double lambda, Boundary boundary) {
    Components parts = Components.of(graph);
    return new ModelEquation(graph, model, lambda, boundary, parts.hubOfLargest(), parts::inLargest)
        .moments();
  }

  private static Graph reference(boolean directed) {
    GraphBuilder builder = new GraphBuilder(EdgeKind.of(!directed, directed));
    for (int i = 0; i < EDGES.length; i += 2) {
      builder.addEdge(EDGES[i], EDGES[i + 1], directed ? 1 : (1 + EDGES[i] + EDGES[i + 1]) / 4.0);
    }
    IntStream.of(7, 3, 4).filter(unused -> directed).forEach(node -> builder.addEdge(node, 0, 1));
    return builder.build(8);
  }

  static List<Arguments> references() {
    Graph plain = SmallGraphs.irregular();
    NodeFactors ones = ModelEquation.factors(plain);
    float[] recovery = new float[8];
    IntStream.range(0, 8)
        .forEach(v -> recovery[v] = Integer.parseInt(plain.label(v)) % 2 == 0 ? 2 : 0.5f);
    Graph uneven =
        plain.withFactors(new NodeFactors(recovery, ones.susceptibility(), ones.infectivity()));
    return List.of(
        Arguments.of(reference(false), "", 0.5, 0.309670, 0.847267),
        Arguments.of(reference(true), "", 1, 0.309608, 0.966279),
        Arguments.of(plain, "contact = per-node", 2, 0.319829, 0.756746),
        Arguments.of(uneven, "", 0.5, 0.216788, 0.618685),
        Arguments.of(plain, "waning-rate = 0.5", 0.5, 0.175861, 0.399589),
        Arguments.of(plain, "latency-rate = 2", 0.5, 0.253410, 0.691731),
        Arguments.of(
            plain, "infectious-period { type = gamma, shape = 2 }", 0.5, 0.242978, 0.703200));
  }

  @ParameterizedTest
  @MethodSource("references")
  void theProcessAndTheMasterEquationGiveTheReferenceValues(
      Graph graph, String section, double lambda, double rho, double chi) {
    Moments exact = exact(graph, model(section), lambda, Boundary.REFLECTING);
    assertThat(exact.infected() / 8).isCloseTo(rho, within(1e-6));
    assertThat(exact.chi()).isCloseTo(chi, within(1e-6));
    SeriesEstimate measured =
        measure(start(graph, model(section), lambda, Boundary.REFLECTING), 2_000_000);
    assertAgrees(measured.mean(), 8 * rho, 0.004);
    assertAgrees(measured.dispersion(), chi, 0.006);
  }

  private Graph smallGraph(int nodes) {
    return Stream.generate(
            () -> RandomModels.dressed(SmallGraphs.random(nodes, 0.7, random), random))
        .filter(graph -> Components.of(graph).largestSize() > 2)
        .findFirst()
        .orElseThrow();
  }

  /** Stored states tend to their law slowly, so they get a margin for their bias and memory. */
  @Test
  void singleStepsMatchTheMasterEquationInRandomCombinationsUnderEveryBoundary() {
    for (int trial = 0; trial < 50; trial++) {
      Boundary boundary = List.of(Boundary.values()).get(trial % Boundary.values().length);
      Graph graph = smallGraph(4 + random.nextInt(2));
      Model model =
          Stream.generate(() -> RandomModels.anyModel(random))
              .filter(boundary::suits)
              .findFirst()
              .orElseThrow();
      double lambda = model.recoveryRate() * (1 + 2 * random.nextDouble());
      Moments exact = exact(graph, model, lambda, boundary);
      SeriesEstimate measured = measure(start(graph, model, lambda, boundary), 700_000);
      double margin = boundary == Boundary.STORED_STATES ? 0.005 : 0;
      assertAgrees(
          measured.mean(), new Estimate(exact.infected(), margin * exact.infected()), 0.02);
      assertAgrees(measured.dispersion(), new Estimate(exact.chi(), margin * exact.chi()), 0.05);
    }
  }

  /** Unconnected copies of a graph, with its weights and factors. Each label is copy·N + node. */
  private static Graph copies(Graph graph, int count) {
    int size = graph.nodes();
    GraphBuilder builder = new GraphBuilder(EdgeKind.of(graph.hasWeights(), graph.hasWeights()));
    for (int u = 0; u < count * size; u++) {
      for (int i = 0; i < graph.degree(u % size); i++) {
        if (graph.weight(u % size, i) > 0) {
          builder.addEdge(
              u, u - u % size + graph.neighbour(u % size, i), graph.weight(u % size, i));
        }
      }
    }
    Graph all = builder.build(count * size);
    NodeFactors own = ModelEquation.factors(graph);
    float[][] factors = new float[3][all.nodes()];
    for (int node = 0; node < all.nodes(); node++) {
      int original = Integer.parseInt(all.label(node)) % size;
      factors[0][node] = own.recovery()[original];
      factors[1][node] = own.susceptibility()[original];
      factors[2][node] = own.infectivity()[original];
    }
    return graph.factors().isEmpty()
        ? all
        : all.withFactors(new NodeFactors(factors[0], factors[1], factors[2]));
  }

  /**
   * Thousands of copies of a small graph fill the batches. They are independent, so from full
   * infection the number infected at a time is a sum over the law of one copy.
   */
  @Test
  void batchesMatchTheMasterEquationInRandomCombinations() {
    int count = 2000;
    for (int trial = 0; trial < 20; trial++) {
      Graph graph = smallGraph(4);
      Model model = RandomModels.anyModel(random);
      double lambda = model.recoveryRate() * (1 + 2 * random.nextDouble());
      double time = 2 / model.recoveryRate();
      Moments exact = ModelEquation.fromFullInfection(graph, model, lambda, time);
      SisProcess process = SisProcess.of(SisSystem.of(model, copies(graph, count)), lambda, random);
      int runs = 20;
      double infected = 0;
      for (int run = 0; run < runs; run++) {
        process.reset();
        IntStream.range(0, 4 * count).forEach(process::infect);
        process.runUntil(time, Integer.MAX_VALUE);
        infected += process.infected();
      }
      double error = Math.sqrt(exact.chi() * exact.infected() / count / runs);
      assertAgrees(new Estimate(infected / count / runs, error), exact.infected(), 0.015);
      assertThat(process.batchedSteps()).isGreaterThan(process.steps() * 9 / 10);
    }
  }

  /**
   * Around a pinned hub the leaves are independent, and each is infected for the share of its cycle
   * that it spends exposed and infectious. Batches here weigh their steps by mean durations.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "waning-rate = 0.3",
        "latency-rate = 0.02",
        "latency-rate = 5, waning-rate = 2"
      })
  void batchesGiveTheStationaryLawAroundAPinnedHub(String section) {
    Model model = model(section);
    Graph graph =
        RandomModels.withFactors(
            RandomModels.weighted(SmallGraphs.star(3000), 4, random), 1, random);
    double lambda = 0.03;
    double[] infection = ModelEquation.infectionRates(graph, model, lambda, node -> true)[0];
    double mean = 1;
    double variance = 0;
    for (int leaf = 1; leaf < graph.nodes(); leaf++) {
      double ill = model.latentTime() + 1 / graph.factors().orElseThrow().recovery()[leaf];
      double share = ill / (ill + model.immuneTime() + 1 / infection[leaf]);
      mean += share;
      variance += share * (1 - share);
    }
    StationaryProcess stationary = start(graph, model, lambda, Boundary.PINNED_HUB);
    SeriesEstimate measured = measure(stationary, 12_000_000);
    assertAgrees(measured.mean(), mean, 0.004);
    assertAgrees(measured.dispersion(), variance / mean, 0.15);
    assertThat(stationary.process().batchedSteps()).isGreaterThan(10_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12  | 0.5 | 0 | infectious-period.type = fixed",
        "12  | 0.5 | 1 | infectious-period { type = lognormal, cv = 1.5 }, waning-rate = 2",
        "12  | 0.5 | 0 | infectious-period { type = weibull, shape = 0.6 }, latency-rate = 1",
        "600 | 0.6 | 0 | infectious-period { type = weibull, shape = 2.5 }",
        "600 | 0.8 | 1 | infectious-period.type = fixed, latency-rate = 3, waning-rate = 1",
        "600 | 0.4 | 4 | infectious-period { type = gamma, shape = 0.5 }, contact = per-node, recovery-rate = 0.1",
        "600 | 0.1 | 4 | recovery-rate = 1",
        "600 | 0.5 | 0 | latency-rate = 0.01, waning-rate = 1000",
      })
  void otherPeriodsAndRatesFarApartMatchAnEventByEventTwin(
      int nodes, double lambda, double decades, String section) {
    Graph bare =
        Networks.of(
                Settings.parse(
                    "network { type = barabasi-albert, edges-per-node = 2, nodes = "
                        + nodes
                        + " }"))
            .get(0)
            .build();
    Graph graph = decades == 0 ? bare : RandomModels.weighted(bare, decades, random);
    EventByEvent twin = new EventByEvent(graph, model(section), lambda, random);
    SeriesEstimate expected = measure(() -> twin.block(50_000));
    StationaryProcess stationary = start(graph, model(section), lambda, Boundary.REFLECTING);
    SeriesEstimate measured = measure(stationary, 3_000_000);
    assertAgrees(measured.mean(), expected.mean(), 0.01);
    assertAgrees(measured.dispersion(), expected.dispersion(), 0.1);
    if (nodes > 100 && !section.contains("1000")) {
      assertThat(stationary.process().batchedSteps()).isGreaterThan(2_000_000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "latency-rate = 1, waning-rate = 0.5",
        "waning-rate = 1, infectious-period.type = fixed"
      })
  void aProcessGoesOnFromAnySavedStateAsItWouldHave(String section) {
    Graph graph = RandomModels.weighted(RegularGraphs.lattice(2, 25), 2, random);
    SisSystem system = SisSystem.of(model(section), graph);
    for (Boundary boundary :
        Stream.of(Boundary.values()).filter(b -> b.suits(system.model())).toList()) {
      for (double lambda : new double[] {0.1, 1.5}) {
        RandomStream stream = RandomStream.of(2, "saved");
        StationaryProcess whole = new StationaryProcess(system, lambda, boundary, 0, stream);
        byte[] state = saved(whole, stream);
        for (int part = 0; part < 60; part++) {
          RandomStream other = RandomStream.of(3, "restored");
          StationaryProcess restored = new StationaryProcess(system, lambda, boundary, 0, other);
          StateReader in = new StateReader(state);
          other.restore(in);
          restored.restore(in);
          double horizon = part % 3 == 0 ? Double.POSITIVE_INFINITY : whole.process().time() + 0.7;
          whole.runUntil(horizon, 1 + 37 * part);
          restored.runUntil(horizon, 1 + 37 * part);
          state = saved(restored, other);
          assertThat(state).isEqualTo(saved(whole, stream));
        }
      }
    }
  }

  private static byte[] saved(StationaryProcess stationary, RandomStream stream) {
    StateWriter out = new StateWriter();
    stream.save(out);
    stationary.save(out);
    return out.toBytes();
  }

  private static int[] trajectory(Graph graph, String section, double lambda) {
    StationaryProcess stationary =
        new StationaryProcess(
            SisSystem.of(model(section), graph),
            lambda,
            Boundary.REFLECTING,
            0,
            RandomStream.of(4, "same"));
    stationary.run(100_000);
    return stationary.process().infectedNodes();
  }

  @Test
  void otherUnitsAndTheContactProcessOnARegularGraphHaveThePlainTrajectory() {
    Graph graph = RegularGraphs.lattice(2, 30);
    int[] plain = trajectory(graph, "", 0.5);
    assertThat(plain).hasSizeGreaterThan(100);
    assertThat(trajectory(graph, "recovery-rate = 1e-6", 0.5e-6)).isEqualTo(plain);
    assertThat(trajectory(graph, "contact = per-node", 2)).isEqualTo(plain);
  }

  /** With λ = 0 the queue alone acts, and the survivors at a time follow the period's own law. */
  @Test
  void queuedRecoveriesComeAtTheirTimes() {
    Model weibull = model("recovery-rate = 4, infectious-period { type = weibull, shape = 2 }");
    SisProcess process = SisProcess.of(SisSystem.of(weibull, SmallGraphs.star(99_999)), 0, random);
    IntStream.range(0, 100_000).forEach(process::infect);
    process.runUntil(0.3, Integer.MAX_VALUE);
    double left = Math.exp(-Math.PI / 4 * 1.2 * 1.2);
    assertThat(process.time()).isEqualTo(0.3);
    assertAgrees(
        new Estimate(process.infected(), Math.sqrt(1e5 * left * (1 - left))), 1e5 * left, 0.01);
  }

  @Test
  void anImmunizedNodeCannotBeInfected() {
    Graph graph = GraphBuilder.of(3, 0, 1).withImmune(1);
    SisProcess process = SisProcess.of(SisSystem.of(Model.PLAIN, graph), 1, random);
    assertThatThrownBy(() -> process.infect(2)).hasMessage("the node 2 is immunized");
  }
}
