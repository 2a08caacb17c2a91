package endemic.studies.sis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.MasterEquation;
import endemic.estimate.Estimate;
import endemic.estimate.PowerLaw;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.studies.sis.decay.SisDecay;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each comparison is at four errors, which fails by chance once in 10⁴ times. */
class CriticalExponentsTest {
  private static final String RING =
      "model.contact = per-node, sis.observe = none, theory.max-nodes = 0, network { type = lattice, dimension = 1, side = [20, 40, 80, 160] }, ";

  private static void assertNear(Estimate measured, double exact, double largestError) {
    assertThat(measured.error()).isLessThan(largestError);
    assertThat(measured.value()).isCloseTo(exact, within(4 * measured.error()));
  }

  /** The threshold is that of Jensen (1999). */
  @Test
  void theMomentRatiosOfRingsCrossAtTheThreshold() {
    Results results =
        Runs.of(SisScan::new, RING + "sis.boundary = stored-states, target-error = 0.007");
    assertNear(Runs.threshold(results, "lambda_crossing").value(), 3.297848, 0.05);
    assertThat(results.figures())
        .extracting(Figure::name)
        .contains("collapse", "moment-ratio")
        .doesNotContain("threshold-by-degree");
    assertThat(results.table("peaks").texts("extent")).doesNotContain("hub");
  }

  @Test
  void completeGraphsHaveTheExponentsOfMeanField() {
    Results results =
        Runs.of(
            SisScan::new,
            "network { type = complete, nodes = [50, 200, 800, 3200] }, sis { observe = none, boundary = stored-states }, theory.max-nodes = 0");
    assertNear(Runs.threshold(results, "beta_over_nu").value(), 0.5, 0.05);
    assertNear(Runs.threshold(results, "gamma_over_nu").value(), 0.5, 0.05);
    assertNear(Runs.threshold(results, "one_over_nu").value(), 0.5, 0.08);
  }

  @Test
  void theReflectingBoundaryNamesTheOneThatGivesTheRest() {
    Results results =
        Runs.of(
            SisScan::new,
            "network { type = complete, nodes = [50, 200, 800] }, sis.observe = none, target-error = 0.01");
    assertNear(Runs.threshold(results, "gamma_over_nu").value(), 0.5, 0.15);
    for (String quantity : List.of("beta_over_nu", "moment_ratio", "lambda_crossing")) {
      assertThat(Runs.threshold(results, quantity).value().isKnown()).isFalse();
      assertThat(Runs.threshold(results, quantity).note()).contains("stored-states");
    }
  }

  /** A plain power law through these exact heights would be several of their errors off. */
  @Test
  void theErrorCoversTheCorrectionsOfTheCompleteGraph() {
    double[] sizes = {25, 50, 100, 200, 400};
    List<Estimate> heights =
        Arrays.stream(sizes)
            .map(
                size ->
                    MasterEquation.conditionedComplete(
                            (int) size,
                            MasterEquation.peak(
                                lambda -> MasterEquation.conditionedComplete((int) size, lambda),
                                0.9 / size,
                                2 / size))
                        .chi())
            .mapToObj(chi -> new Estimate(chi, 0.001 * chi))
            .toList();
    Estimate exponent =
        PowerLaw.critical(
                new double[] {25, 400},
                new double[] {heights.get(0).value(), heights.get(4).value()},
                false)
            .exponent(sizes, heights);
    assertThat(exponent.error()).isLessThan(0.015);
    assertThat(exponent.value()).isCloseTo(0.5, within(2 * exponent.error()));
  }

  @Test
  void theDecayOfACriticalRingHasTheExponentDelta() {
    Results results =
        Runs.of(
            SisDecay::new,
            "model.contact = per-node, theory.max-nodes = 0, network { type = lattice, dimension = 1, side = 10000 }, lambda = 3.297848, sis { runs = 8, decay.last-time = 300 }");
    assertNear(
        results.conclusions().stream()
            .filter(one -> one.label().startsWith("δ"))
            .findFirst()
            .orElseThrow()
            .value(),
        0.159464,
        0.02);
  }
}
