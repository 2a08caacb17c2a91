package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import endemic.network.NetworkId;
import endemic.runtime.cluster.Link;
import endemic.runtime.cluster.Wire;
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
final class StandIn extends AbstractBehavior<StandIn.Command> {
  private static final Logger LOG = LoggerFactory.getLogger(StandIn.class);

  sealed interface Command {}

  enum Signal implements Command {
    TICK,
    LOST,
    DISMISS
  }

  private record Arrived(Wire message) implements Command {}

  private record Forward(int worker, Worker.Command command) implements Command {}

  private final Hub.Venture venture;
  private final ActorRef<Wire> agent;
  private final Wire.Call call;
  private final Link link;
  private final Duration lostAfter;
  private final Set<NetworkId> surveyed = new HashSet<>();
  private String name;
  private @Nullable Briefing briefing;
  private @Nullable Machine machine;
  private boolean dismissed;
  private boolean over;

  static Behavior<Command> create(Hub.Venture venture, ActorRef<Wire> agent) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(Signal.TICK, Link.TICK);
          return Behaviors.setup(context -> new StandIn(context, venture, agent));
        });
  }

  private StandIn(ActorContext<Command> context, Hub.Venture venture, ActorRef<Wire> agent) {
    super(context);
    this.venture = venture;
    this.agent = agent;
    name = agent.path().address().hostPort();
    lostAfter = venture.lostAfter();
    call = new Wire.Call(context.messageAdapter(Wire.class, Arrived::new));
    link = new Link(agent::tell, venture.traffic());
    agent.tell(call);
    send(new Letter.Hello(Version.current(), Machine.HOME));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Arrived.class, arrived -> then(() -> receive((Wire.Frame) arrived.message())))
        .onMessage(Forward.class, forward -> then(() -> forward(forward)))
        .onMessageEquals(Signal.TICK, () -> then(this::tick))
        .onMessageEquals(Signal.LOST, () -> then(this::lose))
        .onMessageEquals(Signal.DISMISS, () -> then(this::dismiss))
        .onSignal(PostStop.class, stop -> then(this::withdraw))
        .build();
  }

  private Behavior<Command> then(Runnable action) {
    action.run();
    return over || (dismissed && link.isDrained()) ? Behaviors.stopped() : this;
  }

  private void receive(Wire.Frame frame) {
    link.receive(frame).map(Letters::read).ifPresent(this::read);
    if (briefing != null && !dismissed) {
      try {
        briefing.continueOn(link);
      } catch (IOException e) {
        LOG.warn("cannot send the network file to {}: {}", name, AtomicFile.reason(e));
        over = true;
      }
    }
  }

  private void read(Letter letter) {
    if (letter instanceof Letter.Reports reports) {
      reports.reports().forEach(venture.supervisor()::tell);
    } else if (letter instanceof Letter.Hello hello) {
      greet(hello);
    } else if (letter instanceof Letter.Ready ready) {
      enlist(ready.resources());
    } else if (letter instanceof Letter.Farewell farewell) {
      LOG.info("{} left: {}", name, farewell.reason());
      link.acknowledge();
      over = true;
    }
  }

  private void greet(Letter.Hello hello) {
    name = hello.name().replaceAll("\\p{Cc}", "?");
    if (hello.version().equals(Version.current())) {
      briefing = new Briefing(venture);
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
        resources.shortfall(venture.experiment()).map(lack -> "; " + lack).orElse(""));
    ActorRef<Command> self = getContext().getSelf();
    machine =
        new Machine(
            name,
            venture.experiment(),
            resources,
            (worker, command) -> self.tell(new Forward(worker, command)));
    venture.supervisor().tell(new Supervisor.Joined(machine));
  }

  private void forward(Forward forward) {
    Worker.Command command = forward.command();
    if (command instanceof Worker.Start start) {
      venture.traffic().countTask();
      Assignment assignment = start.assignment();
      command =
          new Worker.Start(
              assignment.with(assignment.survey().filter(survey -> surveyed.add(survey.id()))));
    } else if (command instanceof Worker.Forget forget) {
      surveyed.remove(forget.network());
    }
    send(new Letter.ToWorker(forward.worker(), command));
  }

  /** Heartbeats have a connection of their own, so the link can fail while they still arrive. */
  private void tick() {
    if (briefing == null) {
      agent.tell(call);
    }
    link.tick();
    if (link.silence().compareTo(lostAfter.multipliedBy(2)) > 0) {
      lose();
    }
  }

  private void lose() {
    LOG.warn(
        "lost {} after {} of silence; its tasks are given out again from their checkpoints",
        name,
        Formats.duration(link.silence()));
    over = true;
  }

  private void dismiss() {
    dismissed = true;
    send(new Letter.Farewell("the run has ended"));
  }

  private void withdraw() {
    if (machine != null) {
      venture.supervisor().tell(new Supervisor.Lost(machine));
    }
  }

  private void send(Letter letter) {
    link.send(Letters.write(letter));
  }
}
