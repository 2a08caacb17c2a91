package endemic.study.percolation;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.stats.Estimate;
import endemic.study.percolation.MergingFindings.Count;
import endemic.study.percolation.ScalingTheory.Formula;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures of cumulative merging, against kₐ or against the probability of activation. */
final class MergingFigures {
  /** Averages that differ only in the value on the horizontal axis. */
  private record Sweep(String name, double[] x, List<MergingAverage> averages) {
    Series series(String label, Function<MergingAverage, Estimate> value) {
      return Series.points(label, x, averages.stream().map(value).toList());
    }
  }

  private final boolean random;
  private final ScalingTheory theory;
  private final List<Sweep> sweeps = new ArrayList<>();

  MergingFigures(List<MergingAverage> averages, boolean random, ScalingTheory theory) {
    this.random = random;
    this.theory = theory;
    averages.stream()
        .collect(Collectors.groupingBy(this::sweepName, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, group) ->
                sweeps.add(
                    new Sweep(name, group.stream().mapToDouble(this::position).toArray(), group)));
  }

  private String sweepName(MergingAverage average) {
    return average.size().name()
        + (random ? ", kₐ = " + Formats.cell(average.point().activeDegree()) : "");
  }

  private double position(MergingAverage average) {
    return random ? average.point().probability() : average.point().activeDegree();
  }

  List<Figure> figures() {
    if (sweeps.isEmpty()) {
      return List.of();
    }
    Sweep last = sweeps.get(sweeps.size() - 1);
    return List.of(giantCluster(last), counts(last), ratios(last));
  }

  /** Fig. 5. */
  private Figure giantCluster(Sweep last) {
    List<Series> series = new ArrayList<>();
    sweeps.forEach(
        sweep ->
            series.add(sweep.series(sweep.name, average -> average.fraction(Count.LARGEST_CMP))));
    theory.giantCluster(last.x).ifPresent(series::add);
    return figure(
        "giant-cluster",
        "The largest cluster of cumulative merging percolation.",
        "fraction S of all nodes",
        series);
  }

  /** Fig. 2. */
  private Figure counts(Sweep sweep) {
    List<Series> series = new ArrayList<>();
    for (Count count : EnumSet.range(Count.ACTIVE, Count.ISOLATED_LONG_RANGE)) {
      series.add(sweep.series(count.label, average -> average.fraction(count)));
    }
    Stream.of(
            theory.line("Eq. 10", Formula.NON_ISOLATED, sweep.x),
            theory.line("Eq. 12", Formula.ISOLATED_LONG_RANGE, sweep.x))
        .filter(line -> Arrays.stream(line.y()).anyMatch(Double::isFinite))
        .forEach(series::add);
    return figure(
        "counts",
        "The classes of active nodes at " + sweep.name + ".",
        "fraction of all nodes",
        series);
  }

  /** Fig. 3. */
  private Figure ratios(Sweep sweep) {
    return figure(
        "ratios",
        "Non-isolated nodes per isolated node of range 2 or more, at " + sweep.name + ".",
        "ratio",
        List.of(
            sweep.series("all nodes", MergingAverage::ratio),
            sweep.series("largest CMP cluster", MergingAverage::ratioInCmp)));
  }

  private Figure figure(String name, String caption, String label, List<Series> series) {
    return new Figure(
        name,
        caption,
        Axis.log(random ? "probability of activation" : "active degree kₐ"),
        Axis.log(label),
        series);
  }
}
