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
import endemic.study.Standing;
import endemic.support.Formats;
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
 * worker that is free first.
 */
public final class ScheduleSimulation {
  /** From a worker's report to its next order. */
  private static final double HAND_OVER_SECONDS = 2e-4;

  private ScheduleSimulation() {}

  private record RecordedRound(String stage, double[] orders, double planning) {}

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
      double wall = rounds.stream().mapToDouble(round -> span(round, workers)).sum();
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
          round.orders().length,
          Arrays.stream(round.orders()).sum(),
          Arrays.stream(round.orders()).max().orElseThrow(),
          round.planning(),
          round.stage());
    }
  }

  private static <F> List<RecordedRound> record(Experiment<F> experiment) {
    NetworkPlan plan = experiment.networks().get(0);
    double begun = seconds();
    Graph graph = plan.build();
    double built = seconds();
    NetworkProfile profile = NetworkProfile.of(plan.id(), graph);
    Analysis<F> analysis = experiment.study().analyse(profile);
    Ledger ledger = new Ledger();
    List<RecordedRound> rounds = new ArrayList<>();
    rounds.add(new RecordedRound("generation", new double[] {built - begun}, 0));
    rounds.add(new RecordedRound("components", new double[] {seconds() - built}, 0));
    Standing<F> standing = Standing.of(analysis, Records.NONE, List.of());
    while (!standing.next().isEnd()) {
      ledger.order(standing.next());
      double[] costs =
          standing.next().orders().parallelStream()
              .mapToDouble(order -> cost(experiment, order, graph, profile, ledger))
              .toArray();
      double start = seconds();
      String stage = standing.next().stage();
      standing.next().orders().forEach(ledger::accept);
      standing = Standing.of(analysis, ledger.records(plan.id()), List.of());
      rounds.add(new RecordedRound(stage, costs, seconds() - start));
    }
    System.out.printf(
        "%s after %s flips%n",
        experiment.results(List.of(standing.findings())).thresholds().get(0).value(),
        Formats.metric((double) ledger.work()));
    return rounds;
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

  private static double span(RecordedRound round, int workers) {
    PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(workers, 0.0));
    for (double cost : round.orders()) {
      freeAt.add(freeAt.remove() + cost + HAND_OVER_SECONDS);
    }
    return Collections.max(freeAt) + round.planning();
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
