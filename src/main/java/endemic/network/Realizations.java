package endemic.network;

import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.support.Caveat;
import java.util.Optional;

/**
 * The setting {@code network.realizations}. Each realization makes the random choices of its
 * immunization anew, so averaging over realizations puts their scatter into every error.
 */
public final class Realizations {
  private static final String KEY = "network.realizations";
  private static final int MOST = 1_000_000;

  /** An error from the scatter of so many draws is itself good to a fifth. */
  private static final int DRAWS = 16;

  private Realizations() {}

  static int of(Settings settings) {
    return (int) settings.numberOrAuto(KEY, AllowedRange.whole(1, MOST)).orElse(draws(settings));
  }

  private static int draws(Settings settings) {
    return settings.isAuto(KEY) && leavesChoices(settings) ? DRAWS : 1;
  }

  /** Every strategy but a list is random, or may meet ties. */
  private static boolean leavesChoices(Settings settings) {
    return Immunization.read(settings).filter(Immunization.Fraction.class::isInstance).isPresent();
  }

  /**
   * The {@code target-error} of one network. Draws that the user has not asked for share the work.
   */
  public static double targetError(Settings settings) {
    double target = settings.number("target-error", AllowedRange.between(0, 1));
    return Math.max(target, Math.min(0.1, target * Math.sqrt(draws(settings))));
  }

  /** For a user who has asked for a single draw. */
  public static Optional<Caveat> caveat(Settings settings) {
    return Optional.of(
            new Caveat(
                "one immunized set",
                "The errors leave out how much the results depend on the choice of the immunized nodes; network.realizations = auto averages over it."))
        .filter(unused -> of(settings) == 1 && leavesChoices(settings));
  }
}
