package endemic.studies.sir.scan;

import endemic.engine.general.Epidemic;
import endemic.engine.general.EpidemicSystem;
import endemic.engine.sir.FinalState;
import endemic.engine.sir.OnePassSir;
import endemic.engine.sir.SeedChooser;
import endemic.engine.sir.SpanningForest;
import endemic.model.Rates;
import endemic.random.RandomStream;
import endemic.studies.outbreak.OutbreakJob;
import endemic.studies.outbreak.Start;
import endemic.study.Job;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.study.toolkit.TrialJob;
import endemic.study.toolkit.TrialSeries;
import java.util.List;
import java.util.stream.Stream;

/** The trials of SIR: their series, the values that they record at each point, and their jobs. */
public final class SirTrials {
  /** The fraction of removed nodes. */
  public static final int R = 0;

  static final int R_SQUARED = 1;
  public static final int R_MAX = 2;
  public static final int S_MAX = 3;
  public static final int CHI_R = 4;
  public static final int CHI_S = 5;
  public static final int OF_SCAN = 6;

  /** The states whose fractions a time course records; the last only with a latent stage. */
  public static final List<String> COURSE_STATES = List.of("R", "I", "S", "E");

  static final String PILOT = "sir-pilot";
  static final String SCAN = "sir-scan";
  public static final String COURSE = "sir-time-course";

  /** The parameters of a series: the number of seeds, and the rate of a time course. */
  private static final int PARAMETERS = 2;

  private SirTrials() {}

  static TrialSeries pilot(NetworkProfile network, Seeding seeding, double[] lambdas) {
    return new TrialSeries(network.id(), PILOT, lambdas, seeding.count(network.nodes()), 0);
  }

  static TrialSeries scan(NetworkProfile network, Seeding seeding, double[] lambdas) {
    return new TrialSeries(network.id(), SCAN, lambdas, seeding.count(network.nodes()), 0);
  }

  static TrialSeries course(
      NetworkProfile network, Seeding seeding, double lambda, double[] times) {
    return new TrialSeries(network.id(), COURSE, times, seeding.count(network.nodes()), lambda);
  }

  /** The distinct grids of those tasks that have the seeds of a seeding, in their order. */
  static List<double[]> grids(Stream<Task> tasks, NetworkProfile network, Seeding seeding) {
    return tasks
        .filter(task -> seeds(task) == seeding.count(network.nodes()))
        .map(task -> task.parameters().subList(1 + PARAMETERS, task.parameters().size()))
        .distinct()
        .map(grid -> grid.stream().mapToDouble(Double::doubleValue).toArray())
        .toList();
  }

  /** Every task of trials has their number first, and then that of its seeds. */
  public static int seeds(Task task) {
    return (int) task.parameter(1);
  }

  public static Job scanJob(
      Task task, Rates rates, SpanningForest forest, SeedChooser seeds, RandomStream random) {
    double[] lambdas = TrialSeries.of(task, PARAMETERS).grid();
    OnePassSir sir = new OnePassSir(rates, forest, lambdas);
    return new TrialJob(
        task,
        OF_SCAN * lambdas.length,
        sums -> {
          List<FinalState> states = sir.trial(seeds, random);
          for (int point = 0; point < lambdas.length; point++) {
            add(states.get(point), rates.graph().nodes(), sums, OF_SCAN * point);
          }
          return states.get(lambdas.length - 1).removed();
        });
  }

  private static void add(FinalState state, double nodes, double[] sums, int at) {
    double r = state.removed() / nodes;
    sums[at + R] += r;
    sums[at + R_SQUARED] += r * r;
    sums[at + R_MAX] += state.ofRemoved().largest() / nodes;
    sums[at + S_MAX] += state.ofSusceptible().largest() / nodes;
    sums[at + CHI_R] += (double) state.ofRemoved().otherSquares() / nodes;
    sums[at + CHI_S] += (double) state.ofSusceptible().otherSquares() / nodes;
  }

  public static Job courseJob(
      Task task, EpidemicSystem system, SeedChooser seeds, RandomStream random) {
    TrialSeries trials = TrialSeries.of(task, PARAMETERS);
    double[] times = trials.grid();
    int[] states =
        COURSE_STATES.stream()
            .mapToInt(system.scenario().disease().states()::indexOf)
            .filter(state -> state >= 0)
            .toArray();
    double nodes = system.graph().nodes();
    Epidemic epidemic =
        new Epidemic(system, trials.parameters()[1], random, new Epidemic.Observer() {});
    Start.Seeds start = infectious(system, seeds);
    return new TrialJob(
        task,
        states.length * times.length,
        sums -> {
          epidemic.reset(0);
          start.plant(epidemic, random);
          for (int point = 0; point < times.length; point++) {
            epidemic.advanceTo(times[point]);
            for (int value = 0; value < states.length; value++) {
              sums[states.length * point + value] += epidemic.count(states[value]) / nodes;
            }
          }
          return epidemic.candidates() - epidemic.count(0);
        });
  }

  public static Job outbreakJob(
      Task task, EpidemicSystem system, SeedChooser seeds, RandomStream random) {
    return new OutbreakJob(task, system, infectious(system, seeds), () -> 0, random);
  }

  /** The seeds as the general engine takes them: infectious at once. */
  public static Start.Seeds infectious(EpidemicSystem system, SeedChooser seeds) {
    int state = system.scenario().disease().seedStates().get(0);
    return (epidemic, random) ->
        seeds.plant(
            random,
            node -> {
              boolean isSusceptible = epidemic.state(node) == 0;
              if (isSusceptible) {
                epidemic.move(node, state, Epidemic.NO_SOURCE);
              }
              return isSusceptible;
            });
  }
}
