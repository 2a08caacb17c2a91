package endemic.run;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerTextTest {
  private static final String REMARK =
      "the disease persists on one hub alone and never reaches the other nodes";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLongNoteIsPrintedOnceAndAShortOneWithEveryValue(boolean swept) {
    Map<String, String> point = swept ? Map.of("seed", "1") : Map.of();
    ResultsBuilder results = new ResultsBuilder();
    for (int nodes : new int[] {10, 99}) {
      String note = "weights ignored; " + REMARK;
      results.add(Threshold.measured(nodes, 1, "lambda_c", new Estimate(1, 0.1), note).at(point));
    }
    Status status =
        Status.ofResults("sis-scan", List.copyOf(point.keySet()), results.build(), true);

    List<String> lines = AnswerText.of(status, List.of("warning: " + REMARK));

    assertThat(String.join("\n", lines)).containsOnlyOnce(REMARK);
    String pointer = swept ? "  [1]" : "(weights ignored; the disease";
    assertThat(lines).filteredOn(line -> line.contains(pointer)).hasSize(2);
    assertThat(lines).last().isEqualTo("warning: the disease persists on … as above");
  }

  @Test
  void aWideSweepHasShortHeadingsAndItsNotesBelowIt() {
    String note = "mean of 16 networks; weights ignored; directions ignored";
    ResultsBuilder results = new ResultsBuilder();
    for (String factor : List.of("1", "0.5")) {
      results.add(
          Threshold.measured(10, 1, "lambda_c", new Estimate(1, 0.1), note)
              .at(Map.of("interventions.closure.contact-factor", factor)));
    }
    List<String> keys = List.of("interventions.closure.contact-factor");

    assertThat(AnswerText.of(Status.ofResults("sis-scan", keys, results.build(), true)))
        .containsExactly(
            "contact-factor  N   λc",
            "1               10  1.00 ± 0.10  [1]",
            "0.5             10  1.00 ± 0.10  [1]",
            "[1] (" + note + ")");
  }
}
