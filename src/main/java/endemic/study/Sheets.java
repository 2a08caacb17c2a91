package endemic.study;

import endemic.results.Sheet;
import java.util.function.Function;

/** Starts the tables whose rows each belong to one network. */
public final class Sheets {
  private Sheets() {}

  /** A sheet with the columns {@code nodes} and {@code realization}. */
  public static <R> Sheet<R> byNetwork(String name, Function<R, Survey> network) {
    return new Sheet<R>(name)
        .column("nodes", row -> network.apply(row).nodes())
        .column("realization", row -> network.apply(row).realization());
  }
}
