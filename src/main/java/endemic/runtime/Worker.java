package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.runtime.resources.CoreLimit;
import endemic.runtime.resources.Resources;
import endemic.runtime.resources.SharedGraphs;
import endemic.runtime.schedule.Assignment;
import endemic.study.NetworkProfile;
import endemic.study.TaskExecution;
import endemic.study.TaskProgress;
import endemic.study.Workload;
import endemic.support.ParallelLoop;
import endemic.support.Scratch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one assignment at a time on a thread of its own. It owns the task's state and random
 * stream, and computes in short turns, so that it answers messages between them.
 */
public final class Worker extends AbstractBehavior<Worker.Command> {
  private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  public sealed interface Command {}

  public record Start(Assignment assignment) implements Command {}

  /** Asks for the task's progress; with {@code halt} the worker then puts the task down. */
  public record Save(boolean halt) implements Command {}

  /** No further task will need this network. */
  public record Forget(NetworkId network) implements Command {}

  private record Turn(long assignment) implements Command {}

  /** What a worker says of an assignment. */
  public sealed interface Report {}

  /** Work done since the last such report, the time it took, and the records there are now. */
  public record Worked(long work, long nanos, int records) implements Report {}

  /** The progress at a checkpoint, or at the end if it fulfils the order. */
  public record Reached(TaskProgress progress) implements Report {}

  public record Failed(Throwable cause) implements Report {}

  private record Busy(Assignment assignment, TaskExecution execution) {}

  /** What the workers of one machine have in common. */
  private record Shared(
      Workload workload,
      Resources resources,
      SharedGraphs graphs,
      CoreLimit cores,
      ActorRef<Supervisor.FromWorker> supervisor) {}

  private final Shared shared;
  private final Map<NetworkId, Graph> copies = new HashMap<>();
  private final Scratch scratch = new Scratch();
  private @Nullable Busy busy;

  /** Starts the workers of a machine. */
  public static List<ActorRef<Command>> spawnAll(
      ActorContext<?> parent,
      Workload workload,
      Resources resources,
      ActorRef<Supervisor.FromWorker> supervisor) {
    Behavior<Command> worker = create(workload, resources, supervisor);
    return IntStream.rangeClosed(1, resources.workers())
        .mapToObj(i -> parent.spawn(worker, "worker-" + i, Dispatchers.OWN_THREAD))
        .toList();
  }

  /** The workers that are spawned from one behaviour share their graphs and the cores. */
  static Behavior<Command> create(
      Workload workload, Resources resources, ActorRef<Supervisor.FromWorker> supervisor) {
    SharedGraphs graphs = new SharedGraphs(workload.networks());
    Shared shared = new Shared(workload, resources, graphs, new CoreLimit(), supervisor);
    return Behaviors.setup(context -> new Worker(context, shared));
  }

  private Worker(ActorContext<Command> context, Shared shared) {
    super(context);
    this.shared = shared;
    ParallelLoop.limitThreads(shared.resources.workers()); // this runs on the worker's own thread
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(
            Start.class, start -> guarded(start.assignment(), () -> start(start.assignment())))
        .onMessage(
            Turn.class,
            turn ->
                whileBusy(now -> now.assignment().number() == turn.assignment(), this::takeTurn))
        .onMessage(Save.class, save -> whileBusy(now -> true, now -> save(now, save.halt())))
        .onMessage(Forget.class, forget -> forget(forget.network()))
        .build();
  }

  private Behavior<Command> whileBusy(Predicate<Busy> applies, Consumer<Busy> action) {
    Busy now = busy;
    return now != null && applies.test(now)
        ? guarded(now.assignment(), () -> action.accept(now))
        : this;
  }

  /** Whatever a task throws, running out of memory included, goes to the supervisor to judge. */
  private Behavior<Command> guarded(Assignment assignment, Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | Error e) {
      busy = null;
      report(assignment, new Failed(e));
    }
    return this;
  }

  private void start(Assignment assignment) {
    Busy now = new Busy(assignment, shared.cores.compute(() -> takeUp(assignment)));
    busy = now;
    takeTurn(now);
  }

  private TaskExecution takeUp(Assignment assignment) {
    long began = System.nanoTime();
    NetworkId network = assignment.task().network();
    Graph graph = graph(network, assignment.profile());
    NetworkProfile profile =
        assignment.profile().orElseGet(() -> NetworkProfile.of(network, graph));
    TaskExecution execution =
        scratch.setUp(
            () ->
                new TaskExecution(
                    shared.workload.experimentOf(network),
                    assignment.task(),
                    graph,
                    profile,
                    assignment.from()));
    report(assignment, new Worked(0, System.nanoTime() - began, execution.records()));
    return execution;
  }

  private Graph graph(NetworkId network, Optional<NetworkProfile> profile) {
    if (!shared.resources.privateGraphs()) {
      return shared.graphs.get(network, profile);
    }
    copies.keySet().retainAll(Set.of(network));
    return copies.computeIfAbsent(network, unused -> shared.graphs.get(network, profile).copy());
  }

  private void takeTurn(Busy now) {
    shared.cores.computeIfFree(() -> advance(now));
    if (now.execution().records() < now.assignment().order().records()) {
      getContext().getSelf().tell(new Turn(now.assignment().number()));
    } else {
      save(now, true);
    }
  }

  /** The clock only decides how many slices make a turn, which no result depends on. */
  private void advance(Busy now) {
    TaskExecution execution = now.execution();
    int ordered = now.assignment().order().records();
    long workBefore = execution.work();
    long began = System.nanoTime();
    while (execution.records() < ordered && System.nanoTime() - began < TURN_NANOS) {
      execution.advance();
    }
    report(
        now.assignment(),
        new Worked(execution.work() - workBefore, System.nanoTime() - began, execution.records()));
  }

  private void save(Busy now, boolean halt) {
    report(now.assignment(), new Reached(now.execution().progress()));
    busy = halt ? null : now;
  }

  private Behavior<Command> forget(NetworkId network) {
    scratch.letGo();
    copies.remove(network);
    shared.graphs.remove(network);
    return this;
  }

  private void report(Assignment assignment, Report report) {
    shared.supervisor.tell(new Supervisor.FromWorker(assignment.number(), report));
  }
}
