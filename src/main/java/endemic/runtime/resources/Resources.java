package endemic.runtime.resources;

import endemic.network.NetworkPlan;
import endemic.network.NetworkSpec;
import endemic.study.Workload;
import endemic.support.Formats;
import endemic.support.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a run may use of this machine, and how it divides the memory.
 *
 * @param memory the bytes that networks and tasks may take together
 * @param privateGraphs whether each worker copies the graph that it works on
 */
public record Resources(int workers, long memory, boolean privateGraphs) {
  /** For the actors, the records and the collector. */
  private static final long RESERVE = 64L << 20;

  private enum Graphs {
    AUTO,
    SHARED,
    PRIVATE
  }

  /** Refuses an experiment whose largest network cannot fit a heap of this size, if it is built. */
  public static Resources plan(Workload workload, int workers, long heap) {
    long ledger = workload.residentBytes(workers);
    Resources chosen = choose(workload, workers, heap - ledger);
    long needed = chosen.neededInAll(workload);
    if (needed > heap) {
      long alone = new Resources(1, heap, false).needed(workload);
      String remedy =
          alone + ledger <= heap
              ? "fewer --workers, runtime.graphs = shared, "
              : alone <= heap ? "fewer replicas, rates or realizations, " : "";
      throw new InputException(
          "this run needs about %s of memory with %s, and %s is available; use %sa smaller network or a larger machine (ENDEMIC_HEAP sets the heap)"
              .formatted(
                  Formats.bytes(needed),
                  Formats.count(workers, "worker"),
                  Formats.bytes(heap),
                  remedy));
    }
    return chosen;
  }

  /** For a machine that helps with what fits. Refuses an experiment of which nothing does. */
  public static Resources lent(Workload workload, int workers, long heap) {
    Resources chosen = choose(workload, workers, heap);
    long least =
        workload.networks().stream()
            .mapToLong(plan -> chosen.neededAlone(workload, plan))
            .min()
            .orElse(0);
    if (least > heap) {
      throw new InputException(
          "the run's smallest network needs about %s of memory, and this machine has %s (ENDEMIC_HEAP sets the heap)"
              .formatted(Formats.bytes(least), Formats.bytes(heap)));
    }
    return chosen;
  }

  private static Resources choose(Workload workload, int workers, long heap) {
    Graphs graphs = workload.settings().choice("runtime.graphs", Graphs.class);
    Resources copied = new Resources(workers, heap - RESERVE, true);
    boolean copy =
        graphs == Graphs.PRIVATE
            || (graphs == Graphs.AUTO && hasSeveralSockets() && 2 * copied.needed(workload) < heap);
    return copy ? copied : new Resources(workers, heap - RESERVE, false);
  }

  private static boolean hasSeveralSockets() {
    return Files.isDirectory(Path.of("/sys/devices/system/node/node1"));
  }

  /** The heap of a whole run: one network at a time, and what all of them leave behind. */
  public long neededInAll(Workload workload) {
    return needed(workload) + workload.residentBytes(workers);
  }

  /** The heap that it takes to work on one network at a time. */
  public long needed(Workload workload) {
    long network = 0;
    long task = 0;
    for (NetworkPlan plan : workload.networks()) {
      network = Math.max(network, networkBytes(workload, plan));
      task = Math.max(task, taskBytes(workload, plan));
    }
    return RESERVE + (workers == 0 ? 0 : network + workers * task);
  }

  private long neededAlone(Workload workload, NetworkPlan plan) {
    return RESERVE + networkBytes(workload, plan) + taskBytes(workload, plan);
  }

  public long heap() {
    return memory + RESERVE;
  }

  /** What this machine cannot do for lack of memory, in words for the log. */
  public Optional<String> shortfall(Workload workload) {
    for (NetworkPlan plan : workload.networks()) {
      if (neededAlone(workload, plan) > heap()) {
        return Optional.of(
            "networks from (%s) on, which needs %s, are left to larger machines"
                .formatted(plan.spec().description(), Formats.bytes(neededAlone(workload, plan))));
      }
    }
    return Optional.of("not all workers fit beside the largest network")
        .filter(unused -> needed(workload) > heap());
  }

  /** A network at its largest: while it is built, profiled or used. */
  public static long networkBytes(Workload workload, NetworkPlan plan) {
    NetworkSpec size = plan.spec();
    long beside =
        Math.max(
            Integer.BYTES * size.nodes(),
            workload.experimentOf(plan.id()).study().networkBytes(size.nodes(), size.edges()));
    return Math.max(size.peakBytes(), size.graphBytes() + beside);
  }

  /** A running task beside its network. */
  public long taskBytes(Workload workload, NetworkPlan plan) {
    NetworkSpec size = plan.spec();
    return workload.experimentOf(plan.id()).study().taskBytes(size.nodes(), size.edges())
        + (privateGraphs ? size.graphBytes() : 0);
  }
}
