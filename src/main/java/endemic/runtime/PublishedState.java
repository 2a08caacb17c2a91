package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import endemic.results.Results;
import endemic.study.Experiment;
import endemic.study.NetworkProfile;
import endemic.study.Workload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Where the actors publish the state of a run for other threads to read. */
public final class PublishedState {
  private final Workload workload;

  /** By the point of the sweep, in order. */
  private final Map<String, PublishedFindings<?>> findings = new LinkedHashMap<>();

  private final AtomicLong revision = new AtomicLong();
  private final CompletableFuture<Termination> termination = new CompletableFuture<>();
  private volatile @Nullable NetworkProfile firstNetwork;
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
    firstNetwork = firstNetwork().orElse(network);
    return Objects.requireNonNull(findings.get(network.id().point()))
        .aggregator(network, supervisor, revision::incrementAndGet);
  }

  void publish(RunSnapshot latest) {
    snapshot = latest;
  }

  void end(Termination how) {
    termination.complete(how);
  }

  public RunSnapshot snapshot() {
    return snapshot;
  }

  /** A number that rises whenever {@link #results} may have changed. */
  public long revision() {
    return revision.get();
  }

  CompletableFuture<Termination> outcome() {
    return termination;
  }

  /** The first network to have been built. */
  public Optional<NetworkProfile> firstNetwork() {
    return Optional.ofNullable(firstNetwork);
  }

  /** What the completed rounds show of each experiment, worked out on the calling thread. */
  public List<Results> results() {
    return findings.values().stream().map(PublishedFindings::results).toList();
  }
}
