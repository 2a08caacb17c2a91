package endemic.results;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThresholdTest {
  private static Threshold row(long nodes, int realization, double value, double error) {
    return Threshold.measured(nodes, realization, "lambda_c", new Estimate(value, error), "");
  }

  private static List<Threshold> summary(Threshold... rows) {
    return new Results(
            List.of(), Threshold.withAverages(List.of(rows)), List.of(), List.of(), List.of())
        .summary();
  }

  @Test
  void anAverageHasTheScatterAsItsErrorAndAtLeastTheOwnErrors() {
    assertThat(summary(row(10, 1, 1, 0.1), row(10, 2, 3, 0.1)).get(0).value())
        .isEqualTo(new Estimate(2, 1));
    assertThat(summary(row(10, 1, 2, 3), row(10, 2, 2, 4)).get(0).value())
        .isEqualTo(new Estimate(2, 2.5));
  }

  @Test
  void realizationsOfUnequalSizeAreAveragedAndSizesAreNot() {
    assertThat(
            summary(
                row(98, 1, 1, 0),
                row(94, 2, 3, 0),
                row(990, 1, 5, 0),
                row(980, 2, 7, 0),
                row(9000, 1, 9, 0)))
        .map(row -> row.nodes() + " " + row.realization() + " " + row.value().value())
        .containsExactly("96 0 2.0", "985 0 6.0", "9000 1 9.0");
  }
}
