package endemic.study;

import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The setting {@code replicas}: the independent chains, or series of runs, per network and λ. */
public final class Replicas {
  /** What {@code auto} means where the number does not follow the work. */
  public static final int USUAL = 4;

  private Replicas() {}

  /** Empty for {@code auto}. */
  public static OptionalInt of(Settings settings) {
    OptionalDouble given = settings.numberOrAuto("replicas", AllowedRange.whole(1, 1_000_000));
    return given.isPresent() ? OptionalInt.of((int) given.getAsDouble()) : OptionalInt.empty();
  }
}
