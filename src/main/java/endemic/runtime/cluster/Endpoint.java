package endemic.runtime.cluster;

import endemic.support.InputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The address of a machine in a cluster. It is kept as a number, since Akka takes two spellings of
 * one address for two machines.
 *
 * @param port 0 for any that is free
 */
public record Endpoint(InetAddress address, int port) {
  private static final Pattern FORM = Pattern.compile("([^:\\[\\]\\s]+|\\[[^]]+]):(\\d{1,5})");
  private static final int MAX_PORT = 65_535;

  /** Reads the {@code HOST:PORT} that was given to an option. */
  public static Endpoint parse(String option, String text) {
    Matcher parts = FORM.matcher(text);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (port < 1 || port > MAX_PORT) {
      throw new InputException(
          "%s must be HOST:PORT with a port from 1 to %d, such as node1:7355, not %s"
              .formatted(option, MAX_PORT, text));
    }
    try {
      InetAddress address = InetAddress.getByName(parts.group(1));
      if (address.isAnyLocalAddress()) {
        throw new InputException(
            "%s %s names no one machine; give the address by which the others reach it"
                .formatted(option, text));
      }
      return new Endpoint(address, port);
    } catch (UnknownHostException e) {
      throw new InputException(
          "%s %s: no such host is known; check the name, or give its address"
              .formatted(option, text),
          e);
    }
  }

  /** Refuses to speak beyond this machine without TLS. */
  public void requireSafe(Optional<Credentials> credentials) {
    if (credentials.isEmpty() && !address.isLoopbackAddress()) {
      throw new InputException(
          this
              + " is not a loopback address, so it needs --credentials FILE; make the file once with"
              + " `endemic credentials FILE`, and copy it to each machine");
    }
  }

  InetSocketAddress socket() {
    return new InetSocketAddress(address, port);
  }

  String host() {
    String number = address.getHostAddress();
    return address instanceof Inet6Address ? "[" + number + "]" : number;
  }

  @Override
  public String toString() {
    return host() + ":" + port;
  }
}
