package endemic.runtime;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The supervisor's machines: who has which assignment, and what they have done. */
final class Crew {
  /** An assignment under way. */
  static final class Duty {
    final Assignment assignment;
    private final Machine.Hand hand;
    private final NetworkPlan network;
    private int records;
    private boolean asked;

    private Duty(Machine.Hand hand, NetworkPlan network, Assignment assignment) {
      this.hand = hand;
      this.network = network;
      this.assignment = assignment;
      records = assignment.from().records().size();
    }

    /** Notes that its progress has arrived. */
    void answered() {
      asked = false;
    }

    private double share() {
      int from = assignment.from().records().size();
      return (double) (records - from) / (assignment.order().records() - from);
    }
  }

  private final List<Machine> machines = new ArrayList<>();
  private final Map<Long, Duty> duties = new LinkedHashMap<>();
  private final Map<String, Timesheet> timesheets = new LinkedHashMap<>();

  void add(Machine machine) {
    machines.add(machine);
    timesheet(machine).add(machine.size());
  }

  /** Ends a machine's assignments, so that no later report on them counts, and returns them. */
  List<Assignment> remove(Machine machine) {
    machines.remove(machine);
    timesheet(machine).add(-machine.size());
    List<Assignment> orphans =
        duties.values().stream()
            .filter(duty -> duty.hand.machine() == machine)
            .map(duty -> duty.assignment)
            .toList();
    orphans.forEach(orphan -> duties.remove(orphan.number()));
    return orphans;
  }

  int size() {
    return machines.stream().mapToInt(Machine::size).sum();
  }

  boolean hasIdle() {
    return machines.stream().anyMatch(Machine::hasIdle);
  }

  boolean hasRemote() {
    return machines.stream().anyMatch(machine -> !machine.name.equals(Machine.HOME));
  }

  /** Starts idle workers on the schedule's orders, for as long as there are both and room. */
  void employ(Schedule schedule) {
    List<NetworkPlan> waiting = schedule.waiting();
    for (Machine machine : machines) {
      Optional<NetworkPlan> network = machine.choose(waiting);
      while (network.isPresent()) {
        Duty duty =
            new Duty(
                machine.engage(network.get()), network.get(), schedule.next(network.get().id()));
        duties.put(duty.assignment.number(), duty);
        duty.hand.tell(new Worker.Start(duty.assignment));
        waiting = schedule.waiting();
        network = machine.choose(waiting);
      }
    }
  }

  /** The assignment of this number, unless it has ended. */
  Optional<Duty> duty(long number) {
    return Optional.ofNullable(duties.get(number));
  }

  void release(Duty duty) {
    duties.remove(duty.assignment.number());
    duty.hand.machine().release(duty.hand, duty.network);
  }

  /**
   * Asks all busy workers for their progress, and returns the numbers of their assignments. One
   * that still owes an answer is only asked again to halt, so that a slow link gathers no backlog.
   */
  Set<Long> askToSave(boolean halt) {
    for (Duty duty : duties.values()) {
      if (halt || !duty.asked) {
        duty.asked = true;
        duty.hand.tell(new Worker.Save(halt));
      }
    }
    return new HashSet<>(duties.keySet());
  }

  void forget(NetworkId network) {
    machines.forEach(machine -> machine.forget(network));
  }

  void count(Duty duty, Worker.Worked worked) {
    duty.records = worked.records();
    timesheet(duty.hand.machine()).count(worked);
  }

  /** For each network, the shares done of its running orders, summed. */
  Map<NetworkId, Double> runningShares() {
    return duties.values().stream()
        .collect(
            Collectors.groupingBy(
                duty -> duty.network.id(), Collectors.summingDouble(Duty::share)));
  }

  Map<String, Effort> efforts() {
    Map<String, Effort> efforts = new LinkedHashMap<>();
    timesheets.forEach((name, timesheet) -> efforts.put(name, timesheet.effort()));
    return efforts;
  }

  private Timesheet timesheet(Machine machine) {
    return timesheets.computeIfAbsent(machine.name, unused -> new Timesheet());
  }
}
