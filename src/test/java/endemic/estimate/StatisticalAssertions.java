package endemic.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Comparisons of estimates with exact values and with each other. */
public final class StatisticalAssertions {
  private static final double ERRORS = 4.5;

  private StatisticalAssertions() {}

  /**
   * Agreement within 4.5 standard errors: a false-alarm rate of 10^-4 for an error from 30 blocks.
   * The error must be below {@code precision}, relative, so that a sloppy estimate cannot pass.
   */
  public static void assertAgrees(Estimate measured, double exact, double precision) {
    assertAgrees(measured, new Estimate(exact, 0), precision);
  }

  public static void assertAgrees(Estimate measured, Estimate other, double precision) {
    double error = Math.hypot(measured.error(), other.error());
    assertThat(error).as("error of %s", measured).isLessThan(precision * Math.abs(other.value()));
    assertThat(measured.value()).isCloseTo(other.value(), within(ERRORS * error));
  }
}
