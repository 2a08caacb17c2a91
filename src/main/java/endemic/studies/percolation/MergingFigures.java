package endemic.studies.percolation;

import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.ScalingTheory.Equation;
import endemic.studies.percolation.ScalingTheory.Formula;
import endemic.support.Formats;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The figures of cumulative merging, against kₐ or against the probability of activation. */
record MergingFigures(ResultsBuilder results, boolean random, ScalingTheory theory) {

  /** Figs. 5, 2 and 3. A curve has the averages that differ only along the horizontal axis. */
  void add(List<MergingAverage> averages) {
    if (averages.isEmpty()) {
      return;
    }
    Map<String, List<MergingAverage>> curves =
        averages.stream()
            .collect(Collectors.groupingBy(this::label, LinkedHashMap::new, Collectors.toList()));
    String name = label(averages.get(averages.size() - 1));
    List<MergingAverage> last = curves.getOrDefault(name, List.of());
    double[] x = horizontal().along(position(last.get(0)), position(last.get(last.size() - 1)));

    Optional<Equation> equation = theory.giantCluster();
    boolean withAsymptote = equation.filter(one -> one.formula() == Formula.S1).isPresent();
    FigureBuilder giant =
        figure(
            "giant-cluster",
            "The largest cluster of cumulative merging percolation."
                + equation
                    .map(
                        one ->
                            source(
                                "Eq. "
                                    + one.number()
                                    + (withAsymptote ? ", and at large kₐ Eq. 17," : "")))
                    .orElse(""),
            "fraction S of all nodes");
    List<String> labels = List.copyOf(curves.keySet());
    curves.forEach(
        (label, curve) ->
            giant.add(
                fraction(label, curve, Count.LARGEST_CMP)
                    .in(Group.ordered(labels.indexOf(label)))));
    equation.ifPresent(one -> giant.add(line(one.formula(), x)));
    if (withAsymptote) {
      giant.add(Series.line("theory at large kₐ", x, ka -> theory.at(Formula.S1_ASYMPTOTIC, ka)));
    }

    boolean predicted = Double.isFinite(theory.at(Formula.NON_ISOLATED, x[x.length - 1]));
    figure(
            "counts",
            "The classes of active nodes at "
                + name
                + "."
                + (predicted ? source("Eqs. 10 and 12") : ""),
            "fraction of all nodes")
        .add(
            EnumSet.range(Count.ACTIVE, Count.ISOLATED_LONG_RANGE).stream()
                .map(count -> fraction(count.label, last, count).in(Group.named(count.label)))
                .toList())
        .add(line(Formula.NON_ISOLATED, x).in(Group.named(Count.NON_ISOLATED.label)))
        .add(line(Formula.ISOLATED_LONG_RANGE, x).in(Group.named(Count.ISOLATED_LONG_RANGE.label)));

    figure(
            "ratios",
            "Non-isolated nodes per isolated node of range 2 or more, at " + name + ".",
            "non-isolated per isolated node")
        .add(Series.points("all nodes", last, this::position, MergingAverage::ratio).joined())
        .add(
            Series.points("largest CMP cluster", last, this::position, MergingAverage::ratioInCmp)
                .joined());
  }

  private Series fraction(String label, List<MergingAverage> curve, Count count) {
    return Series.points(label, curve, this::position, average -> average.fraction(count)).joined();
  }

  private Series line(Formula formula, double[] activeDegrees) {
    return Series.line("theory", activeDegrees, ka -> theory.at(formula, ka));
  }

  private static String source(String equations) {
    return " Theory is " + equations + " of " + ScalingTheory.PAPER + ".";
  }

  private String label(MergingAverage average) {
    return average.size().label()
        + (random ? ", kₐ = " + Formats.cell(average.point().activeDegree()) : "");
  }

  private double position(MergingAverage average) {
    return random ? average.point().probability() : average.point().activeDegree();
  }

  private FigureBuilder figure(String name, String caption, String y) {
    return results.figure(name, caption, horizontal(), Axis.log(y));
  }

  private Axis horizontal() {
    return Axis.log(random ? "probability p of activation" : "active degree kₐ");
  }
}
