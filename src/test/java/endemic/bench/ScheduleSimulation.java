package endemic.bench;

import endemic.graph.Graph;
import endemic.network.NetworkPlan;
import endemic.run.Studies;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.Measurements;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Survey;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;

/**
 * How busy many workers would be: {@code ScheduleSimulation EXPERIMENT.conf [KEY=VALUE…]}.
 *
 * <p>It runs the first network on one thread and records the processor time of every order and of
 * the planning between rounds. Then it deals each round out as the supervisor does, in order, to
 * the worker that is free first.
 */
public final class ScheduleSimulation {
  /** From a worker's report to its next order. */
  private static final double HAND_OVER_SECONDS = 2e-4;

  /** Orders grow with the network and the precision, and planning does not. */
  private static final int LONGER = 100;

  private ScheduleSimulation() {}

  private record RecordedRound(double[] orders, double planning) {}

  public static void main(String[] args) {
    Settings settings = Settings.load(Path.of(args[0]), List.of(args).subList(1, args.length));
    List<RecordedRound> rounds = record(Studies.experiment(settings));
    double work = rounds.stream().flatMapToDouble(round -> Arrays.stream(round.orders())).sum();
    System.out.printf(
        Locale.ROOT,
        "%d rounds, %d orders, %.0f s of work, %.2f s of planning%n",
        rounds.size(),
        rounds.stream().mapToInt(round -> round.orders().length).sum(),
        work,
        rounds.stream().mapToDouble(RecordedRound::planning).sum());
    for (int workers : new int[] {2, 16, 64, 128}) {
      double wall = rounds.stream().mapToDouble(round -> span(round, workers, 1)).sum();
      double longWall = rounds.stream().mapToDouble(round -> span(round, workers, LONGER)).sum();
      System.out.printf(
          Locale.ROOT,
          "%3d workers: %.1f s, %.0f%% busy; with orders %d times as long, %.0f%%%n",
          workers,
          wall,
          100 * work / wall / workers,
          LONGER,
          100 * LONGER * work / longWall / workers);
    }
  }

  private static <F> List<RecordedRound> record(Experiment<F> experiment) {
    NetworkPlan plan = experiment.networks().get(0);
    Graph graph = plan.build();
    Survey survey = Survey.of(plan.id(), graph);
    Analysis<F> analysis = experiment.study().analyse(survey);
    Ledger ledger = new Ledger();
    List<RecordedRound> rounds = new ArrayList<>();
    Round round = analysis.next(Measurements.NONE);
    while (!round.isEnd()) {
      DoubleArrayList costs = new DoubleArrayList();
      for (Order order : round.orders()) {
        double start = seconds();
        DirectRun.fulfil(experiment, order, graph, survey, ledger, Integer.MAX_VALUE);
        costs.add(seconds() - start);
      }
      double start = seconds();
      round = analysis.next(ledger.measurements(round));
      analysis.findings();
      rounds.add(new RecordedRound(costs.toDoubleArray(), seconds() - start));
    }
    return rounds;
  }

  private static double span(RecordedRound round, int workers, int scale) {
    PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(workers, 0.0));
    for (double cost : round.orders()) {
      freeAt.add(freeAt.remove() + scale * cost + HAND_OVER_SECONDS);
    }
    return Collections.max(freeAt) + round.planning();
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
