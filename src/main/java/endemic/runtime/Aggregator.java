package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Standing;
import endemic.study.Study;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Estimates and plans for one network. It is given whole rounds, so nothing that it decides depends
 * on who finished first.
 *
 * @param <F> the study's findings
 */
final class Aggregator<F> extends AbstractBehavior<Aggregator.Command> {
  sealed interface Command {}

  /** The accepted records, with the orders of a round that an earlier process has left open. */
  record Merge(Records records, List<Order> open) implements Command {}

  /** The same once an order ahead is done, while its round is still open. */
  record MergeAhead(Records records) implements Command {}

  private final Study<F> study;
  private final NetworkProfile network;
  private final BiConsumer<F, Boolean> findings;
  private final ActorRef<Supervisor.Command> supervisor;

  /**
   * Answers each round with the next, after posting its findings and whether they are final, and
   * ends with the last.
   */
  static <F> Behavior<Command> create(
      Study<F> study,
      NetworkProfile network,
      BiConsumer<F, Boolean> findings,
      ActorRef<Supervisor.Command> supervisor) {
    return Behaviors.setup(
        context -> new Aggregator<>(context, study, network, findings, supervisor));
  }

  private Aggregator(
      ActorContext<Command> context,
      Study<F> study,
      NetworkProfile network,
      BiConsumer<F, Boolean> findings,
      ActorRef<Supervisor.Command> supervisor) {
    super(context);
    this.study = study;
    this.network = network;
    this.findings = findings;
    this.supervisor = supervisor;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Merge.class, merge -> guarded(() -> merge(merge)))
        .onMessage(MergeAhead.class, ahead -> guarded(() -> mergeAhead(ahead.records())))
        .build();
  }

  private Behavior<Command> merge(Merge merge) {
    Standing<F> standing = Standing.of(study.analyse(network), merge.records(), merge.open());
    findings.accept(standing.findings(), standing.next().isEnd());
    supervisor.tell(new Supervisor.Planned(network.id(), standing.next()));
    return standing.next().isEnd() ? Behaviors.stopped() : this;
  }

  private Behavior<Command> mergeAhead(Records records) {
    findings.accept(study.analyse(network).estimate(records), false);
    return this;
  }

  private Behavior<Command> guarded(Supplier<Behavior<Command>> action) {
    try {
      return action.get();
    } catch (RuntimeException | Error e) {
      supervisor.tell(new Supervisor.Abort(network.id(), "the analysis of " + network.name(), e));
      return Behaviors.stopped();
    }
  }
}
