package endemic.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.typed.ActorSystem;
import endemic.support.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets in, tried on coordinators that the test itself starts on loopback. */
@Timeout(300)
class AdmissionTest {
  @TempDir static Path folder;
  private static Credentials ours;
  private static Credentials theirs;
  private static Endpoint guarded;
  private static ActorSystem<Void> coordinator;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    CertificateAuthority.issue(folder.resolve("ours.pem"));
    CertificateAuthority.issue(folder.resolve("theirs.pem"));
    ours = Credentials.read(folder.resolve("ours.pem"));
    theirs = Credentials.read(folder.resolve("theirs.pem"));
    guarded = Loopback.freePort();
    coordinator = ClusterMember.found(guarded, Optional.of(ours), Duration.ofMinutes(1));
  }

  @AfterAll
  static void stop() {
    ClusterMember.stop(coordinator, Duration.ofSeconds(30));
  }

  @Test
  void aWorkerLearnsWhyItIsRefused() throws IOException {
    assertThat(TlsProbe.at(guarded, Optional.of(ours)).isLoopbackAddress()).isTrue();
    assertThatThrownBy(() -> TlsProbe.at(guarded, Optional.of(theirs)))
        .hasMessageContaining("demands other credentials");
    assertThatThrownBy(() -> TlsProbe.at(guarded, Optional.empty()))
        .hasMessageContaining("demands credentials");
    Endpoint open = Loopback.freePort();
    ActorSystem<Void> plain = ClusterMember.found(open, Optional.empty(), Duration.ofMinutes(1));
    try {
      assertThatThrownBy(() -> TlsProbe.at(open, Optional.of(ours)))
          .hasMessageContaining("uses no credentials");
    } finally {
      ClusterMember.stop(plain, Duration.ofSeconds(30));
    }
  }

  /** The clients trust the coordinator, so it is the coordinator that hangs up. */
  @Test
  void theCoordinatorItselfDemandsACertificateOfItsAuthority()
      throws IOException, GeneralSecurityException {
    KeyStore trusted = KeyStore.getInstance("PKCS12");
    trusted.load(null, null);
    trusted.setCertificateEntry("ours", Credentials.certificate(Files.readString(ours.file()), 1));
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trusted);
    SSLContext anonymous = SSLContext.getInstance("TLS");
    anonymous.init(null, trust.getTrustManagers(), null);
    assertThat(isKeptOnTheLine(anonymous, 120_000)).isFalse();
    assertThat(isKeptOnTheLine(ours.context(), 500)).isTrue();
  }

  private static boolean isKeptOnTheLine(SSLContext client, int millis) throws IOException {
    try (SSLSocket socket =
        (SSLSocket) client.getSocketFactory().createSocket(guarded.address(), guarded.port())) {
      socket.startHandshake();
      socket.setSoTimeout(millis);
      try {
        return socket.getInputStream().read() >= 0;
      } catch (IOException e) {
        return e instanceof SocketTimeoutException;
      }
    }
  }

  @Test
  void javaSerializationIsOff() {
    assertThat(coordinator.settings().config().getBoolean("akka.actor.allow-java-serialization"))
        .isFalse();
  }

  @Test
  void credentialsAreTheOwnersAloneAndNeverOverwritten() throws IOException {
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(ours.file())))
        .isEqualTo("rw-------");
    String pem = Files.readString(ours.file());
    assertThatThrownBy(() -> CertificateAuthority.issue(ours.file()))
        .hasMessageContaining("exists already");
    assertThat(ours.file()).hasContent(pem);

    Path copy = Files.writeString(folder.resolve("copy.pem"), pem);
    Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rw-r-----"));
    assertThatThrownBy(() -> Credentials.read(copy)).hasMessageContaining("chmod 600");
    Files.writeString(copy, pem.substring(0, pem.length() - 100));
    assertThatThrownBy(() -> Credentials.read(copy))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void anyAddressButLoopbackNeedsCredentials() throws IOException {
    Endpoint beyond =
        new Endpoint(InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}), 7355);
    assertThatThrownBy(() -> beyond.requireSafe(Optional.empty()))
        .hasMessageContaining("needs --credentials");
    beyond.requireSafe(Optional.of(ours));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "localhost",
        "localhost:0",
        "localhost:65536",
        ":7355",
        "::1:7355",
        "0.0.0.0:7355"
      })
  void malformedAddressesAreRefused(String text) {
    assertThatThrownBy(() -> Endpoint.parse("--listen", text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--listen");
  }

  @Test
  void aPortInUseIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Endpoint endpoint = new Endpoint(taken.getInetAddress(), taken.getLocalPort());
      assertThatThrownBy(
              () -> ClusterMember.found(endpoint, Optional.empty(), Duration.ofMinutes(1)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cannot listen on " + endpoint);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up.txt", "/root.txt", "..", ".", "", "a\\..\\b", "edges.csv.gz"})
  void aFileStaysInsideItsScratchFolderAndGoesWithIt(String name) throws IOException {
    Path file;
    try (PrivateTempFolder temporary = new PrivateTempFolder()) {
      file = temporary.file(name).normalize();
      assertThat(file.getParent()).isEqualTo(temporary.file("plain").getParent());
      Files.createFile(file);
    }
    assertThat(file.getParent()).doesNotExist();
  }
}
