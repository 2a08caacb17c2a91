package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.LagrangeWeights;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.Transition;
import endemic.study.toolkit.Curves;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The tables and figures of a series of sizes: fractal exponents and scaling collapses. */
final class ScalingResults {
  /** A collapse shows the points whose scaled size is within this factor of the critical one. */
  private static final double COLLAPSE_RANGE = 8;

  /** The fractal exponents between two successive sizes. */
  private record Step(
      SirEnsemble smaller, SirEnsemble larger, FractalExponent r, FractalExponent s) {
    Step(SirEnsemble smaller, SirEnsemble larger) {
      this(
          smaller,
          larger,
          FractalExponent.between(smaller, larger, Transition.REMOVED),
          FractalExponent.between(smaller, larger, Transition.SUSCEPTIBLE));
    }
  }

  /** One size's curve in a collapse. */
  private record Scaled(Collapse collapse, SirEnsemble ensemble, double[] x, List<Estimate> y) {}

  private ScalingResults() {}

  /** The figures are drawn for a single seeding. */
  static void addTo(ResultsBuilder results, List<SizeSeries> all, SirSettings settings) {
    if (all.stream().allMatch(series -> series.ensembles().size() == 1)) {
      return;
    }
    List<Step> steps = new ArrayList<>();
    List<List<Scaled>> collapses = new ArrayList<>();
    for (SizeSeries series : all) {
      List<SirEnsemble> sizes = series.ensembles();
      for (int i = 1; i < sizes.size(); i++) {
        steps.add(new Step(sizes.get(i - 1), sizes.get(i)));
      }
      for (Collapse by : Collapse.of(series, settings)) {
        collapses.add(
            sizes.stream().map(one -> new Scaled(by, one, by.x(one), by.y(one))).toList());
      }
    }
    var exponents =
        Curves.bySize(
            steps, step -> step.larger.size(), step -> Curves.indices(step.r.grid().length));
    exponents
        .addTable(results, "fractal-exponents")
        .column("smaller_nodes", row -> row.found().smaller.nodes())
        .column("seed_fraction", row -> row.found().larger.seedFraction())
        .column("lambda", row -> row.found().r.grid()[row.point()])
        .estimate("psi_r", row -> row.found().r.psi().get(row.point()))
        .estimate("psi_s", row -> row.found().s.psi().get(row.point()));
    List<Scaled> scaled = collapses.stream().flatMap(List::stream).toList();
    Curves.bySize(scaled, one -> one.ensemble.size(), one -> Curves.indices(one.x.length))
        .addTable(results, "collapse")
        .column("seed_fraction", row -> row.found().ensemble.seedFraction())
        .column("component", row -> row.found().collapse.transition().suffix())
        .column("lambda", row -> row.found().ensemble.curves().grid()[row.point()])
        .column("scaled_lambda", row -> row.found().x[row.point()])
        .estimate("scaled_size", row -> row.found().y.get(row.point()))
        .column("lambda_c", row -> row.found().collapse.lambda())
        .column("psi", row -> row.found().collapse.psi())
        .column("beta", row -> row.found().collapse.beta());
    if (settings.seedings().size() == 1) {
      all.get(0).crossings().forEach(crossing -> addFigure(results, exponents, crossing));
      collapses.forEach(sizes -> addFigure(results, sizes));
    }
  }

  private static void addFigure(
      ResultsBuilder results, Curves<Step, Integer> exponents, Crossing crossing) {
    Transition transition = crossing.transition();
    Function<Step, FractalExponent> psi = transition == Transition.SUSCEPTIBLE ? Step::s : Step::r;
    results
        .figure(
            "fractal-exponent-" + transition.suffix(),
            "The fractal exponent of the largest %s component, from each size and the one below it. The curves cross at %s."
                .formatted(transition.letter, transition.symbol),
            Axis.LAMBDA,
            Axis.linear("ψ_" + transition.letter))
        .add(
            exponents.series(
                row -> row.found().r.grid()[row.point()],
                row -> psi.apply(row.found()).psi().get(row.point())))
        .add(Series.mark(transition.symbol, crossing.lambda().value()));
  }

  private static void addFigure(ResultsBuilder results, List<Scaled> sizes) {
    Collapse collapse = sizes.get(0).collapse;
    Transition transition = collapse.transition();
    double reach = reach(sizes.get(sizes.size() - 1));
    var shown =
        Curves.bySize(
            sizes,
            one -> one.ensemble.size(),
            one -> Curves.indices(one.x.length).filter(i -> Math.abs(one.x[i]) <= reach));
    results
        .figure(
            "collapse-" + transition.suffix(),
            "Finite-size scaling of the largest %s component with %s = %s, ψ = %s and β = %s."
                .formatted(
                    transition.letter,
                    transition.symbol,
                    Formats.significant(collapse.lambda(), 4),
                    Formats.significant(collapse.psi(), 3),
                    Formats.significant(collapse.beta(), 3)),
            Axis.linear("(λ − " + transition.symbol + ") N^((1 − ψ)/β)"),
            Axis.log(transition.letter + "_max / N^ψ"))
        .add(
            shown.series(row -> row.found().x[row.point()], row -> row.found().y.get(row.point())));
  }

  /** The scaled distance from the transition at which the scaled size first leaves the range. */
  private static double reach(Scaled largest) {
    double[] x = largest.x;
    double[] y = largest.y.stream().mapToDouble(Estimate::value).toArray();
    double critical = LagrangeWeights.at(x, 0).apply(i -> y[i]);
    return IntStream.range(0, x.length)
        .filter(i -> y[i] < critical / COLLAPSE_RANGE || y[i] > critical * COLLAPSE_RANGE)
        .mapToDouble(i -> Math.abs(x[i]))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
