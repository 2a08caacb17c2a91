package endemic.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;

/** Addresses for tests, and waiting for what other threads and processes do. */
public final class Loopback {
  private static final Duration PATIENCE = Duration.ofSeconds(100);

  /** Something that will come true. */
  public interface Condition {
    boolean holds() throws IOException;
  }

  private Loopback() {}

  public static Endpoint freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return new Endpoint(socket.getInetAddress(), socket.getLocalPort());
    }
  }

  /** Fails once the condition has been false for {@link #PATIENCE}. */
  public static void await(Condition condition) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.holds()) {
      assertThat(Instant.now())
          .withFailMessage("waited in vain for %s", PATIENCE)
          .isBefore(deadline);
      Thread.sleep(20);
    }
  }
}
