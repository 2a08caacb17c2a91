package endemic.runtime;

import endemic.runtime.cluster.Credentials;
import endemic.runtime.cluster.Endpoint;
import java.util.Optional;

/** Where a coordinator lets workers of other machines in, and whom. */
public record Listening(Endpoint endpoint, Optional<Credentials> credentials) {
  public Listening {
    endpoint.requireSafe(credentials);
  }
}
