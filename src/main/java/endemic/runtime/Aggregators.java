package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import endemic.network.NetworkId;
import endemic.runtime.schedule.Schedule;
import endemic.study.Ledger;
import java.util.HashMap;
import java.util.Map;

/**
 * The supervisor's side of the analysis: it passes accepted records to each network's aggregator.
 */
final class Aggregators {
  private final ActorContext<Supervisor.Command> context;
  private final Schedule schedule;
  private final PublishedState published;
  private final Map<NetworkId, ActorRef<Aggregator.Command>> byNetwork = new HashMap<>();

  Aggregators(
      ActorContext<Supervisor.Command> context, Schedule schedule, PublishedState published) {
    this.context = context;
    this.schedule = schedule;
    this.published = published;
  }

  /**
   * Passes on a round that has just become complete, or else the orders ahead that are done: a
   * round may last for hours, and a run that stops in it should show those.
   */
  void merge(NetworkId network, boolean completesRound) {
    Ledger ledger = schedule.ledger();
    if (completesRound) {
      schedule.acceptRound(network);
      of(network).tell(new Aggregator.Merge(ledger.records(network), ledger.openRound(network)));
    } else if (schedule.acceptAhead(network)) {
      of(network).tell(new Aggregator.MergeAhead(ledger.records(network)));
    }
  }

  void forget(NetworkId network) {
    byNetwork.remove(network);
  }

  /** A network's first round is its profile, with which its aggregator starts. */
  private ActorRef<Aggregator.Command> of(NetworkId network) {
    return byNetwork.computeIfAbsent(
        network,
        id ->
            context.spawnAnonymous(
                published.aggregator(schedule.profile(id).orElseThrow(), context.getSelf()),
                Dispatchers.ANALYSIS));
  }
}
