package endemic.run.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import endemic.results.Conclusion;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.support.Formats;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SweepResultsTest {
  private static PointResults point(double fraction, String strategy) {
    ResultsBuilder results = new ResultsBuilder();
    results.add(Threshold.measured(100, 1, "lambda_c", new Estimate(9, 1), ""));
    results.add(Threshold.measured(1000, 1, "lambda_c", new Estimate(1 + fraction, 0.1), ""));
    results.add(Threshold.predicted(1000, 1, "qmf", fraction, ""));
    results.add(Conclusion.verdict(0, "Large sizes", "undecided"));
    results.table("points", () -> Stream.of(fraction)).column("rho_" + strategy, x -> x);
    results.warn("The same everywhere.");
    results.warn("Too short at λ = " + fraction + ".");
    results
        .figure("chi", "", Figure.Axis.LAMBDA, Figure.Axis.log("χ"))
        .add(Figure.Series.points("", new double[] {1}, List.of(new Estimate(1, 0))));
    return new PointResults(
        new TreeMap<>(Map.of("fraction", Formats.cell(fraction), "strategy", strategy)),
        results.build());
  }

  @Test
  void aThousandPointsGiveFewFiguresAndWarnings() {
    Results results =
        SweepResults.of(
            IntStream.range(0, 1000)
                .mapToObj(i -> point((i >> 1) / 500.0, i % 2 == 0 ? "random" : "degree"))
                .toList());
    assertThat(results.figures())
        .extracting(Figure::name)
        .containsExactly("sweep-threshold", "chi");
    assertThat(results.figures().get(0).series())
        .extracting(Figure.Series::label)
        .containsExactly("random", "QMF", "degree", "QMF");
    assertThat(results.figures().get(0).series().get(2).y()).hasSize(500).startsWith(1, 1.002);
    assertThat(results.warnings())
        .containsExactly(
            "The same everywhere.",
            "With fraction = 0, strategy = random: Too short at λ = 0.0. warnings.csv has 999 more like it.");
    assertThat(results.table("warnings").rows()).hasSize(2000);
    assertThat(results.table("conclusions").texts("strategy")).hasSize(1000).endsWith("degree");
    assertThat(results.table("points").columns())
        .containsExactly("fraction", "strategy", "rho_random", "rho_degree");
    assertThat(results.table("points").rows().get(3))
        .containsExactly("0.002", "degree", "", "0.002");
  }

  @Test
  void textGoesOnAnAxisOfNamesAndUnrelatedPointsAreNotJoined() {
    Figure byName =
        SweepResults.of(List.of(point(0.1, "random"), point(0.1, "degree"))).figures().get(0);
    assertThat(byName.x().names()).containsExactly("random", "degree");
    Figure unrelated =
        SweepResults.of(List.of(point(0.1, "random"), point(0.2, "degree"))).figures().get(0);
    assertThat(unrelated.x().names())
        .containsExactly("fraction = 0.1, random", "fraction = 0.2, degree");
    assertThat(unrelated.series().get(0).style()).isEqualTo(Figure.Style.POINTS);
  }

  private static PointResults run(String name, Figure.Axis x, Map<String, String> settings) {
    ResultsBuilder results = new ResultsBuilder();
    results.add(Threshold.measured(100, 1, "lambda_c", new Estimate(1, 0.1), ""));
    Figure.Series curve = Figure.Series.points("", new double[] {1}, List.of(new Estimate(1, 0)));
    results
        .figure("chi", "", x, Figure.Axis.log("χ"))
        .add(curve)
        .add(curve.faint())
        .add(Figure.Series.line("slope −1", new double[] {1}, new double[] {1}))
        .add(Figure.Series.line("HMF", new double[] {1}, new double[] {1}));
    Map<String, String> values = new TreeMap<>(settings);
    values.put("run", name);
    return new PointResults(values, results.build());
  }

  @Test
  void aRunThatLeavesAKeyUnsetIsNamedAndKeepsItsRealizationsAndFit() {
    List<Figure> figures =
        SweepResults.of(
                List.of(
                    run("plain", Figure.Axis.linear("λ"), Map.of("model.waning-rate", "")),
                    run("waning", Figure.Axis.log("λ"), Map.of("model.waning-rate", "0.2"))))
            .figures();
    assertThat(figures.get(0).x().names()).containsExactly("not set", "0.2");
    Figure merged = figures.get(1);
    assertThat(merged.x().logarithmic()).isTrue();
    assertThat(merged.series())
        .extracting(series -> series.isFaint() ? "faint" : series.label())
        .containsExactly(
            "waning-rate not set", "faint", "slope −1", "waning-rate = 0.2", "faint", "slope −1");
  }

  @Test
  void runsThatDifferInManyKeysGoByTheirNames() {
    List<PointResults> runs =
        List.of(
            run("school", Figure.Axis.LAMBDA, Map.of("a", "1", "b", "1", "c", "1")),
            run("office", Figure.Axis.LAMBDA, Map.of("a", "2", "b", "2", "c", "2")));
    assertThat(SweepResults.of(runs).figures().get(0).x().names())
        .containsExactly("school", "office");
    assertThat(PointResults.legendsOf(runs.stream().map(PointResults::values).toList()))
        .containsExactly("school", "office");
  }
}
