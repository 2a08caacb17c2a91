package endemic.runtime.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Addresses for tests, and waiting for what other threads and processes do. */
public final class Loopback {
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

  /** Waits without a limit of its own: the test has one. */
  public static void await(Condition condition) throws IOException, InterruptedException {
    while (!condition.holds()) {
      Thread.sleep(20);
    }
  }
}
