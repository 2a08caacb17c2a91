package endemic.bench;

import endemic.graph.Graph;
import endemic.network.NetworkPlan;
import endemic.run.Studies;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Standing;
import endemic.support.Formats;
import endemic.support.ParallelLoop;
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
 * <p>It builds and runs the first network, and records the processor time of every order and of the
 * planning between rounds. Then it deals each round out as the supervisor does, in order, to the
 * worker that is free first. Generation and theory share their loops among the cores. They are
 * timed on one core and on two, which tells their serial part by Amdahl's law.
 */
public final class ScheduleSimulation {
  /** From a worker's report to its next order. */
  private static final double HAND_OVER_SECONDS = 2e-4;

  private ScheduleSimulation() {}

  private record RecordedRound(String stage, double[] orders, double planning) {
    double span(int workers) {
      PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(workers, 0.0));
      for (double cost : orders) {
        freeAt.add(freeAt.remove() + cost + HAND_OVER_SECONDS);
      }
      return Collections.max(freeAt) + planning;
    }
  }

  private record Calculation(double work, double serial) {
    static Calculation of(Runnable calculation) {
      calculation.run(); // compiles it
      double one = timed(calculation, 1);
      return new Calculation(one, Math.max(0, Math.min(one, 2 * timed(calculation, 2) - one)));
    }

    private static double timed(Runnable calculation, int threads) {
      ParallelLoop.limitThreads(threads);
      long start = System.nanoTime();
      calculation.run();
      return (System.nanoTime() - start) / 1e9;
    }

    double span(int workers) {
      return serial + (work - serial) / workers;
    }
  }

  public static void main(String[] args) {
    simulate(
        Studies.experiment(Settings.load(Path.of(args[0]), List.of(args).subList(1, args.length))));
  }

  private static <F> void simulate(Experiment<F> experiment) {
    NetworkPlan plan = experiment.networks().get(0);
    Calculation generation = Calculation.of(() -> NetworkProfile.of(plan.id(), plan.build()));
    Graph graph = plan.build();
    NetworkProfile profile = NetworkProfile.of(plan.id(), graph);
    Analysis<F> analysis = experiment.study().analyse(profile);
    Standing<F> standing = Standing.of(analysis, Records.NONE, List.of());
    Ledger ledger = new Ledger();
    List<Order> ahead = standing.next().ahead();
    Calculation theory =
        Calculation.of(
            () -> ahead.forEach(order -> cost(experiment, order, graph, profile, new Ledger())));
    List<RecordedRound> rounds = new ArrayList<>();
    while (!standing.next().isEnd()) {
      Round round = standing.next();
      ledger.order(round);
      double[] costs =
          round.orders().parallelStream()
              .mapToDouble(
                  order -> {
                    double cost = cost(experiment, order, graph, profile, ledger);
                    return ahead.contains(order) ? 0 : cost;
                  })
              .toArray();
      double start = seconds();
      round.orders().forEach(ledger::accept);
      standing = Standing.of(analysis, ledger.records(plan.id()), List.of());
      rounds.add(new RecordedRound(round.stage(), costs, seconds() - start));
    }
    System.out.printf(
        "%s after %s flips%n",
        experiment.results(List.of(standing.findings())).thresholds().get(0).value(),
        Formats.metric((double) ledger.work()));
    print(generation, theory, rounds);
  }

  private static void print(
      Calculation generation, Calculation theory, List<RecordedRound> rounds) {
    double work =
        generation.work
            + theory.work
            + rounds.stream().flatMapToDouble(round -> Arrays.stream(round.orders)).sum();
    System.out.printf(
        Locale.ROOT,
        "%.0f s of work: generation %.1f s (%.1f s serial), theory %.1f s (%.1f s serial)%n",
        work,
        generation.work,
        generation.serial,
        theory.work,
        theory.serial);
    for (int workers : new int[] {2, 16, 64, 128}) {
      double simulation = rounds.stream().mapToDouble(round -> round.span(workers)).sum();
      double wall =
          Math.max(
              work / workers,
              generation.span(workers) + Math.max(simulation, theory.span(workers)));
      System.out.printf(
          Locale.ROOT,
          "%3d workers: %.1f s, %.0f%% busy%n",
          workers,
          wall,
          100 * work / wall / workers);
    }
    for (RecordedRound round : rounds) {
      System.out.printf(
          Locale.ROOT,
          "  %4d orders, %.2f s of work, the longest %.2f s, %.3f s of planning: %s%n",
          round.orders.length,
          Arrays.stream(round.orders).sum(),
          Arrays.stream(round.orders).max().orElseThrow(),
          round.planning,
          round.stage);
    }
  }

  private static double cost(
      Experiment<?> experiment, Order order, Graph graph, NetworkProfile profile, Ledger shared) {
    Ledger own = new Ledger();
    synchronized (shared) {
      own.put(order.task(), shared.of(order.task()));
    }
    double start = seconds();
    DirectRun.fulfil(experiment, order, graph, profile, own, Integer.MAX_VALUE);
    double cost = seconds() - start;
    synchronized (shared) {
      shared.put(order.task(), own.of(order.task()));
    }
    return cost;
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
