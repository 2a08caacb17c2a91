package endemic.study.sir;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.stats.Estimate;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a series of sizes: fractal exponents and scaling collapses. */
final class ScalingFigures {
  /** A collapse shows the points whose scaled size is within this factor of the critical one. */
  private static final double COLLAPSE_RANGE = 8;

  private ScalingFigures() {}

  static List<Figure> of(SizeSeries series, SirSettings settings) {
    return Stream.concat(
            series.crossings().stream().map(crossing -> exponents(series.ensembles(), crossing)),
            Collapse.of(series, settings).stream().map(collapse -> collapse(series, collapse)))
        .toList();
  }

  private static Figure exponents(List<SirEnsemble> ensembles, Crossing crossing) {
    Transition transition = crossing.transition();
    List<Series> series = new ArrayList<>();
    for (int size = 1; size < ensembles.size(); size++) {
      FractalExponent exponent =
          FractalExponent.between(ensembles.get(size - 1), ensembles.get(size), transition);
      series.add(Series.points(ensembles.get(size).name(), exponent.grid(), exponent.psi()));
    }
    series.add(Series.mark(transition.symbol, crossing.lambda().value()));
    return SirFigures.figure(
        "fractal-exponent-" + transition.suffix(),
        "The fractal exponent of the largest %s component, from each size and the one below it. The curves cross at %s."
            .formatted(transition.letter, transition.symbol),
        SirFigures.LAMBDA,
        Axis.linear("ψ_" + transition.letter),
        series);
  }

  private static Figure collapse(SizeSeries sizes, Collapse collapse) {
    Transition transition = collapse.transition();
    double reach = reach(sizes.largest(), collapse);
    List<Series> series = new ArrayList<>();
    for (SirEnsemble ensemble : sizes.ensembles()) {
      double[] x = collapse.x(ensemble);
      List<Estimate> y = collapse.y(ensemble);
      int[] shown = IntStream.range(0, x.length).filter(i -> Math.abs(x[i]) <= reach).toArray();
      series.add(
          Series.points(
              ensemble.name(),
              Arrays.stream(shown).mapToDouble(i -> x[i]).toArray(),
              Arrays.stream(shown).mapToObj(y::get).toList()));
    }
    return SirFigures.figure(
        "collapse-" + transition.suffix(),
        "Finite-size scaling of the largest %s component with %s = %s, ψ = %s and β = %s."
            .formatted(
                transition.letter,
                transition.symbol,
                Formats.significant(collapse.lambda(), 4),
                Formats.significant(collapse.psi(), 3),
                Formats.significant(collapse.beta(), 3)),
        Axis.linear("(λ − " + transition.symbol + ") N^((1 − ψ)/β)"),
        Axis.log(transition.letter + "_max / N^ψ"),
        series);
  }

  /** The scaled distance from the transition at which the scaled size first leaves the range. */
  private static double reach(SirEnsemble largest, Collapse collapse) {
    double[] x = collapse.x(largest);
    double[] y = collapse.y(largest).stream().mapToDouble(Estimate::value).toArray();
    double critical = LagrangeWeights.at(x, 0).apply(i -> y[i]);
    return IntStream.range(0, x.length)
        .filter(i -> y[i] < critical / COLLAPSE_RANGE || y[i] > critical * COLLAPSE_RANGE)
        .mapToDouble(i -> Math.abs(x[i]))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
