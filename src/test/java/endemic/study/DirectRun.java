package endemic.study;

import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.network.NetworkSpec;
import endemic.results.Results;
import endemic.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs an experiment on the calling thread, with no actors and no files. */
public final class DirectRun {
  private DirectRun() {}

  public static Results of(Experiment<?> experiment) {
    return of(experiment, new Ledger(), Integer.MAX_VALUE);
  }

  /** Runs with every job saved and restored after each slice, which must change no result. */
  public static Results interrupted(Experiment<?> experiment) {
    return of(experiment, new Ledger(), 1);
  }

  /** Goes on from a ledger, and leaves the work in it. */
  public static <F> Results of(Experiment<F> experiment, Ledger ledger, int slicesPerRestart) {
    return upTo(Long.MAX_VALUE, experiment, ledger, slicesPerRestart).orElseThrow();
  }

  /**
   * Whether fresh runs take more than some work in all. They go only as far as is needed to tell.
   */
  public static boolean takeMoreThan(long work, List<Experiment<?>> experiments) {
    Ledger ledger = new Ledger();
    return experiments.stream()
        .anyMatch(experiment -> upTo(work, experiment, ledger, Integer.MAX_VALUE).isEmpty());
  }

  /** Empty as soon as the ledger has more work than that. */
  private static <F> Optional<Results> upTo(
      long work, Experiment<F> experiment, Ledger ledger, int slicesPerRestart) {
    List<F> findings = new ArrayList<>();
    for (NetworkPlan plan : experiment.networks()) {
      Graph graph = plan.build();
      NetworkProfile profile = NetworkProfile.of(plan.id(), graph);
      ledger.put(
          NetworkProfile.task(plan.id()),
          new TaskProgress(List.of(profile.toRecord()), new byte[0], 0));
      Analysis<F> analysis = experiment.study().analyse(profile);
      Standing<F> standing =
          Standing.of(analysis, ledger.records(plan.id()), ledger.openRound(plan.id()));
      while (!standing.next().isEnd()) {
        ledger.order(standing.next());
        for (Order order : standing.next().orders()) {
          fulfil(experiment, order, graph, profile, ledger, slicesPerRestart);
          ledger.accept(order);
          if (work < Long.MAX_VALUE && ledger.work() > work) {
            return Optional.empty();
          }
        }
        standing = Standing.of(analysis, ledger.records(plan.id()), List.of());
      }
      findings.add(standing.findings());
    }
    return Optional.of(experiment.results(findings));
  }

  /** Works on one order until the ledger fulfils it. */
  public static void fulfil(
      Experiment<?> experiment,
      Order order,
      Graph graph,
      NetworkProfile profile,
      Ledger ledger,
      int slicesPerRestart) {
    Task task = order.task();
    while (!ledger.of(task).fulfils(order)) {
      TaskExecution execution =
          new TaskExecution(experiment, task, graph, profile, ledger.of(task));
      for (int i = 0; i < slicesPerRestart && execution.records() < order.records(); i++) {
        execution.advance();
      }
      ledger.put(task, execution.progress());
    }
  }

  /** The study on one given graph, whatever the settings say of the network. */
  public static <F> Experiment<F> on(Graph graph, Settings settings, Study<F> study) {
    NetworkSpec spec =
        NetworkSpec.viaBuilder(0, "given", graph.nodes(), graph.edges(), random -> graph);
    long seed = settings.longInteger("seed");
    return new Experiment<>(
        settings, seed, study, List.of(new NetworkPlan(new NetworkId(0, 1), spec, seed)));
  }
}
