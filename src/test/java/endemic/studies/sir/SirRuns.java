package endemic.studies.sir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.graph.Graph;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.DirectRun;
import endemic.study.Experiment;

/** Runs the study for the tests, and looks its results up. */
final class SirRuns {
  private SirRuns() {}

  static Experiment<?> experiment(String text) {
    Settings settings = Settings.parse("network { type = random-regular, nodes = 500 }\n" + text);
    return Experiment.of(settings, new SirStudy(settings));
  }

  static Results run(String text) {
    return DirectRun.of(experiment(text));
  }

  static Results run(Graph graph, String text) {
    Settings settings = Settings.parse(text);
    return DirectRun.of(DirectRun.on(graph, settings, new SirStudy(settings)));
  }

  /** The last row of a quantity. */
  static Threshold threshold(Results results, String quantity) {
    return results.thresholds().stream()
        .filter(row -> row.quantity().equals(quantity))
        .reduce((a, b) -> b)
        .orElseThrow();
  }

  /** Holds every row of a column to 5 standard errors and a margin: 10⁻⁶ false alarms a row. */
  static void assertFollows(Table table, String column, double[] expected, double margin) {
    double[] values = table.numbers(column);
    double[] errors = table.numbers(column + "_error");
    assertThat(values).isNotEmpty().hasSameSizeAs(expected);
    for (int row = 0; row < values.length; row++) {
      assertThat(values[row])
          .as("%s in row %d", column, row)
          .isCloseTo(expected[row], within(5 * errors[row] + margin));
    }
  }
}
