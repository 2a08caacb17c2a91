package endemic.runtime.cluster;

import akka.actor.ActorRef;
import akka.actor.BootstrapSetup;
import akka.actor.PoisonPill;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import endemic.support.InputException;
import java.io.IOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** This process as a member of an Akka cluster, set up by {@code endemic/cluster.conf}. */
public final class ClusterMember {
  private static final String NAME = "endemic";

  /** The actor of Akka's that puts a system's end off until its connections have closed. */
  private static final String CLOSER = "/system/remoting-terminator";

  private ClusterMember() {}

  /** Founds a cluster, and suspects each member that is silent for {@code lostAfter}. */
  public static ActorSystem<Void> found(
      Endpoint own, Optional<Credentials> credentials, Duration lostAfter) {
    Map<String, Object> judge =
        Map.of(
            "akka.cluster.failure-detector.acceptable-heartbeat-pause",
            lostAfter,
            "akka.cluster.failure-detector.monitored-by-nr-of-members",
            Integer.MAX_VALUE);
    return start(own, own, credentials, ConfigFactory.parseMap(judge));
  }

  /** Starts to join the cluster of a coordinator. */
  public static ActorSystem<Void> join(
      Endpoint own, Endpoint coordinator, Optional<Credentials> credentials) {
    return start(own, coordinator, credentials, ConfigFactory.empty());
  }

  private static ActorSystem<Void> start(
      Endpoint own, Endpoint seed, Optional<Credentials> credentials, Config role) {
    own.requireSafe(credentials);
    requireFree(own);
    Map<String, Object> place =
        Map.of(
            "akka.remote.artery.transport", credentials.isPresent() ? "tls-tcp" : "tcp",
            "akka.remote.artery.canonical.hostname", own.host(),
            "akka.remote.artery.canonical.port", own.port(),
            "akka.cluster.seed-nodes", List.of("akka://" + NAME + "@" + seed));
    ClassLoader loader = ClusterMember.class.getClassLoader();
    Config config =
        role.withFallback(ConfigFactory.parseMap(place))
            .withFallback(ConfigFactory.parseResources(loader, "endemic/cluster.conf"))
            .withFallback(ConfigFactory.defaultReferenceUnresolved(loader))
            .resolve();
    ActorSystemSetup setup = ActorSystemSetup.create(BootstrapSetup.create(config));
    if (credentials.isPresent()) {
      setup = setup.and(SSLEngineProviderSetup.create(system -> new MutualTls(credentials.get())));
    }
    return ActorSystem.create(Behaviors.empty(), NAME, setup);
  }

  /** Akka's own complaint hides the reason. */
  private static void requireFree(Endpoint own) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(own.socket());
    } catch (IOException e) {
      throw new InputException(
          "cannot listen on %s: %s; give an address of this machine and a free port"
              .formatted(own, e.getMessage()),
          e);
    }
  }

  /**
   * Leaves the cluster without ceremony, waits at most so long for the actors to end, and tells
   * whether they have. Connections that are still open then are cut: Akka would wait for them
   * without limit, and a TLS connection may never report that it has closed.
   */
  public static boolean stop(ActorSystem<?> system, Duration patience) {
    system.terminate();
    CompletableFuture<?> ended = system.getWhenTerminated().toCompletableFuture();
    await(ended, patience);
    system
        .classicSystem()
        .actorSelection(CLOSER)
        .tell(PoisonPill.getInstance(), ActorRef.noSender());
    return ended.isDone();
  }

  /** Waits at most so long for something that may never happen, as all things remote. */
  public static void await(CompletableFuture<?> event, Duration patience) {
    event
        .handle((result, failure) -> true)
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
