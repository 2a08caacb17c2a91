package endemic.engine.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.engine.sir.ExactSir;
import endemic.estimate.Estimate;
import endemic.graph.ContactList;
import endemic.graph.Contacts;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.graph.Spectrum;
import endemic.model.Model;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.settings.Settings;
import endemic.studies.sis.Runs;
import endemic.studies.sis.SisScan;
import endemic.studies.sis.decay.SisDecay;
import endemic.study.ModelSettings;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpidemicTest {
  private static final Epidemic.Observer NOBODY = new Epidemic.Observer() {};
  private static final Graph PAIR = GraphBuilder.of(2, 0, 1);

  private static Model model(String text) {
    return ModelSettings.read(Settings.parse("study = outbreak\n" + text)).asSir();
  }

  private static Epidemic epidemic(String text, Graph graph, double lambda) {
    return new Epidemic(
        EpidemicSystem.of(model(text), graph), lambda, RandomStream.of(1, text), NOBODY);
  }

  private static int node(Graph graph, int label) {
    return IntStream.range(0, graph.nodes())
        .filter(node -> graph.label(node).equals(Integer.toString(label)))
        .findFirst()
        .orElseThrow();
  }

  /** Within 4.5 errors, which fails by chance once in 10⁵ times. */
  private static void assertMean(
      double exact, Epidemic epidemic, int seed, double time, ToDoubleFunction<Epidemic> value) {
    Estimate mean =
        Estimate.meanOf(
            DoubleStream.generate(
                    () -> {
                      epidemic.reset(0);
                      epidemic.move(seed, 1, Epidemic.NO_SOURCE);
                      epidemic.advanceTo(time);
                      return value.applyAsDouble(epidemic);
                    })
                .limit(40_000)
                .toArray());
    assertThat(mean.value()).isCloseTo(exact, within(4.5 * mean.error()));
  }

  /** Sixty χ² tests, with a false-alarm rate of 6·10⁻⁴ together. */
  @Test
  void randomModelsWithLayersTimesAndInterventionsObeyTheirMasterEquations() {
    for (int seed = 1; seed <= 60; seed++) {
      RandomStream random = RandomStream.of(seed, "world");
      SmallWorld world = SmallWorld.random(random);
      Graph graph = world.graph();
      Epidemic epidemic =
          new Epidemic(EpidemicSystem.of(world.model(), graph), world.lambda(), random, NOBODY);
      long[] counts = new long[world.digit(world.nodes())];
      int first = node(graph, 0);
      for (int run = 0; run < 5000; run++) {
        epidemic.reset(0);
        epidemic.move(first, 1, Epidemic.NO_SOURCE);
        epidemic.advanceTo(2);
        counts[
            IntStream.range(0, graph.nodes())
                .map(
                    node -> epidemic.state(node) * world.digit(Integer.parseInt(graph.label(node))))
                .sum()]++;
      }
      double[] start = new double[counts.length];
      start[1] = 1;
      assertThat(ExactSir.pValue(world.evolve(start, 0, 2, false), counts))
          .as("seed %d", seed)
          .isGreaterThan(1e-5);
    }
  }

  @Test
  void aSavedEpidemicGoesOnAsItWouldHave() {
    for (int seed = 1; seed <= 40; seed++) {
      SmallWorld world = SmallWorld.random(RandomStream.of(seed, "world"));
      EpidemicSystem system = EpidemicSystem.of(world.model(), world.graph());
      RandomStream random = RandomStream.of(seed, "run");
      Epidemic whole = new Epidemic(system, 2, random, NOBODY);
      whole.reset(0.1);
      whole.move(0, 1, Epidemic.NO_SOURCE);
      whole.advanceTo(0.7);
      StateWriter out = new StateWriter();
      random.save(out);
      whole.save(out);
      RandomStream other = RandomStream.of(0, "other");
      Epidemic resumed = new Epidemic(system, 2, other, NOBODY);
      StateReader in = new StateReader(out.toBytes());
      other.restore(in);
      resumed.restore(in);
      whole.advanceTo(5);
      resumed.advanceTo(5);
      assertThat(resumed.snapshot()).isEqualTo(whole.snapshot());
      assertThat(resumed.steps()).isEqualTo(whole.steps());
    }
  }

  private static Graph timed(
      boolean weighted, double period, boolean repeats, double[]... contacts) {
    ContactList list = new ContactList();
    Stream.of(contacts).forEach(one -> list.add((int) one[0], (int) one[1], one[2], one[3], 1, 0));
    return list.toGraph(
        3, Integer::toString, new Contacts.Kind(false, weighted, List.of(), period, repeats));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.293517", "1, 0, 0.518202"})
  void anInfectionPassesOnlyInTheOrderOfTheContacts(
      double first, double second, double susceptible) {
    Graph graph =
        timed(
            false,
            2,
            false,
            new double[] {0, 1, first, first + 1},
            new double[] {1, 2, second, second + 1});
    assertMean(
        susceptible,
        epidemic("model.recovery-rate = 0.5", graph, 2),
        node(graph, 0),
        2,
        run -> run.count(0) / 3.0);
  }

  /** With a fixed period of 2, the pair is in contact for 1.5, or for 2 if overlaps add up. */
  @ParameterizedTest
  @CsvSource({"false, 1.5", "true, 2"})
  void contactsThatOverlapCountOnceUnlessTheyHaveWeights(boolean weighted, double exposure) {
    Graph graph =
        timed(weighted, 3, false, new double[] {0, 1, 0.5, 1.5}, new double[] {1, 0, 0, 1});
    int target = node(graph, 1);
    assertMean(
        Math.exp(-0.5 * exposure),
        epidemic("model { recovery-rate = 0.5, infectious-period.type = fixed }", graph, 0.5),
        node(graph, 0),
        3,
        run -> run.state(target) == 0 ? 1 : 0);
  }

  /**
   * A period holds more contacts than a node looks ahead, and the pair is in contact a quarter of
   * the time.
   */
  @Test
  void veryFastContactsActAsTheirMeanWeight() {
    Graph graph =
        timed(
            false,
            0.04,
            true,
            IntStream.range(0, 10)
                .mapToObj(i -> new double[] {0, 1, 0.004 * i, 0.004 * i + 0.001})
                .toArray(double[][]::new));
    assertMean(1 + 0.5 / 1.5, epidemic("", graph, 2), node(graph, 0), 40, run -> run.count(2));
  }

  private static final String PROFILED =
      """
      model {
        states = [S, I, R], infected = [I]
        transitions {
          infection { from = S, to = I, by = I, profile { type = gamma, mean = 2, shape = 2 } }
          recovery { from = I, to = R, after { type = fixed, mean = 3 } }
        }
      }
      """;

  /** The integral of that profile, t·exp(−t). */
  private static double spread(double time) {
    return 1 - (1 + time) * Math.exp(-time);
  }

  @Test
  void aProfileSpreadsTheAttemptsOverTheAgeOfTheSource() {
    assertMean(
        Math.exp(-1.5 * spread(1)), epidemic(PROFILED, PAIR, 1.5), 0, 1, run -> run.count(0));
    assertMean(
        Math.exp(-1.5 * spread(3)), epidemic(PROFILED, PAIR, 1.5), 0, 9, run -> run.count(0));
    Graph graph = timed(false, 2, true, new double[] {0, 1, 0.5, 1}, new double[] {0, 2, 0, 2});
    int target = node(graph, 1);
    assertMean(
        Math.exp(-1.5 * (spread(1) - spread(0.5) + spread(3) - spread(2.5))),
        epidemic(PROFILED, graph, 1.5),
        node(graph, 0),
        9,
        run -> run.state(target) == 0 ? 1 : 0);
  }

  /** A gamma wait of shape 2 and mean 1 beats the rate 1 with the probability (2/3)². */
  @Test
  void theEarliestOfSeveralWaitsEndsAStay() {
    String text =
        """
        model {
          states = [S, I, R, D], infected = [I]
          transitions {
            infection { from = S, to = I, by = I }
            recovery { from = I, to = R, after { type = gamma, mean = 1, shape = 2 } }
            death { from = I, to = D, rate = 1 }
          }
        }
        """;
    assertMean(4.0 / 9, epidemic(text, PAIR, 0), 0, 50, run -> run.count(2));
    assertThat(model(text).infectionTime()).isCloseTo(5.0 / 9, within(1e-4));
  }

  @Test
  void aCampaignTakesSoManyADayInTheOrderOfItsStrategy() {
    Epidemic epidemic =
        epidemic(
            "interventions.campaign { start = 1, duration = 2, move { from = S, to = R, per-day = 2, strategy = degree } }",
            SmallGraphs.irregular(),
            0);
    epidemic.reset(0);
    epidemic.advanceTo(2);
    assertThat(IntStream.range(0, 8).filter(node -> epidemic.state(node) == 2))
        .containsExactly(0, 1);
    epidemic.advanceTo(9);
    assertThat(epidemic.count(2)).isEqualTo(4);
  }

  /** Nobody recovers in time, so the third case is the last until the lockdown ends. */
  @ParameterizedTest
  @CsvSource({"false, 20", "true, 3"})
  void aLockdownBeginsWhenItsLevelIsPassed(boolean repeats, int infectedLater) {
    Epidemic epidemic =
        epidemic(
            "model.recovery-rate = 1e-9, interventions.lockdown { when { state = I, above = 0.1 }, duration = 5, contact-factor = 0, repeat = %b }"
                .formatted(repeats),
            SmallGraphs.complete(20),
            10);
    epidemic.reset(0);
    epidemic.move(0, 1, Epidemic.NO_SOURCE);
    epidemic.advanceTo(4.9);
    assertThat(epidemic.infected()).isEqualTo(3);
    epidemic.advanceTo(20);
    assertThat(epidemic.infected()).isEqualTo(infectedLater);
  }

  private static final String OWN_SIS =
      """
      model {
        states = [S, I], infected = [I]
        transitions { infection { from = S, to = I, by = I }, recovery { from = I, to = S, rate = 1 } }
      }
      """;

  /** Within 4.5 errors each, a false-alarm rate of 10⁻⁴ together. */
  @ParameterizedTest
  @CsvSource({
    "reflecting, 0.243115, 0.702995",
    "hub-reactivation, 0.281505, 0.678808",
    "pinned-hub, 0.394109, 0.529557",
    "stored-states, 0.305858, 0.695545",
    "imported-cases, 0.267956, 1.322535"
  })
  void sisAsAnOwnModelHasTheExactMomentsUnderEveryBoundary(
      String boundary, double rho, double chi) {
    assertPoint(
        Runs.on(
            SmallGraphs.irregular(),
            SisScan::new,
            OWN_SIS
                + "lambda = [0.5], sis { sampling-time = 2e4, boundary = %s }".formatted(boundary)),
        rho,
        chi);
  }

  private static void assertPoint(Results results, double rho, double chi) {
    Map.of("rho", rho, "chi", chi)
        .forEach(
            (column, exact) -> {
              Estimate measured = Runs.estimates(results.table("points"), column).get(0);
              assertThat(measured.value())
                  .as(column)
                  .isCloseTo(exact, within(4.5 * measured.error()));
              assertThat(measured.relativeError()).isLessThan(0.02);
            });
  }

  private static final String TEMPORAL =
      "network.type = activity-driven, sis { sampling-time = 3e4, boundary = reflecting }, ";

  @Test
  void contactsThatAlwaysLastGiveTheStaticMoments() {
    Graph edges = SmallGraphs.irregular();
    ContactList list = new ContactList();
    IntStream.range(0, 8)
        .forEach(
            u ->
                IntStream.range(0, edges.degree(u))
                    .forEach(i -> list.add(u, edges.neighbour(u, i), 0, 0.7, 1, 0)));
    Results results =
        Runs.on(
            list.toGraph(
                8, Integer::toString, new Contacts.Kind(false, false, List.of(), 0.7, true)),
            SisScan::new,
            TEMPORAL + "lambda = [0.5]");
    assertPoint(results, 0.243115, 0.702995);
    assertThat(Runs.threshold(results, "propagator").value().value())
        .isCloseTo(1 / Spectrum.of(edges, 1).largestEigenvalue(), withinPercentage(0.05));
  }

  /** Four nodes meet by day and not by night. The rhythm alone would more than double χ. */
  @Test
  void theSusceptibilityIsThatAtEqualPhase() {
    List<SmallWorld.Meeting> meetings =
        IntStream.range(0, 4)
            .boxed()
            .flatMap(
                u -> IntStream.range(0, u).mapToObj(v -> new SmallWorld.Meeting(u, v, 0, 2, 1, 0)))
            .toList();
    float[] ones = {1, 1, 1, 1};
    SmallWorld world =
        new SmallWorld(
            4,
            meetings,
            false,
            4,
            new float[][] {ones, ones, ones},
            Model.PLAIN.compartments(Model.Family.SIS),
            List.of(),
            4);
    double[] p = new double[16];
    p[1] = 1;
    p = world.evolve(p, 0, 16, true);
    double mean = 0;
    double variance = 0;
    for (double time = 16; time < 20; time += 1.0 / 32) {
      double[] law = world.evolve(p, time, time + 1.0 / 64, true);
      double first =
          IntStream.range(0, 16).mapToDouble(all -> law[all] * world.infected(all)).sum();
      mean += first / 128;
      variance +=
          IntStream.range(0, 16)
                  .mapToDouble(all -> law[all] * Math.pow(world.infected(all) - first, 2))
                  .sum()
              / 128;
      p = world.evolve(law, time + 1.0 / 64, time + 1.0 / 32, true);
    }
    assertPoint(
        Runs.on(world.graph(), SisScan::new, TEMPORAL + "lambda = [4]"), mean / 4, variance / mean);
  }

  @Test
  void theSisStudiesResumeOnTheGeneralEngine() {
    String network =
        "network { type = activity-driven, nodes = 30, min-activity = 0.1, steps = 20, time-unit = 5 }, lambda = [1], ";
    Runs.assertResumable(
        SisScan::new,
        network
            + "sis { sampling-time = 300, boundary = imported-cases }, model.infectious-period { type = gamma, shape = 2 }");
    Runs.assertResumable(
        SisDecay::new,
        network
            + "sis { runs = 4, decay.last-time = 20 }, interventions.calm { start = 3, contact-factor = 0.3 }");
  }

  /** Such rates are scheduled edge by edge. χ² tests, with a false-alarm rate of 10⁻⁴ each. */
  @ParameterizedTest
  @CsvSource({"5, 1", "50, 0.01"})
  void theRemovedHaveTheirExactLawAtHighRates(double lambda, double contactFactor) {
    Graph graph = SmallGraphs.irregular();
    Epidemic epidemic =
        epidemic(
            "interventions.masks { contact-factor = %s }".formatted(contactFactor), graph, lambda);
    RandomStream random = RandomStream.of(1, "seeds");
    long[] counts = new long[1 << graph.nodes()];
    for (int run = 0; run < 50_000; run++) {
      epidemic.reset(0);
      epidemic.move(random.nextInt(graph.nodes()), 1, Epidemic.NO_SOURCE);
      epidemic.advance(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
      counts[ExactSir.bits(graph, node -> epidemic.state(node) == 2)]++;
    }
    assertThat(ExactSir.pValue(ExactSir.finalLaw(graph, lambda * contactFactor, 1), counts))
        .isGreaterThan(1e-4);
  }

  @Test
  void theStepsOfAnOutbreakDoNotGrowWithItsRate() {
    Epidemic epidemic = epidemic("", SmallGraphs.complete(30), 1e9);
    epidemic.reset(0);
    epidemic.move(0, 1, Epidemic.NO_SOURCE);
    epidemic.advance(Double.POSITIVE_INFINITY, 30 * 31);
    assertThat(epidemic.count(2)).isEqualTo(30);
  }

  /**
   * On a pair at λ = 0 the last case goes round through I and Q, and so is never trapped in
   * isolation.
   */
  @Test
  void aCaseThatMayNotRecoverFromIsolationBecomesInfectiousAgain() {
    String text =
        """
     model {
       states = [S, I, Q], infected = [I, Q]
       transitions {
         infection { from = S, to = I, by = I }
         isolation { from = I, to = Q, rate = 1 }
         release { from = Q, to = S, rate = 3 }
       }
     }
     """;
    Epidemic epidemic =
        new Epidemic(
            EpidemicSystem.of(model(text), PAIR),
            0,
            RandomStream.of(1, text),
            new Epidemic.Observer() {
              @Override
              public boolean mayRecover(int node) {
                return false;
              }
            });
    assertMean(0.75, epidemic, 0, 10, run -> run.count(1));
  }
}
