package endemic.study.sir;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.sir.FinalState;
import endemic.sir.OnePassSir;
import endemic.sir.SeedChooser;
import endemic.sir.SirProcess;
import endemic.sir.SpanningForest;
import endemic.study.Job;
import endemic.study.Task;
import java.util.List;

/** The values that a trial records at each point of its grid, and the jobs that record them. */
final class TrialColumns {
  /** The fraction of removed nodes, in a scan and in a time course. */
  static final int R = 0;

  static final int R_SQUARED = 1;
  static final int R_MAX = 2;
  static final int S_MAX = 3;
  static final int CHI_R = 4;
  static final int CHI_S = 5;
  static final int OF_SCAN = 6;

  static final int INFECTED = 1;
  static final int SUSCEPTIBLE = 2;
  static final int OF_COURSE = 3;

  private TrialColumns() {}

  static Job scan(
      Task task, Graph graph, SpanningForest forest, SeedChooser seeds, RandomStream random) {
    double[] lambdas = SirTrials.of(task).grid();
    OnePassSir sir = new OnePassSir(graph, forest, lambdas);
    return new TrialJob(
        task,
        OF_SCAN * lambdas.length,
        sums -> {
          List<FinalState> states = sir.trial(seeds, random);
          for (int point = 0; point < lambdas.length; point++) {
            add(states.get(point), graph.nodes(), sums, OF_SCAN * point);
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

  static Job timeCourse(Task task, Graph graph, SeedChooser seeds, RandomStream random) {
    SirTrials trials = SirTrials.of(task);
    double[] times = trials.grid();
    double nodes = graph.nodes();
    SirProcess process = new SirProcess(graph, trials.lambda(), random);
    return new TrialJob(
        task,
        OF_COURSE * times.length,
        sums -> {
          process.reset();
          process.infect(seeds);
          for (int point = 0; point < times.length; point++) {
            process.advanceTo(times[point]);
            sums[OF_COURSE * point + R] += process.removed() / nodes;
            sums[OF_COURSE * point + INFECTED] += process.infected() / nodes;
            sums[OF_COURSE * point + SUSCEPTIBLE] += process.susceptible() / nodes;
          }
          return process.removed() + process.infected();
        });
  }
}
