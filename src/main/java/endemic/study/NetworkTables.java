package endemic.study;

import endemic.results.TableBuilder;
import java.util.function.Function;

/** Starts the tables whose rows each belong to one network. */
public final class NetworkTables {
  private NetworkTables() {}

  /** A sheet with the columns {@code nodes} and {@code realization}. */
  public static <R> TableBuilder<R> byNetwork(String name, Function<R, NetworkProfile> network) {
    return new TableBuilder<R>(name)
        .column("nodes", row -> network.apply(row).nodes())
        .column("realization", row -> network.apply(row).realization());
  }
}
