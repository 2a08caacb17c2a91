package endemic.support;

/**
 * A mistake that the user can mend. The message names the file, the line or key, and the remedy;
 * the command line prints it without a stack trace and exits with status 2.
 */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
