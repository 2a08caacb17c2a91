package endemic.studies.sis.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoppingRuleTest {
  private static final double WIDTH = 0.01;

  private static LocatedPeak peak(double error, double descents, double meanOverChi) {
    return new LocatedPeak(
        new Estimate(0, error),
        WIDTH,
        50,
        50 * (1 + meanOverChi),
        descents,
        LocatedPeak.Basis.LEVEL_CROSSINGS,
        List.of());
  }

  private static double safeError(double error) {
    return StoppingRule.withSafeError(peak(error, 110, 1), Boundary.REFLECTING).x().error();
  }

  @Test
  void aJackknifeThatIsSmallByChanceGivesWayToTheCountOfDescents() {
    assertThat(safeError(0.0006)).isCloseTo(0.2 * WIDTH, within(1e-9));
    assertThat(safeError(0.004)).isBetween(0.004, 0.0044);
    assertThat(StoppingRule.withSafeError(peak(1e-4, 2000, 1), Boundary.REFLECTING).x().error())
        .isLessThan(1.1e-4);
  }

  @Test
  void aPeakOnAnActiveBackgroundNeedsMoreDescents() {
    StoppingRule rule = new StoppingRule(0.005);
    assertThat(rule.isMet(peak(0.003, 100, 1), 1e6)).isTrue();
    assertThat(rule.isMet(peak(0.003, 100, 3.5), 1e6)).isFalse();
    assertThat(rule.shortfall(peak(0.003, 100, 3.5), 1e6)).isGreaterThan(3);
    assertThat(rule.isMet(peak(0.003, 500, 30), 1e6)).isTrue();
  }
}
