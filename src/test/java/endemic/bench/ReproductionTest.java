package endemic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproductionTest {
  @ParameterizedTest
  @CsvSource({
    // A stated error of 0.04 and ours of 0.03 join to 0.05.
    "0.65, 0.04, 0.749, 0.03, agrees",
    "0.65, 0.04, 0.751, 0.03, differs",
    // Without one, a value agrees as far as it rounds to the paper's.
    "0.27, '', 0.2749, 1e-6, agrees",
    "0.27, '', 0.2751, 1e-6, differs",
    "0.270, '', 0.2749, 1e-6, differs",
    "0.27, '', 0.5, NaN, undecided",
    "0.27, '', NaN, NaN, undecided"
  })
  void aValueAgreesWithinTwoJointErrors(
      String paper, String paperError, double ours, double error, String verdict) {
    Threshold row = Threshold.measured(100, 1, "lambda_c", new Estimate(ours, error), "");
    assertThat(judge(paper, paperError, "", row)).startsWith(verdict);
  }

  /** Tables of χ² give 22.36 for 13 values at 5%, and 24.74 at 2.5%. */
  @ParameterizedTest
  @CsvSource({"22.36, AGREES", "24.74, DIFFERS"})
  void severalValuesAreJudgedByTheirChiSquare(double chiSquare, Verdict verdict) {
    Estimate each = new Estimate(Math.sqrt(chiSquare / 13), 1);
    assertThat(Verdict.of(Collections.nCopies(13, each))).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "0, NaN, NaN, agrees with 0; extrapolated, agrees",
    "0.65, NaN, NaN, agrees with 0; extrapolated, undecided",
    "0, NaN, NaN, undecided; these sizes do not fix it, undecided",
    "0.65, 0.6, 0.2, undecided; extrapolated, undecided",
    "0, 0.6, 0.01, the threshold tends to a limit, differs"
  })
  void theLimitOfASeriesFollowsItsVerdict(
      String paper, double limit, double error, String note, String verdict) {
    Threshold row =
        Threshold.measured(0, Threshold.ALL, "lambda_c_infinite", new Estimate(limit, error), note);
    assertThat(judge(paper, "0", "nodes=", row)).startsWith(verdict);
  }

  @Test
  void aPredictionNeedsNoErrorAndAnotherSizeIsNotJudged() {
    Threshold row = Threshold.predicted(100, 1, "supernode_c1", 0.1498, "");
    assertThat(judge("0.148", "", "nodes=100", row)).startsWith("differs");
    assertThat(judge("0.148", "", "nodes=500", row))
        .isEqualTo("undecided; thresholds.csv has no row with nodes=500");
  }

  @Test
  void aFormulaIsSummedFromOurOwnRow() {
    Table table =
        new Table(
            "averages",
            List.of("a", "b", "s", "s_error"),
            List.of(List.of("1", "2", "3.1", "0.1")));
    Results results = new Results(List.of(table), List.of(), List.of(), List.of(), List.of());
    PublishedValue sum = new PublishedValue("", "", "a+b", "", "averages", "", "s");
    assertThat(Reproduction.judge(List.of(sum), results)).startsWith("agrees; paper 3");
    assertThat(Reproduction.judge(List.of(sum, sum), results))
        .matches("agrees; χ² = 2(\\.0*)? for 2 values");
  }

  @Test
  void everyPublishedValueBelongsToAnExperiment() throws IOException {
    Path folder = Path.of("experiments");
    assertThat(PublishedValue.read(folder.resolve("published.csv")))
        .isNotEmpty()
        .allSatisfy(value -> assertThat(folder.resolve(value.experiment() + ".conf")).exists());
  }

  private static String judge(String paper, String error, String where, Threshold ours) {
    return Reproduction.judge(
        List.of(new PublishedValue("", "", paper, error, "thresholds", where, "value")),
        new Results(List.of(), List.of(ours), List.of(), List.of(), List.of()));
  }
}
