package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import endemic.network.NetworkId;
import endemic.results.Results;
import endemic.study.Experiment;
import endemic.study.NetworkProfile;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Where the actors publish the state of a run for other threads to read.
 *
 * @param <F> the study's findings
 */
final class PublishedState<F> {
  private final Experiment<F> experiment;
  private final Map<NetworkId, NetworkProfile> profiles = new ConcurrentHashMap<>();
  private final Map<NetworkId, F> findings = new ConcurrentHashMap<>();
  private final AtomicLong revision = new AtomicLong();
  private final CompletableFuture<Termination> termination = new CompletableFuture<>();
  private volatile RunSnapshot snapshot = RunSnapshot.initial();

  PublishedState(Experiment<F> experiment) {
    this.experiment = experiment;
  }

  Experiment<F> experiment() {
    return experiment;
  }

  /** An aggregator that publishs its findings here. */
  Behavior<Aggregator.Command> aggregator(
      NetworkProfile network, ActorRef<Supervisor.Command> supervisor) {
    profiles.put(network.id(), network);
    Consumer<F> publish =
        found -> {
          findings.put(network.id(), found);
          revision.incrementAndGet();
        };
    return Aggregator.create(experiment.study(), network, publish, supervisor);
  }

  void publish(RunSnapshot latest) {
    snapshot = latest;
  }

  void end(Termination how) {
    termination.complete(how);
  }

  RunSnapshot snapshot() {
    return snapshot;
  }

  long revision() {
    return revision.get();
  }

  CompletableFuture<Termination> outcome() {
    return termination;
  }

  List<NetworkProfile> profiles() {
    return inOrder(profiles);
  }

  Results results() {
    return experiment.results(inOrder(findings));
  }

  private <T> List<T> inOrder(Map<NetworkId, T> values) {
    return experiment.networks().stream()
        .flatMap(plan -> Stream.ofNullable(values.get(plan.id())))
        .toList();
  }
}
