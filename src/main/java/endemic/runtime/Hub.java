package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import endemic.runtime.cluster.Node;
import endemic.runtime.cluster.Traffic;
import endemic.study.Experiment;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A coordinator's open port. The cluster lives in an actor system of its own, so nothing that
 * befalls it can end the supervisor, and a run on one machine loads none of it.
 */
public final class Hub implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Hub.class);
  private static final Duration PARTING = Duration.ofSeconds(5);

  /**
   * What the actors of a hub share.
   *
   * @param networkFile the file to send to each machine, if the network comes from one
   */
  record Venture(
      Experiment<?> experiment,
      Optional<Path> networkFile,
      ActorRef<Supervisor.Command> supervisor,
      Traffic traffic) {
    Duration lostAfter() {
      return RuntimeSettings.of(experiment.settings()).lostAfter();
    }
  }

  private final Experiment<?> experiment;
  private final ActorSystem<Void> system;
  private final Traffic traffic = new Traffic();
  private @Nullable ActorRef<Registrar.Command> registrar;

  /** Opens the port. Machines that come wait for {@link #serve}. */
  public Hub(Listening listening, Experiment<?> experiment) {
    this.experiment = experiment;
    Duration lostAfter = RuntimeSettings.of(experiment.settings()).lostAfter();
    system = Node.found(listening.endpoint(), listening.credentials(), lostAfter);
    LOG.info(
        "listening on {} for workers {}{}",
        listening.endpoint(),
        listening.endpoint().address().isLoopbackAddress() ? "of this machine alone, " : "",
        listening.credentials().isPresent() ? "with credentials" : "without credentials");
  }

  /** Puts the machines that join at the disposal of an engine. */
  public synchronized void serve(Engine engine, Optional<Path> networkFile) {
    Venture venture = new Venture(experiment, networkFile, engine.supervisor(), traffic);
    registrar = system.systemActorOf(Registrar.create(venture), "registrar", Props.empty());
  }

  /** Sends the machines home and closes the port. May be called again, from any thread. */
  @Override
  public synchronized void close() {
    if (registrar != null) {
      CompletableFuture<Void> parted = new CompletableFuture<>();
      registrar.tell(new Registrar.Close(parted));
      registrar = null;
      Node.await(parted, PARTING);
      LOG.info("other machines took {}", traffic);
    }
    Node.stop(system, PARTING);
  }
}
