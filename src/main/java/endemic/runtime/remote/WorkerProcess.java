package endemic.runtime.remote;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import endemic.runtime.Dispatchers;
import endemic.runtime.cluster.ClusterMember;
import endemic.runtime.cluster.Credentials;
import endemic.runtime.cluster.Endpoint;
import endemic.runtime.cluster.PrivateTempFolder;
import endemic.runtime.cluster.TlsProbe;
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
public final class WorkerProcess {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerProcess.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration FLUSH = Duration.ofSeconds(3);

  private final Endpoint coordinator;
  private final Optional<Endpoint> bind;
  private final Optional<Credentials> credentials;
  private final MachineOffer offer;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Object membership = new Object();
  private volatile @Nullable ActorRef<WorkerHost.Command> workerHost;
  private String obstacle = "";

  /**
   * Opens no port yet.
   *
   * @param bind where the coordinator reaches this machine; by default a free port of the address
   *     from which this machine reaches the coordinator
   */
  public WorkerProcess(
      Endpoint coordinator,
      Optional<Endpoint> bind,
      Optional<Credentials> credentials,
      MachineOffer offer) {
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
      WorkerHost.End end = attempt(wait);
      if (end == WorkerHost.End.DISMISSED) {
        LOG.info("the run has ended");
        return true;
      } else if (end == WorkerHost.End.CUT_OFF && stopping.getCount() > 0) {
        LOG.warn(
            "lost the coordinator; trying to join it again for up to {}", Formats.duration(wait));
        served = true;
        deadline = Instant.now().plus(wait);
      } else if (end == WorkerHost.End.NOT_CALLED && Instant.now().isAfter(deadline)) {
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
    ActorRef<WorkerHost.Command> current = workerHost;
    if (current != null) {
      current.tell(WorkerHost.Signal.LEAVE);
    }
  }

  /** Waits until a worker process that has been stopped has no more work to lose. */
  public void awaitLeft() {
    synchronized (membership) {
      workerHost = null;
    }
  }

  private WorkerHost.End attempt(Duration wait) throws InterruptedException {
    Endpoint own;
    try {
      Endpoint outward = new Endpoint(TlsProbe.at(coordinator, credentials), 0);
      own = bind.orElse(outward);
    } catch (IOException e) {
      obstacle =
          "nothing answers there ("
              + e.getMessage()
              + "); start the run with --listen, or allow a longer --wait";
      return WorkerHost.End.NOT_CALLED;
    }
    synchronized (membership) {
      try (PrivateTempFolder temporary = new PrivateTempFolder()) {
        WorkerHost.End end = join(own, temporary, wait);
        if (end == WorkerHost.End.NOT_CALLED) {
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

  /**
   * Each time as a new member, since a cluster never takes back one that it has downed. The old
   * member gets up to {@code wait} to free its port and the memory of a network that it is
   * building.
   */
  private WorkerHost.End join(Endpoint own, PrivateTempFolder temporary, Duration wait)
      throws InterruptedException {
    ActorSystem<Void> system = ClusterMember.join(own, coordinator, credentials);
    try {
      CompletableFuture<WorkerHost.End> ending = new CompletableFuture<>();
      workerHost =
          system.systemActorOf(
              WorkerHost.create(offer, temporary, ending), "agent", Dispatchers.OWN_THREAD);
      if (stopping.getCount() == 0) {
        stop();
      }
      WorkerHost.End end = ending.get();
      Instant deadline = Instant.now().plus(wait);
      boolean lingers = end == WorkerHost.End.CUT_OFF || end == WorkerHost.End.NOT_CALLED;
      while (lingers && stopping.getCount() > 0 && Instant.now().isBefore(deadline)) {
        lingers = !ClusterMember.stop(system, RETRY);
      }
      return end;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      ClusterMember.stop(system, FLUSH);
    }
  }
}
