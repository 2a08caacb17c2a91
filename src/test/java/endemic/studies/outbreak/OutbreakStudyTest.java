package endemic.studies.outbreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.RandomModels;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Table;
import endemic.run.Studies;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.studies.sis.Runs;
import endemic.study.DirectRun;
import endemic.study.ModelSettings;
import endemic.study.Workload;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutbreakStudyTest {
  private static final String REGULAR =
      "study = outbreak, network { type = random-regular, degree = 6, nodes = 2000 }\n";
  private static final String SILENT =
      """
      model {
        states = [S, E, I, A, R], infected = [E, I, A]
        transitions {
          infection { from = S, to = E, by = I }
          silent    { from = S, to = E, by = A, factor = 0.5 }
          onset     { from = E, to { I = 0.6, A = 0.4 }, rate = 2 }
          recovery  { from = I, to = R, rate = 1 }
          clearance { from = A, to = R, rate = 0.5 }
        }
      }
      """;

  /** Within 4.5 errors, which fails by chance once in 10⁵ times. */
  private static void assertNear(
      Results results, String table, String column, int row, double exact) {
    Estimate measured = Runs.estimates(results.table(table), column).get(row);
    assertThat(measured.value()).as(column).isCloseTo(exact, within(4.5 * measured.error()));
  }

  @Test
  void anOwnModelHasTheSharesAndTheFinalSizeOfItsMasterEquation() {
    Graph graph = GraphBuilder.of(5, 0, 1, 0, 2, 1, 2, 2, 3, 3, 4);
    String text =
        SILENT
            + "study = outbreak, lambda = 1.5, outbreak { start.I = [0], runs = 20000, duration = 2, points = 2 }\n";
    Results results = Runs.on(graph, OutbreakStudy::new, text);
    double[] shares = {0.452217, 0.042338, 0.098285, 0.073621, 0.333539};
    IntStream.range(0, 5)
        .forEach(state -> assertNear(results, "course", "mean", 5 + state, shares[state]));
    assertNear(results, "points", "final_size", 0, 0.608480);
    assertNear(
        Runs.on(
            graph,
            OutbreakStudy::new,
            text + "interventions.calm { start = 1, end = 3, contact-factor = 0.2 }"),
        "points",
        "final_size",
        0,
        0.537205);
  }

  /**
   * With a fixed period and T = 0.4, a branch ends with the probability q = (1 − T + Tq)⁵. The
   * chance of a major outbreak and its size are both 1 − q^(6/5).
   */
  @Test
  void majorOutbreaksAreThoseOfTheBranchingProcess() {
    Results results =
        Runs.of(
            OutbreakStudy::new,
            REGULAR + "model { r0 = 2, infectious-period.type = fixed }, outbreak.runs = 300");
    double q =
        DoubleStream.iterate(0, x -> Math.pow(0.6 + 0.4 * x, 5))
            .skip(100)
            .findFirst()
            .orElseThrow();
    Table points = results.table("points");
    assertThat(points.numbers("lambda")[0]).isCloseTo(-Math.log(0.6), within(1e-4));
    assertNear(results, "points", "major_probability", 0, 1 - Math.pow(q, 1.2));
    assertNear(results, "points", "r0_simulated", 0, 2);
    assertNear(results, "incidence", "reproduction_number", 0, 6 * 0.4);
    assertThat(points.numbers("major_size")[0]).isCloseTo(1 - Math.pow(q, 1.2), within(0.005));
    assertThat(points.texts("note").get(0)).contains("in the gap");
    assertThat(results.warnings()).isEmpty();
    Table course = results.table("course");
    assertThat(course.numbers("median")[course.rows().size() - 1])
        .isCloseTo(points.numbers("major_size")[0], within(0.01));
  }

  @Test
  void eachInfectionOfTheFirstRunsHasASourceThatWasInfectedBefore() {
    Results results =
        Runs.of(
            OutbreakStudy::new, REGULAR + "lambda = 0.6, outbreak { runs = 8, start.I = [17] }");
    Map<String, Set<String>> infected = new HashMap<>();
    for (List<String> row : results.table("transmissions").rows()) {
      Set<String> known = infected.computeIfAbsent(row.get(3), run -> new HashSet<>());
      assertThat(
              known.isEmpty()
                  ? row.get(5).isEmpty() && row.get(6).equals("17")
                  : known.contains(row.get(5)))
          .isTrue();
      assertThat(known.add(row.get(6))).isTrue();
    }
    assertThat(infected).hasSize(OutbreakJob.TRACED_RUNS);
    double[] sizes = results.table("runs").numbers("final_size");
    infected.forEach(
        (run, nodes) ->
            assertThat(nodes).hasSize((int) Math.round(2000 * sizes[Integer.parseInt(run) - 1])));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda = 0.22", "lambda = 0.6, outbreak.start.I = 0.02"})
  void itSaysWhenTheSizesDoNotSplit(String text) {
    assertThat(
            Runs.of(OutbreakStudy::new, REGULAR + "outbreak.runs = 100, " + text)
                .table("points")
                .texts("note")
                .get(0))
        .contains("do not split");
  }

  /** I transmits along an edge with λ/(1 + λ) and A with (λ/2)/(1/2 + λ/2), which is the same. */
  @Test
  void r0FollowsTheBranchesOfAnOwnModelAndTheWeightsOfANetwork() {
    Results results =
        Runs.of(OutbreakStudy::new, REGULAR + SILENT + "model.r0 = 2, outbreak.runs = 1");
    assertThat(results.table("points").numbers("lambda")[0]).isCloseTo(2.0 / 3, within(1e-4));
    Graph weighted =
        RandomModels.weighted(
            Networks.of(Settings.parse(REGULAR)).get(0).build(), 2, RandomStream.of(1, "weights"));
    assertNear(
        Runs.on(
            weighted,
            OutbreakStudy::new,
            REGULAR + "model.r0 = 0.9, outbreak { runs = 4000, points = 2 }"),
        "points",
        "r0_simulated",
        0,
        0.9);
  }

  @Test
  void aRunThatIsSavedAfterEverySliceGivesTheSameTables() {
    Runs.assertResumable(
        OutbreakStudy::new,
        REGULAR
            + SILENT
            + """
        lambda = 1, outbreak { runs = 6, duration = 60, start.I = 5 }
        model.transitions.waning { from = R, to = S, after { type = weibull, mean = 2, shape = 2 } }
        interventions.campaign { when { state = I, above = 0.05 }, move { from = S, to = R, per-day = 50, strategy = acquaintance } }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      model.transitions.onset.from = X | names the state X, and the model has S, E, I, A, R
      model.transitions.onset.to.I = 0.5 | add up to 0.9
      model.states = [S, E, I, A, R, D] | the state D, which no node can reach
      model.states = [S, E, I, A, R, r] | a state twice
      model.infected = [S, I] | has the first state
      model.transitions.recovery.after.mean = 1 | needs either rate or after
      model.transitions.recovery.factor = 2 | needs by
      model.transitions.silent.rate = 2 | keep one of them
      model.transitions.silent.layer = home | needs a network with layers
      model.transitions.silent.rte = 2 | did you mean model.transitions.silent.rate?
      model.transitions.waning { to = S, rate = 1 } | model.transitions.waning.from is not set
      model.transitions { a { from = R, to = S, after { type = fixed, mean = 0 } }, b { from = S, to = R, after { type = fixed, mean = 0 } } } | a loop that takes no time
      model.latency-rate = 2 | is for the built-in models
      model.r0 = 2 | are both set
      interventions.calm.start = 1 | does nothing
      interventions.calm { start = 5, end = 1, contact-factor = 0 } | not before the start
      interventions.calm.move { from = S, to = R } | needs fraction
      outbreak.start.S = 3 | all nodes that are not named
      outbreak.start.I = 1.5 | a whole number of nodes
      outbreak.start.I = 3000 | asks for 3,000 nodes
      outbreak.start.I = [nobody] | which the network lacks
      study = sis-scan | no endemic state
      study = sir-scan | set study = outbreak
      """)
  void aModelThatMakesNoSenseIsRefusedWithItsLine(
      String change, String message, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("model.conf"), REGULAR + SILENT + "lambda = 1\n" + change);
    assertThatThrownBy(() -> DirectRun.of(Studies.experiment(Settings.load(file, List.of()))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageMatching("(?s).*model.conf:\\d+: .*");
  }

  @Test
  void aSweepOfAnInterventionLeadsWithTheAttackRate() {
    Workload sweep =
        Studies.workload(
            Settings.parse(
                REGULAR
                    + "lambda = 0.5, outbreak { runs = 20, start.I = 20 }, interventions.calm { start = 1, contact-factor = 1 }, sweep.interventions.calm.contact-factor = [1, 0.2]"));
    Results results = sweep.combined(sweep.experiments().stream().map(DirectRun::of).toList());
    Figure first = results.figures().get(0);
    assertThat(first.y().label()).isEqualTo("attack rate");
    assertThat(first.series().get(0).x()).containsExactly(0.2, 1);
    assertThat(first.series().get(0).y()[0]).isLessThan(first.series().get(0).y()[1] / 4);
    Figure course =
        results.figures().stream()
            .filter(one -> one.name().equals("course"))
            .findAny()
            .orElseThrow();
    assertThat(course.caption()).startsWith("The median share that is infected");
    assertThat(course.series())
        .filteredOn(series -> series.style() == Figure.Style.MARK)
        .isNotEmpty()
        .allMatch(mark -> mark.label().equals("calm") && mark.x()[0] == 1);
  }

  /** With R₀ = 2, immunizing 70% is beyond herd immunity. */
  @Test
  void immunizationKeepsTheRateThatGoesWithR0() {
    String text = REGULAR + "model.r0 = 2, outbreak.runs = 100, network.realizations = 1, ";
    Table plain = Runs.of(OutbreakStudy::new, text).table("points");
    Table immunized =
        Runs.of(OutbreakStudy::new, text + "immunization { strategy = random, fraction = 0.7 }")
            .table("points");
    assertThat(immunized.texts("lambda")).isEqualTo(plain.texts("lambda"));
    assertThat(immunized.numbers("final_size")[0]).isLessThan(0.01);
  }

  @Test
  void aSweepSwitchesAnInterventionOff() {
    Settings settings =
        Settings.parse(
            REGULAR
                + "lambda = 1, sweep.interventions.closure = [null, { start = 1, contact-factor = 0 }], sweep.model.recovery-rate = [1]");
    assertThat(SweepPoint.allOf(settings))
        .extracting(
            point ->
                ModelSettings.read(point.settings())
                    .asSir()
                    .scenario()
                    .orElseThrow()
                    .interventions()
                    .size())
        .containsExactly(0, 1);
  }
}
