package endemic.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import akka.Done;
import akka.actor.ExtendedActorSystem;
import akka.actor.typed.ActorSystem;
import akka.dispatch.Futures;
import akka.remote.RemoteActorRefProvider;
import akka.remote.artery.ArteryTransport;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ClusterMemberTest {
  @Test
  void aMemberWhoseConnectionNeverClosesEndsAndFreesItsPort()
      throws IOException, InterruptedException {
    Endpoint own = Loopback.freePort();
    ActorSystem<Void> stuck = ClusterMember.found(own, Optional.empty(), Duration.ofMinutes(1));
    addEndlessStream(stuck);

    Loopback.await(() -> ClusterMember.stop(stuck, Duration.ofSeconds(1)));

    ActorSystem<Void> next = ClusterMember.found(own, Optional.empty(), Duration.ofMinutes(1));
    assertThat(ClusterMember.stop(next, Duration.ofMinutes(1))).isTrue();
  }

  /** A real connection gets stuck only by a race, so this one is planted in Akka's transport. */
  private static void addEndlessStream(ActorSystem<?> system) {
    ExtendedActorSystem classic = (ExtendedActorSystem) system.classicSystem();
    ArteryTransport transport =
        (ArteryTransport) ((RemoteActorRefProvider) classic.provider()).transport();
    transport.updateStreamMatValues(
        99,
        new ArteryTransport.InboundStreamMatValues<>("endless", Futures.<Done>promise().future()));
  }
}
