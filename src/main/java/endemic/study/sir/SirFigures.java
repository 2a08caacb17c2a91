package endemic.study.sir;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The figures of curves against λ, for the sizes of one seeding or the seedings of one size. */
final class SirFigures {
  static final Axis LAMBDA = Axis.linear("infection rate λ");

  private static final String THEORY = " Theory is for a random network with the same degrees.";

  private final List<SirEnsemble> ensembles;
  private final Function<SirEnsemble, String> label;
  private final SirEnsemble last;

  SirFigures(List<SirEnsemble> ensembles, Function<SirEnsemble, String> label) {
    this.ensembles = ensembles;
    this.label = label;
    last = ensembles.get(ensembles.size() - 1);
  }

  /** A figure without the series that have no known value. */
  static Figure figure(String name, String caption, Axis x, Axis y, List<Series> series) {
    Predicate<Series> shown =
        one ->
            Arrays.stream(one.style() == Figure.Style.MARK ? one.x() : one.y())
                .anyMatch(Double::isFinite);
    return new Figure(name, caption, x, y, series.stream().filter(shown).toList());
  }

  List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    ensembles.stream()
        .flatMap(ensemble -> Transition.of(ensemble.seeding()).stream())
        .distinct()
        .forEach(transition -> figures.add(signal(transition)));
    figures.add(finalSize());
    figures.add(largest(Transition.REMOVED, last.first().theory().rMax()));
    figures.add(largest(Transition.SUSCEPTIBLE, last.first().theory().sMax()));
    return figures;
  }

  private Figure signal(Transition transition) {
    List<Series> series = measured("", transition::signal);
    if (Transition.of(last.seeding()).contains(transition)) {
      series.add(
          Series.mark(transition.symbol + ", " + label.apply(last), last.peak(transition).value()));
    }
    boolean single = transition == Transition.OUTBREAK;
    return figure(
        single ? "variability" : "susceptibility-" + transition.suffix(),
        single
            ? "The relative standard deviation Δ of the outbreak size, which peaks at the epidemic threshold."
            : "The susceptibility of the %s components, which peaks at %s."
                .formatted(transition.letter, transition.symbol),
        LAMBDA,
        Axis.linear(transition.signalSymbol),
        series);
  }

  private Figure finalSize() {
    double[] s = last.first().theory().s();
    List<Series> series = measured("r, ", TrialMeans.column(TrialColumns.R));
    series.addAll(measured("s, ", SirTables.S));
    series.add(theory("r, ", SirPrediction.curve(s, x -> 1 - x)));
    series.add(theory("s, ", s));
    return figure(
        "final-size",
        "The removed and the susceptible fraction when the epidemic is over." + THEORY,
        LAMBDA,
        Axis.linear("fraction of nodes"),
        series);
  }

  private Figure largest(Transition transition, double[] theory) {
    List<Series> series = measured("", TrialMeans.column(transition.largest));
    series.add(theory("", theory));
    return figure(
        "largest-" + transition.suffix(),
        "The fraction of nodes in the largest " + transition.letter + " component." + THEORY,
        LAMBDA,
        Axis.linear(transition.suffix() + "_max"),
        series);
  }

  private List<Series> measured(String prefix, TrialMeans.Quantity quantity) {
    return ensembles.stream()
        .map(
            one ->
                Series.points(
                    prefix + label.apply(one), one.curves().grid(), one.curves().curve(quantity)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Series theory(String prefix, double[] values) {
    return Series.line(
        prefix + label.apply(last) + ", theory", last.first().curves().grid(), values);
  }
}
