package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import endemic.network.NetworkId;
import endemic.runtime.resources.MemoryReserve;
import endemic.runtime.resources.Resources;
import endemic.runtime.schedule.Assignment;
import endemic.runtime.schedule.Schedule;
import endemic.study.Ledger;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Workload;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Hands orders to idle workers, passes each completed round to its network's aggregator, and has
 * the ledger saved. However the run ends, it first gathers and saves what the workers have.
 */
public final class Supervisor extends AbstractBehavior<Supervisor.Command> {
  private static final Duration SNAPSHOT_PERIOD = Duration.ofMillis(200);

  public sealed interface Command {}

  public record FromWorker(long assignment, Worker.Report report) implements Command {}

  public record Joined(Machine machine) implements Command {}

  /** A machine that had joined is gone, with whatever it had not reported. */
  public record Lost(Machine machine) implements Command {}

  record Planned(NetworkId network, Round round) implements Command {}

  record Written(Optional<IOException> failure) implements Command {}

  /** Ends the run because {@code what} failed. */
  record Abort(NetworkId network, String what, Throwable cause) implements Command {}

  /** Ends the run early. */
  record Stop() implements Command {}

  enum Timer implements Command {
    SNAPSHOT,
    CHECKPOINT_DUE,
    GATHERED
  }

  private final PublishedState published;
  private final Schedule schedule;
  private final Checkpointing checkpointing;
  private final TaskFailures failures;
  private final WorkerPool pool = new WorkerPool();
  private final Aggregators aggregators;
  private final MemoryReserve reserve = new MemoryReserve();
  private boolean ending;

  static Behavior<Command> create(
      PublishedState published, Ledger ledger, Resources resources, Engine.Archive archive) {
    return Behaviors.withTimers(
        timers ->
            Behaviors.setup(
                context -> new Supervisor(context, timers, published, ledger, resources, archive)));
  }

  private Supervisor(
      ActorContext<Command> context,
      TimerScheduler<Command> timers,
      PublishedState published,
      Ledger ledger,
      Resources resources,
      Engine.Archive archive) {
    super(context);
    this.published = published;

    Workload workload = published.workload();
    RuntimeSettings settings = RuntimeSettings.of(workload.settings());
    schedule = new Schedule(workload, ledger);
    aggregators = new Aggregators(context, schedule, published);
    failures = new TaskFailures(workload, resources, settings.attempts());
    ActorRef<Persistence.Command> persistence =
        context.spawn(Persistence.create(archive), "persistence", Dispatchers.OWN_THREAD);
    checkpointing =
        new Checkpointing(
            context.getSelf(), timers, persistence, ledger, settings.checkpointInterval());
    if (resources.workers() > 0) {
      List<ActorRef<Worker.Command>> workers =
          Worker.spawnAll(context, workload, resources, context.getSelf().narrow());
      pool.add(
          new Machine(
              Machine.HOME,
              workload,
              resources,
              (worker, command) -> workers.get(worker).tell(command)));
    }
    timers.startTimerWithFixedDelay(Timer.SNAPSHOT, SNAPSHOT_PERIOD);
    dispatch();
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(FromWorker.class, from -> then(() -> hear(from.assignment(), from.report())))
        .onMessage(Planned.class, planned -> then(() -> begin(planned.network(), planned.round())))
        .onMessage(Joined.class, joined -> then(() -> join(joined.machine())))
        .onMessage(Lost.class, lost -> then(() -> lose(lost.machine())))
        .onMessage(Written.class, this::onWritten)
        .onMessage(Abort.class, abort -> then(() -> abort(abort)))
        .onMessage(Stop.class, stop -> then(this::end))
        .onMessageEquals(Timer.SNAPSHOT, () -> then(this::snapshot))
        .onMessageEquals(Timer.CHECKPOINT_DUE, () -> then(() -> checkpointing.gather(pool, false)))
        .onMessageEquals(Timer.GATHERED, () -> then(checkpointing::write))
        .build();
  }

  private Behavior<Command> then(Runnable action) {
    if (!ending && reserve.isSpent()) {
      failures.noteFullHeap(new OutOfMemoryError("the heap is full"));
      end();
    }
    action.run();
    return this;
  }

  private void hear(long assignment, Worker.Report report) {
    WorkerPool.RunningTask runningTask = pool.runningTask(assignment);
    if (runningTask == null) {
      return; // its machine has been given up
    }
    if (report instanceof Worker.Worked worked) {
      pool.count(runningTask, worked);
      return;
    }
    Order order = runningTask.assignment.order();
    if (report instanceof Worker.Reached reached) {
      runningTask.answered();
      schedule.ledger().put(order.task(), reached.progress());
      if (reached.progress().fulfils(order)) {
        pool.release(runningTask);
        aggregators.merge(order.task().network(), schedule.finish(order.task()));
      }
    } else if (report instanceof Worker.Failed failed) {
      pool.release(runningTask);
      if (failures.allowsRetry(order.task(), failed.cause())) {
        schedule.takeBack(order);
      } else {
        abort(new Abort(order.task().network(), "the task " + order.task(), failed.cause()));
      }
    }
    checkpointing.heardFrom(assignment);
    dispatch();
  }

  private void join(Machine machine) {
    pool.add(machine);
    dispatch();
  }

  /** The loss of a machine is no failure of its tasks, and uses up none of their attempts. */
  private void lose(Machine machine) {
    for (Assignment orphan : pool.remove(machine)) {
      schedule.takeBack(orphan.order());
      checkpointing.heardFrom(orphan.number());
    }
    dispatch();
  }

  private void begin(NetworkId network, Round round) {
    if (round.isEnd()) {
      aggregators.forget(network);
      schedule.close(network);
      pool.forget(network);
    } else {
      schedule.begin(network, round);
      aggregators.merge(network, schedule.isRoundComplete(network));
    }
    dispatch();
  }

  /** Keeps the workers busy, and opens further networks only for those who would be idle. */
  private void dispatch() {
    if (schedule.isFinished()) {
      end();
    }
    while (!ending) {
      pool.employ(schedule);
      Optional<NetworkId> opened = schedule.openAnother(pool.hasIdle() ? pool.size() + 1 : 1);
      if (opened.isEmpty()) {
        return;
      }
      aggregators.merge(opened.get(), schedule.isRoundComplete(opened.get()));
    }
  }

  private void abort(Abort abort) {
    failures.noteFatal(abort.network(), abort.what(), abort.cause());
    end();
  }

  private void end() {
    if (!ending) {
      ending = true;
      checkpointing.gather(pool, true);
    }
  }

  private Behavior<Command> onWritten(Written written) {
    if (!checkpointing.written(written.failure())) {
      return this;
    }
    if (!ending) {
      checkpointing.scheduleNext();
      return this;
    }
    snapshot();

    published.end(
        new Termination(
            schedule.isFinished(),
            failures.fatal(schedule),
            written.failure().map(unused -> schedule.ledger().snapshot())));
    return Behaviors.stopped();
  }

  private void snapshot() {
    published.publish(
        new RunSnapshot(
            schedule.progress(pool.runningShares()),
            schedule.stage(),
            pool.efforts(),
            checkpointing.saved()));
  }
}
