package endemic.api;

import endemic.support.InputException;
import endemic.support.RunException;
import java.util.function.Supplier;

/** Why a request failed. The message names the file, line or key at fault, and the remedy. */
public final class EndemicException extends RuntimeException {
  private final boolean badInput;

  private EndemicException(RuntimeException cause) {
    super(cause.getMessage(), cause);
    badInput = cause instanceof InputException;
  }

  /** Whether a setting or a file is wrong, as opposed to a fault such as a full disk. */
  public boolean isBadInput() {
    return badInput;
  }

  /** Runs an action, and turns the internal errors that explain themselves into this one. */
  static <T> T translating(Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException | RunException e) {
      throw new EndemicException(e);
    }
  }
}
