package endemic.runtime.remote;

import endemic.runtime.cluster.Credentials;
import endemic.runtime.cluster.Endpoint;
import java.util.Optional;

/** Where a coordinator lets workers of other machines in, and whom. */
public record ListenSettings(Endpoint endpoint, Optional<Credentials> credentials) {
  public ListenSettings {
    endpoint.requireSafe(credentials);
  }
}
