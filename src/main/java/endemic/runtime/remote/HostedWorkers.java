package endemic.runtime.remote;

import akka.actor.typed.ActorRef;
import endemic.network.NetworkId;
import endemic.runtime.Supervisor;
import endemic.runtime.Worker;
import endemic.runtime.schedule.Assignment;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The workers of a machine that has joined a coordinator, and the reports that they have made. */
final class HostedWorkers {
  private final List<ActorRef<Worker.Command>> workers;
  private final Map<NetworkId, NetworkProfile> profiles = new HashMap<>();
  private final Map<Long, Order> running = new HashMap<>();
  private final List<Supervisor.FromWorker> unsent = new ArrayList<>();
  private boolean halted;

  HostedWorkers(List<ActorRef<Worker.Command>> workers) {
    this.workers = workers;
  }

  void obey(ClusterMessage.ToWorker clusterMessage) {
    if (halted) {
      return;
    }
    Worker.Command command = clusterMessage.command();
    if (command instanceof Worker.Start start) {
      Assignment assignment = start.assignment();
      assignment.profile().ifPresent(profile -> profiles.put(profile.id(), profile));
      running.put(assignment.number(), assignment.order());
      command =
          new Worker.Start(
              assignment.with(Optional.ofNullable(profiles.get(assignment.task().network()))));
    } else if (command instanceof Worker.Forget forget) {
      profiles.remove(forget.network());
    }
    workers.get(clusterMessage.worker()).tell(command);
  }

  /** Keeps a report, and tells whether it is urgent. Counts of work can wait for company. */
  boolean note(Supervisor.FromWorker from) {
    unsent.add(from);
    if (from.report() instanceof Worker.Worked) {
      return false;
    }
    Order order = running.get(from.assignment());
    boolean goesOn =
        !halted
            && order != null
            && from.report() instanceof Worker.Reached reached
            && !reached.progress().fulfils(order);
    if (!goesOn) {
      drop(from.assignment());
    }
    return true;
  }

  void drop(long assignment) {
    running.remove(assignment);
  }

  /** Takes the reports that have gathered. */
  Optional<ClusterMessage> collect() {
    List<Supervisor.FromWorker> reports = List.copyOf(unsent);
    unsent.clear();
    return reports.isEmpty() ? Optional.empty() : Optional.of(new ClusterMessage.Reports(reports));
  }

  /** Has all workers report their progress and put their tasks down. */
  void halt() {
    halted = true;
    workers.forEach(worker -> worker.tell(new Worker.Save(true)));
  }

  boolean isIdle() {
    return running.isEmpty();
  }
}
