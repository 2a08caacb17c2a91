package endemic.studies.sir.scan;

import endemic.estimate.trials.TrialMeans;
import java.util.List;
import java.util.Locale;

/** A transition, with the quantity that peaks there and the component that becomes giant. */
public enum Transition {
  /** The R components percolate. */
  REMOVED("λc1", "χ_R", "R"),
  /** The S components cease to. */
  SUSCEPTIBLE("λc2", "χ_S", "S"),
  /** A single seed begins to cause global outbreaks. */
  OUTBREAK("λc", "Δ", "R");

  public final String quantity;
  public final String symbol;
  public final String signalSymbol;

  /** R or S. */
  public final String letter;

  /** The column of the largest component. */
  public final int largest;

  /** 1 if that component grows with λ, −1 if it shrinks. */
  public final int direction;

  Transition(String symbol, String signalSymbol, String letter) {
    this.symbol = symbol;
    this.signalSymbol = signalSymbol;
    this.letter = letter;
    quantity = symbol.replace("λ", "lambda_");
    largest = letter.equals("R") ? SirTrials.R_MAX : SirTrials.S_MAX;
    direction = letter.equals("R") ? 1 : -1;
  }

  /** The two that a seeding has. */
  public static List<Transition> of(Seeding seeding) {
    return List.of(seeding.isSingle() ? OUTBREAK : REMOVED, SUSCEPTIBLE);
  }

  /** r or s, for the names of columns, rows and figures. */
  public String suffix() {
    return letter.toLowerCase(Locale.ROOT);
  }

  /** What peaks: a susceptibility, or the variability Δ = √(⟨r²⟩ − ⟨r⟩²)/⟨r⟩. */
  public double signal(TrialMeans means, int point) {
    return switch (this) {
      case REMOVED -> means.get(SirTrials.CHI_R, point);
      case SUSCEPTIBLE -> means.get(SirTrials.CHI_S, point);
      case OUTBREAK -> {
        double r = means.get(SirTrials.R, point);
        double variance = means.get(SirTrials.R_SQUARED, point) / (r * r) - 1;
        yield variance > 1e-9 ? Math.sqrt(variance) : 0;
      }
    };
  }

  /**
   * Whether the seeds alone have brought the transition about. A giant component's squared size
   * outweighs those of all others together, and that of a finite one does not.
   */
  boolean isPassed(TrialMeans atZero, int nodes) {
    double giant = nodes * atZero.get(largest, 0) * atZero.get(largest, 0);
    return switch (this) {
      case REMOVED -> giant >= 2 * signal(atZero, 0);
      case SUSCEPTIBLE -> 2 * giant <= signal(atZero, 0);
      case OUTBREAK -> false;
    };
  }

  /** Why there is no such transition then. */
  public String absence() {
    return "no transition: "
        + (direction > 0
            ? "the seeds percolate by themselves"
            : "the seeds alone leave no giant susceptible component");
  }
}
