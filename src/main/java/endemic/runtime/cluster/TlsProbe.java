package endemic.runtime.cluster;

import endemic.support.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/**
 * One TLS handshake with a coordinator, before a worker tries to join. Akka would retry in silence
 * whatever is wrong; this tells a coordinator that is not there from one with other credentials.
 */
public final class TlsProbe {
  private static final int TIMEOUT_MILLIS = 15_000;

  /** A coordinator that is just ending hangs up as one without TLS does, but only once. */
  private static final int TRIES = 3;

  private enum Answer {
    TRUSTED,
    UNTRUSTED,
    PLAIN
  }

  private TlsProbe() {}

  /**
   * Returns the address from which this machine reaches the coordinator.
   *
   * @throws IOException if nothing answers there
   * @throws InputException if the coordinator will not let this machine in
   */
  public static InetAddress at(Endpoint coordinator, Optional<Credentials> credentials)
      throws IOException {
    for (int i = 0; i < TRIES; i++) {
      try (Socket socket = new Socket()) {
        socket.connect(coordinator.socket(), TIMEOUT_MILLIS);
        socket.setSoTimeout(TIMEOUT_MILLIS);
        InetAddress own = socket.getLocalAddress();
        Answer answer = handshake(socket, coordinator, credentials);
        if (answer == (credentials.isPresent() ? Answer.TRUSTED : Answer.PLAIN)) {
          return own;
        }
        if (answer != Answer.PLAIN) {
          String given =
              credentials
                  .map(ours -> "other credentials than " + ours.file())
                  .orElse("credentials");
          throw new InputException(
              "refused: the coordinator at %s demands %s; give --credentials a copy of the file that it was started with"
                  .formatted(coordinator, given));
        }
      }
    }
    throw new InputException(
        "refused: what listens at %s uses no credentials; check the address, and give --credentials to the coordinator too"
            .formatted(coordinator));
  }

  private static Answer handshake(Socket socket, Endpoint to, Optional<Credentials> credentials)
      throws SocketTimeoutException {
    try {
      SSLContext context =
          credentials.isPresent() ? credentials.get().context() : SSLContext.getDefault();
      try (SSLSocket tls =
          (SSLSocket) context.getSocketFactory().createSocket(socket, to.host(), to.port(), true)) {
        tls.startHandshake();
        return Answer.TRUSTED;
      }
    } catch (SocketTimeoutException e) {
      throw e;
    } catch (IOException | NoSuchAlgorithmException e) {
      return e.getCause() instanceof CertificateException ? Answer.UNTRUSTED : Answer.PLAIN;
    }
  }
}
