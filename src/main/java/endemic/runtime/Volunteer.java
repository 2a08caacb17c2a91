package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import endemic.runtime.cluster.Credentials;
import endemic.runtime.cluster.Endpoint;
import endemic.runtime.cluster.Knock;
import endemic.runtime.cluster.Node;
import endemic.runtime.cluster.Scratch;
import endemic.support.AtomicFile;
import endemic.support.Formats;
import endemic.support.RunException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A process that lends its cores to a coordinator, and joins again whenever it loses touch. */
public final class Volunteer {
  private static final Logger LOG = LoggerFactory.getLogger(Volunteer.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration FLUSH = Duration.ofSeconds(3);

  private final Endpoint coordinator;
  private final Optional<Endpoint> bind;
  private final Optional<Credentials> credentials;
  private final Offer offer;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Object membership = new Object();
  private volatile @Nullable ActorRef<Agent.Command> agent;
  private String obstacle = "";

  /**
   * Opens no port yet.
   *
   * @param bind where the coordinator reaches this machine; by default a free port of the address
   *     from which this machine reaches the coordinator
   */
  public Volunteer(
      Endpoint coordinator,
      Optional<Endpoint> bind,
      Optional<Credentials> credentials,
      Offer offer) {
    coordinator.requireSafe(credentials);
    bind.ifPresent(own -> own.requireSafe(credentials));
    this.coordinator = coordinator;
    this.bind = bind;
    this.credentials = credentials;
    this.offer = offer;
  }

  /**
   * Works until the run ends, and returns true; or until it is stopped or has been without its
   * coordinator for {@code wait}, and returns false.
   */
  public boolean serve(Duration wait) throws InterruptedException {
    LOG.info(
        "endemic {}: looking for the coordinator at {} for up to {}",
        offer.version(),
        coordinator,
        Formats.duration(wait));
    boolean served = false;
    Instant deadline = Instant.now().plus(wait);
    do {
      Agent.End end = attempt();
      if (end == Agent.End.DISMISSED) {
        LOG.info("the run has ended");
        return true;
      } else if (end == Agent.End.CUT_OFF && stopping.getCount() > 0) {
        LOG.warn(
            "lost the coordinator; trying to join it again for up to {}", Formats.duration(wait));
        served = true;
        deadline = Instant.now().plus(wait);
      } else if (end == Agent.End.NOT_CALLED && Instant.now().isAfter(deadline)) {
        String message =
            "gave up on the coordinator at %s after %s: %s"
                .formatted(coordinator, Formats.duration(wait), obstacle);
        if (!served) {
          throw new RunException(message, new TimeoutException());
        }
        LOG.info(message);
        return false;
      }
    } while (!stopping.await(RETRY.toMillis(), TimeUnit.MILLISECONDS));
    LOG.info("stopped");
    return false;
  }

  /** Has the workers hand their progress over and leave. May be called from any thread. */
  public void stop() {
    stopping.countDown();
    ActorRef<Agent.Command> current = agent;
    if (current != null) {
      current.tell(Agent.Signal.LEAVE);
    }
  }

  /** Waits until a volunteer that has been stopped has no more work to lose. */
  public void awaitLeft() {
    synchronized (membership) {
      agent = null;
    }
  }

  private Agent.End attempt() throws InterruptedException {
    Endpoint own;
    try {
      Endpoint outward = new Endpoint(Knock.at(coordinator, credentials), 0);
      own = bind.orElse(outward);
    } catch (IOException e) {
      obstacle =
          "nothing answers there ("
              + e.getMessage()
              + "); start the run with --listen, or allow a longer --wait";
      return Agent.End.NOT_CALLED;
    }
    synchronized (membership) {
      try (Scratch scratch = new Scratch()) {
        Agent.End end = join(own, scratch);
        if (end == Agent.End.NOT_CALLED) {
          obstacle =
              "it answers but does not call back; give --join the very address of its --listen, and let it connect to %s (--bind fixes the port)"
                  .formatted(own.address().getHostAddress());
          LOG.warn("cannot join the coordinator: {}", obstacle);
        }
        return end;
      } catch (IOException e) {
        throw new RunException("cannot make a temporary folder: " + AtomicFile.reason(e), e);
      }
    }
  }

  /** Each time as a new member, since a cluster never takes back one that it has downed. */
  private Agent.End join(Endpoint own, Scratch scratch) throws InterruptedException {
    ActorSystem<Void> system = Node.join(own, coordinator, credentials);
    try {
      CompletableFuture<Agent.End> ending = new CompletableFuture<>();
      agent =
          system.systemActorOf(
              Agent.create(offer, scratch, ending), "agent", Dispatchers.OWN_THREAD);
      if (stopping.getCount() == 0) {
        stop();
      }
      Agent.End end = ending.get();
      while (end == Agent.End.CUT_OFF
          && stopping.getCount() > 0
          && !system.getWhenTerminated().toCompletableFuture().isDone()) {
        Node.stop(system, RETRY); // a worker that is still building a network holds its memory
      }
      return end;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      Node.stop(system, FLUSH);
    }
  }
}
