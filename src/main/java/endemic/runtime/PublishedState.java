package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import endemic.network.NetworkId;
import endemic.results.Results;
import endemic.study.Experiment;
import endemic.study.NetworkProfile;
import endemic.study.Workload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Where the actors publish the state of a run for other threads to read. */
final class PublishedState {
  private final Workload workload;
  private final Map<NetworkId, NetworkProfile> profiles = new ConcurrentHashMap<>();

  /** By the point of the sweep, in order. */
  private final Map<String, PublishedFindings<?>> findings = new LinkedHashMap<>();

  private final AtomicLong revision = new AtomicLong();
  private final CompletableFuture<Termination> termination = new CompletableFuture<>();
  private volatile RunSnapshot snapshot = RunSnapshot.initial();

  PublishedState(Workload workload) {
    this.workload = workload;
    for (Experiment<?> experiment : workload.experiments()) {
      int index = findings.size();
      findings.put(
          experiment.networks().get(0).id().point(),
          new PublishedFindings<>(
              experiment, (results, finished) -> workload.kept(index, results, finished)));
    }
  }

  Workload workload() {
    return workload;
  }

  /** An aggregator that publishes its findings here. */
  Behavior<Aggregator.Command> aggregator(
      NetworkProfile network, ActorRef<Supervisor.Command> supervisor) {
    profiles.put(network.id(), network);
    return Objects.requireNonNull(findings.get(network.id().point()))
        .aggregator(network, supervisor, revision::incrementAndGet);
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
    return workload.networks().stream()
        .flatMap(plan -> Stream.ofNullable(profiles.get(plan.id())))
        .toList();
  }

  List<Results> results() {
    return findings.values().stream().map(PublishedFindings::results).toList();
  }
}
