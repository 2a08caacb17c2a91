package endemic.support;

/**
 * A failure that is no mistake of the user's, such as a full disk, with a message that says what to
 * do. The command line prints it without a stack trace and exits with status 1.
 */
public final class RunException extends RuntimeException {
  public RunException(String message, Throwable cause) {
    super(message, cause);
  }
}
