package endemic.studies.sis.setup;

import endemic.engine.sis.Boundary;
import endemic.model.Model;
import java.util.OptionalInt;

/**
 * What the user asks of a search.
 *
 * @param replicas the chains at each λ on the highest peak; empty to let them follow the work
 * @param relaxationTime the least simulated time of every burn-in
 * @param mostSteps at one λ, over all of its chains
 */
public record SearchSettings(
    long seed,
    Model model,
    Boundary boundary,
    double targetError,
    OptionalInt replicas,
    double relaxationTime,
    double mostSteps) {
  public static final double USUAL_TARGET = 0.005;

  private static final int MOST_CHAINS = 128;

  /** With stored states, so many steps make one chain, and 16 times as many make two. */
  private static final double STORED_STEPS = 1e6;

  /**
   * Among which so many steps at one λ may be shared. The bias of stored states falls with the
   * length of each chain, as its −2/3 power, and has to fall as fast as the error of them all.
   */
  public int mostChains(double steps) {
    return boundary == Boundary.STORED_STATES
        ? (int) Math.max(1, Math.min(MOST_CHAINS, Math.sqrt(Math.sqrt(steps / STORED_STEPS))))
        : MOST_CHAINS;
  }

  /**
   * The stretches into which a jackknife cuts the chains at one λ. Stored states remember about a
   * tenth of their chain, so they get few.
   */
  public int stretches() {
    return boundary == Boundary.STORED_STATES ? 8 : 32;
  }
}
