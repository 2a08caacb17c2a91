package endemic.bench;

import endemic.estimate.Estimate;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The rule of agreement with a paper, as {@code docs/papers.md} states it. */
enum Verdict {
  AGREES,
  DIFFERS,
  UNDECIDED;

  /** The chance of a normal deviation beyond two standard errors. */
  private static final double LEAST_CHANCE = chance(4, 1);

  /**
   * Judges independent differences between our values and a paper's. One agrees within two errors,
   * and several if their χ² is no less likely than that.
   */
  static Verdict of(List<Estimate> differences) {
    double chiSquare = chiSquare(differences);
    if (Double.isNaN(chiSquare)) {
      return UNDECIDED;
    }
    return chance(chiSquare, differences.size()) >= LEAST_CHANCE ? AGREES : DIFFERS;
  }

  /** NaN if a difference or its error is unknown. */
  static double chiSquare(List<Estimate> differences) {
    return differences.stream()
        .mapToDouble(one -> one.value() == 0 ? 0 : one.value() / one.error())
        .map(errors -> errors * errors)
        .sum();
  }

  private static double chance(double chiSquare, int values) {
    return RegularizedGamma.Q.value(values / 2.0, chiSquare / 2);
  }
}
