package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Standing;
import endemic.study.Study;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Estimates and plans for one network. It is given whole rounds, so nothing that it decides depends
 * on who finished first.
 */
final class Aggregator {
  sealed interface Command {
    /** Those that are accepted. */
    Records records();
  }

  /** A complete round, with the orders of one that an earlier process has left open. */
  record Merge(Records records, List<Order> open) implements Command {}

  /** An order ahead is done, while its round is still open. */
  record MergeAhead(Records records) implements Command {}

  private Aggregator() {}

  /**
   * Answers each round with the next, after posting its findings and whether they are final, and
   * ends with the last.
   */
  static <F> Behavior<Command> create(
      Study<F> study,
      NetworkProfile network,
      BiConsumer<F, Boolean> findings,
      ActorRef<Supervisor.Command> supervisor) {
    return Behaviors.receiveMessage(
        command -> {
          try {
            if (!(command instanceof Merge merge)) {
              findings.accept(study.analyse(network).estimate(command.records()), false);
              return Behaviors.same();
            }
            Standing<F> standing =
                Standing.of(study.analyse(network), merge.records(), merge.open());
            findings.accept(standing.findings(), standing.next().isEnd());
            supervisor.tell(new Supervisor.Planned(network.id(), standing.next()));
            return standing.next().isEnd() ? Behaviors.stopped() : Behaviors.same();
          } catch (RuntimeException | Error e) {
            supervisor.tell(
                new Supervisor.Abort(network.id(), "the analysis of " + network.name(), e));
            return Behaviors.stopped();
          }
        });
  }
}
