package endemic.support;

import java.util.Objects;

/** The version of the program. */
public final class Version {
  private Version() {}

  /** From the jar's manifest; "development" when run from loose classes. */
  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "development");
  }
}
