package endemic.runtime;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.runtime.schedule.Assignment;
import endemic.runtime.schedule.Effort;
import endemic.runtime.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The supervisor's machines: who has which assignment, and what they have done. */
public final class WorkerPool {
  /** An assignment under way. */
  public static final class RunningTask {
    public final Assignment assignment;
    private final Machine.Slot slot;
    private final NetworkPlan network;
    private int records;
    private boolean asked;

    private RunningTask(Machine.Slot slot, NetworkPlan network, Assignment assignment) {
      this.slot = slot;
      this.network = network;
      this.assignment = assignment;
      records = assignment.from().recordCount();
    }

    /** Notes that its progress has arrived. */
    public void answered() {
      asked = false;
    }

    private double share() {
      int from = assignment.from().recordCount();
      return (double) (records - from) / (assignment.order().records() - from);
    }
  }

  private final List<Machine> machines = new ArrayList<>();
  private final Map<Long, RunningTask> runningTasks = new LinkedHashMap<>();

  /** By the name of the machine, over all the times that it has joined. */
  private final Map<String, Effort> efforts = new LinkedHashMap<>();

  private long updated = System.nanoTime();

  public void add(Machine machine) {
    machines.add(machine);
    addWorkers(machine, machine.size());
  }

  /** Ends a machine's assignments, so that no later report on them counts, and returns them. */
  public List<Assignment> remove(Machine machine) {
    machines.remove(machine);
    addWorkers(machine, -machine.size());
    List<Assignment> orphans =
        runningTasks.values().stream()
            .filter(runningTask -> runningTask.slot.machine() == machine)
            .map(runningTask -> runningTask.assignment)
            .toList();
    orphans.forEach(orphan -> runningTasks.remove(orphan.number()));
    return orphans;
  }

  public int size() {
    return machines.stream().mapToInt(Machine::size).sum();
  }

  public boolean hasIdle() {
    return machines.stream().anyMatch(Machine::hasIdle);
  }

  public boolean hasRemote() {
    return machines.stream().anyMatch(machine -> !machine.name.equals(Machine.HOME));
  }

  /** Starts idle workers on the schedule's orders, for as long as there are both and room. */
  public void employ(Schedule schedule) {
    List<NetworkPlan> waiting = schedule.waiting();
    for (Machine machine : machines) {
      Optional<NetworkPlan> network = machine.choose(waiting);
      while (network.isPresent()) {
        RunningTask runningTask =
            new RunningTask(
                machine.engage(network.get()), network.get(), schedule.next(network.get().id()));
        runningTasks.put(runningTask.assignment.number(), runningTask);
        runningTask.slot.tell(new Worker.Start(runningTask.assignment));
        waiting = schedule.waiting();
        network = machine.choose(waiting);
      }
    }
  }

  /** The assignment of this number, unless it has ended. */
  public @Nullable RunningTask runningTask(long number) {
    return runningTasks.get(number);
  }

  public void release(RunningTask runningTask) {
    runningTasks.remove(runningTask.assignment.number());
    runningTask.slot.machine().release(runningTask.slot, runningTask.network);
  }

  /**
   * Asks all busy workers for their progress, and returns the numbers of their assignments. One
   * that still owes an answer is only asked again to halt, so that a slow link gathers no backlog.
   */
  public Set<Long> askToSave(boolean halt) {
    for (RunningTask runningTask : runningTasks.values()) {
      if (halt || !runningTask.asked) {
        runningTask.asked = true;
        runningTask.slot.tell(new Worker.Save(halt));
      }
    }
    return new HashSet<>(runningTasks.keySet());
  }

  public void forget(NetworkId network) {
    machines.forEach(machine -> machine.forget(network));
  }

  public void count(RunningTask runningTask, Worker.Worked worked) {
    runningTask.records = worked.records();
    efforts.computeIfPresent(
        runningTask.slot.machine().name,
        (name, effort) -> effort.afterTurn(worked.work(), 1e-9 * (double) worked.nanos()));
  }

  /** For each network, the shares done of its running orders, summed. */
  public Map<NetworkId, Double> runningShares() {
    return runningTasks.values().stream()
        .collect(
            Collectors.groupingBy(
                runningTask -> runningTask.network.id(),
                Collectors.summingDouble(RunningTask::share)));
  }

  /** Those of each machine up to now. */
  public Map<String, Effort> efforts() {
    long nanos = System.nanoTime() - updated;
    updated += nanos;
    efforts.replaceAll((name, effort) -> effort.afterStay(1e-9 * (double) nanos));
    return new LinkedHashMap<>(efforts);
  }

  private void addWorkers(Machine machine, int workers) {
    Effort effort = efforts().getOrDefault(machine.name, Effort.NONE);
    efforts.put(machine.name, effort.withWorkers(effort.workers() + workers));
  }
}
