package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.ScalingTheory.Formula;
import endemic.support.Formats;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;

/** The figures of cumulative merging, against kₐ or against the probability of activation. */
record MergingFigures(ResultsBuilder results, boolean random, ScalingTheory theory) {

  /** Figs. 5, 2 and 3. A curve has the averages that differ only along the horizontal axis. */
  void add(List<MergingAverage> averages) {
    if (averages.isEmpty()) {
      return;
    }
    List<String> labels = averages.stream().map(this::label).distinct().toList();
    List<List<MergingAverage>> curves =
        labels.stream()
            .map(label -> averages.stream().filter(one -> label(one).equals(label)).toList())
            .toList();
    List<MergingAverage> last = curves.get(curves.size() - 1);
    double[] x = horizontal().along(position(last.get(0)), position(last.get(last.size() - 1)));
    addGiant(curves, x);
    addCounts(last, x);
    String caption =
        "Non-isolated nodes per isolated node of range 2 or more, at " + label(last.get(0)) + ".";
    figure("ratios", caption, "non-isolated per isolated node")
        .add(points("all nodes", last, MergingAverage::ratio))
        .add(points("largest CMP cluster", last, MergingAverage::ratioInCmp));
  }

  private void addGiant(List<List<MergingAverage>> curves, double[] x) {
    Formula formula = theory.giantCluster();
    String equations =
        switch (formula) {
          case S1 -> "Eq. 13, and at large kₐ Eq. 17,";
          case S2 -> "Eq. C17";
          default -> "Eq. 8";
        };
    String caption =
        "The largest cluster of cumulative merging percolation." + source(equations, formula, x);
    FigureBuilder figure = figure("giant-cluster", caption, "fraction S of all nodes");
    for (List<MergingAverage> curve : curves) {
      Series measured = points(label(curve.get(0)), curve, at -> at.fraction(Count.LARGEST_CMP));
      figure.add(measured.in(Group.ordered(curves.indexOf(curve))));
    }
    figure
        .add(line(formula, x))
        .add(Series.line("theory at large kₐ", x, ka -> theory.at(Formula.S1_ASYMPTOTIC, ka)));
  }

  private void addCounts(List<MergingAverage> curve, double[] x) {
    String caption = "The classes of active nodes at " + label(curve.get(0)) + ".";
    String source = source("Eqs. 10 and 12", Formula.NON_ISOLATED, x);
    FigureBuilder figure = figure("counts", caption + source, "fraction of all nodes");
    for (Count count : EnumSet.range(Count.ACTIVE, Count.ISOLATED_LONG_RANGE)) {
      figure.add(points(count.label, curve, at -> at.fraction(count)).in(Group.named(count.label)));
    }
    figure
        .add(line(Formula.NON_ISOLATED, x).in(Group.named(Count.NON_ISOLATED.label)))
        .add(line(Formula.ISOLATED_LONG_RANGE, x).in(Group.named(Count.ISOLATED_LONG_RANGE.label)));
  }

  private Series points(
      String label, List<MergingAverage> curve, Function<MergingAverage, Estimate> y) {
    return Series.points(label, curve, this::position, y).joined();
  }

  private Series line(Formula formula, double[] activeDegrees) {
    return Series.line("theory", activeDegrees, ka -> theory.at(formula, ka));
  }

  private String source(String equations, Formula formula, double[] x) {
    boolean predicted = Double.isFinite(theory.at(formula, x[x.length - 1]));
    return predicted ? " Theory is " + equations + " of " + ScalingTheory.PAPER + "." : "";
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
