package endemic.runtime.remote;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import endemic.network.NetworkId;
import endemic.runtime.Machine;
import endemic.runtime.Supervisor;
import endemic.runtime.Worker;
import endemic.runtime.cluster.OrderedChannel;
import endemic.runtime.cluster.WireMessage;
import endemic.runtime.resources.Resources;
import endemic.runtime.schedule.Assignment;
import endemic.support.AtomicFile;
import endemic.support.Formats;
import endemic.support.Version;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Represents another machine on the coordinator: briefs it, and then carries the supervisor's
 * commands there and its workers' reports back. However it ends, the supervisor hears of the loss.
 */
final class RemoteMachineProxy extends AbstractBehavior<RemoteMachineProxy.Command> {
  private static final Logger LOG = LoggerFactory.getLogger(RemoteMachineProxy.class);

  sealed interface Command {}

  enum Signal implements Command {
    TICK,
    LOST,
    DISMISS
  }

  private record Arrived(WireMessage message) implements Command {}

  private record Forward(int worker, Worker.Command command) implements Command {}

  private final CoordinatorPort.SharedRun sharedRun;
  private final ActorRef<WireMessage> host;
  private final WireMessage.Connect call;
  private final OrderedChannel channel;
  private final Duration lostAfter;
  private final Set<NetworkId> profiled = new HashSet<>();
  private String name;
  private @Nullable ExperimentTransfer transfer;
  private @Nullable Machine machine;
  private boolean dismissed;
  private boolean over;

  static Behavior<Command> create(CoordinatorPort.SharedRun sharedRun, ActorRef<WireMessage> host) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(Signal.TICK, OrderedChannel.TICK);
          return Behaviors.setup(context -> new RemoteMachineProxy(context, sharedRun, host));
        });
  }

  private RemoteMachineProxy(
      ActorContext<Command> context,
      CoordinatorPort.SharedRun sharedRun,
      ActorRef<WireMessage> host) {
    super(context);
    this.sharedRun = sharedRun;
    this.host = host;
    name = host.path().address().hostPort();
    lostAfter = sharedRun.lostAfter();
    call = new WireMessage.Connect(context.messageAdapter(WireMessage.class, Arrived::new));
    channel = new OrderedChannel(host::tell, sharedRun.traffic());
    host.tell(call);
    send(new ClusterMessage.Hello(Version.current(), Machine.HOME));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(
            Arrived.class, arrived -> then(() -> receive((WireMessage.Frame) arrived.message())))
        .onMessage(Forward.class, forward -> then(() -> forward(forward)))
        .onMessageEquals(Signal.TICK, () -> then(this::tick))
        .onMessageEquals(Signal.LOST, () -> then(this::lose))
        .onMessageEquals(Signal.DISMISS, () -> then(this::dismiss))
        .onSignal(PostStop.class, stop -> then(this::withdraw))
        .build();
  }

  private Behavior<Command> then(Runnable action) {
    action.run();
    return over || (dismissed && channel.isDrained()) ? Behaviors.stopped() : this;
  }

  private void receive(WireMessage.Frame frame) {
    channel.receive(frame).map(ClusterMessageCodec::read).ifPresent(this::read);
    if (transfer != null && !dismissed) {
      try {
        transfer.continueOn(channel);
      } catch (IOException e) {
        LOG.warn("cannot send the input files to {}: {}", name, AtomicFile.reason(e));
        over = true;
      }
    }
  }

  private void read(ClusterMessage clusterMessage) {
    if (clusterMessage instanceof ClusterMessage.Reports reports) {
      reports.reports().forEach(sharedRun.supervisor()::tell);
    } else if (clusterMessage instanceof ClusterMessage.Hello hello) {
      greet(hello);
    } else if (clusterMessage instanceof ClusterMessage.Ready ready) {
      enlist(ready.resources());
    } else if (clusterMessage instanceof ClusterMessage.Disconnect farewell) {
      LOG.info("{} left: {}", name, farewell.reason());
      channel.acknowledge();
      over = true;
    }
  }

  private void greet(ClusterMessage.Hello hello) {
    name = hello.name().replaceAll("\\p{Cc}", "?");
    if (hello.version().equals(Version.current())) {
      transfer = new ExperimentTransfer(sharedRun);
    } else {
      LOG.warn("refused {}: it runs endemic {}, not {}", name, hello.version(), Version.current());
      over = true;
    }
  }

  private void enlist(Resources resources) {
    LOG.info(
        "{} joined with {} and {} of memory{}",
        name,
        Formats.count(resources.workers(), "worker"),
        Formats.bytes(resources.heap()),
        resources.shortfall(sharedRun.workload()).map(lack -> "; " + lack).orElse(""));
    ActorRef<Command> self = getContext().getSelf();
    machine =
        new Machine(
            name,
            sharedRun.workload(),
            resources,
            (worker, command) -> self.tell(new Forward(worker, command)));
    sharedRun.supervisor().tell(new Supervisor.Joined(machine));
  }

  private void forward(Forward forward) {
    Worker.Command command = forward.command();
    if (command instanceof Worker.Start start) {
      sharedRun.traffic().countTask();
      Assignment assignment = start.assignment();
      command =
          new Worker.Start(
              assignment.with(assignment.profile().filter(profile -> profiled.add(profile.id()))));
    } else if (command instanceof Worker.Forget forget) {
      profiled.remove(forget.network());
    }
    send(new ClusterMessage.ToWorker(forward.worker(), command));
  }

  /** Heartbeats have a connection of their own, so the link can fail while they still arrive. */
  private void tick() {
    if (transfer == null) {
      host.tell(call);
    }
    channel.tick();
    if (channel.silence().compareTo(lostAfter.multipliedBy(2)) > 0) {
      lose();
    }
  }

  private void lose() {
    LOG.warn(
        "lost {} after {} of silence; its tasks are given out again from their checkpoints",
        name,
        Formats.duration(channel.silence()));
    over = true;
  }

  private void dismiss() {
    dismissed = true;
    send(new ClusterMessage.Disconnect("the run has ended"));
  }

  private void withdraw() {
    if (machine != null) {
      sharedRun.supervisor().tell(new Supervisor.Lost(machine));
    }
  }

  private void send(ClusterMessage clusterMessage) {
    channel.send(ClusterMessageCodec.write(clusterMessage));
  }
}
