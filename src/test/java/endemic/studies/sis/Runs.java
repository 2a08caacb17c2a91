package endemic.studies.sis;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Study;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the SIS studies for their tests. */
public final class Runs {
  private Runs() {}

  public static Experiment<?> experiment(Function<Settings, Study<?>> study, String text) {
    Settings settings = Settings.parse(text);
    return Experiment.of(settings, study.apply(settings));
  }

  public static Results of(Function<Settings, Study<?>> study, String text) {
    return DirectRun.of(experiment(study, text));
  }

  public static Results on(Graph graph, Function<Settings, Study<?>> study, String text) {
    Settings settings = Settings.parse(text);
    return DirectRun.of(DirectRun.on(graph, settings, study.apply(settings)));
  }

  /** Checks that saving and restoring after every slice changes no table. */
  public static void assertResumable(Function<Settings, Study<?>> study, String text) {
    assertThat(DirectRun.interrupted(experiment(study, text)).allTables())
        .isEqualTo(of(study, text).allTables());
  }

  /** X and X_error of each row. */
  public static List<Estimate> estimates(Table table, String column) {
    double[] values = table.numbers(column);
    double[] errors = table.numbers(column + "_error");
    return IntStream.range(0, values.length)
        .mapToObj(row -> new Estimate(values[row], errors[row]))
        .toList();
  }

  /** The first row of a quantity. */
  public static Threshold threshold(Results results, String quantity) {
    return results.thresholds().stream()
        .filter(row -> row.quantity().equals(quantity))
        .findFirst()
        .orElseThrow();
  }
}
