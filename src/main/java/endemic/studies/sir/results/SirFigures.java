package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.SirTrials;
import endemic.studies.sir.scan.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The figures of curves against λ, for the sizes of one seeding or the seedings of one size. */
record SirFigures(
    ResultsBuilder results, List<SirEnsemble> ensembles, Function<SirEnsemble, String> label) {
  static final String THEORY = " Theory is for a random network with the same degrees";

  /** A peak below this share of the largest λ is lost on a linear axis. */
  private static final double NARROW = 0.02;

  static void addTo(ResultsBuilder results, List<SizeSeries> series, SirSettings settings) {
    if (series.isEmpty()) {
      return;
    }
    if (settings.seedings().size() > 1) {
      new PhaseDiagram(series, settings.criticalPsi()).addTo(results);
      List<SirEnsemble> largest = series.stream().map(SizeSeries::largest).toList();
      new SirFigures(results, largest, one -> one.seeding().name()).add();
    } else {
      new SirFigures(results, series.get(0).ensembles(), one -> one.size().label()).add();
    }
  }

  private void add() {
    ensembles.stream()
        .flatMap(ensemble -> Transition.of(ensemble.seeding()).stream())
        .distinct()
        .forEach(this::addSignal);
    SirPrediction theory = last().theory();
    Series susceptible = predicted(theory::susceptible);
    String caption = "The removed and the susceptible fraction when the epidemic is over.";
    figure("final-size", caption + source(susceptible), "fraction of nodes")
        .add(measured("r, ", one -> TrialMeans.column(SirTrials.R)))
        .add(measured("s, ", one -> SirTables.susceptible(one.share())))
        .add(predicted(lambda -> theory.share() - theory.susceptible(lambda)))
        .add(susceptible)
        .add(marks(Transition.OUTBREAK));
    addLargest(Transition.REMOVED, predicted(theory::largestRemoved))
        .add(marks(Transition.OUTBREAK));
    addLargest(Transition.SUSCEPTIBLE, predicted(theory::largestSusceptible));
  }

  private void addSignal(Transition transition) {
    FigureBuilder figure =
        transition == Transition.OUTBREAK
            ? figure(
                "variability",
                "The relative standard deviation Δ of the outbreak size, which peaks at the epidemic threshold.",
                "variability Δ")
            : figure(
                "susceptibility-" + transition.suffix(),
                "The susceptibility of the %s components, which peaks at %s."
                    .formatted(transition.letter, transition.symbol),
                "susceptibility " + transition.signalSymbol);
    figure.add(measured("", one -> transition::signal)).add(marks(transition));
  }

  private List<Series> marks(Transition transition) {
    return ensembles.stream()
        .filter(one -> Transition.of(one.seeding()).contains(transition))
        .map(one -> Series.mark(transition.symbol, one.peak(transition).value()).in(group(one)))
        .toList();
  }

  private FigureBuilder addLargest(Transition transition, Series theory) {
    String component = "largest " + transition.letter + " component";
    String caption = "The fraction of nodes in the " + component + "." + source(theory);
    String axis = component + " " + transition.suffix() + "_max";
    return figure("largest-" + transition.suffix(), caption, axis)
        .add(measured("", one -> TrialMeans.column(transition.largest)))
        .add(theory)
        .add(marks(transition));
  }

  /** Weights may spread the epidemic's rise over many decades of λ. */
  private FigureBuilder figure(String name, String caption, String y) {
    double[] grid = last().curves().grid();
    double peak = last().peak(Transition.of(last().seeding()).get(0)).value();
    Axis x = new Axis(Axis.LAMBDA.label(), peak < NARROW * grid[grid.length - 1]);
    return results.figure(name, caption, x, Axis.linear(y));
  }

  private SirEnsemble last() {
    return ensembles.get(ensembles.size() - 1);
  }

  private Group group(SirEnsemble ensemble) {
    return Group.ordered(ensembles.indexOf(ensemble));
  }

  /** A lone ensemble leaves the colours to tell its quantities apart. */
  private List<Series> measured(
      String prefix, Function<SirEnsemble, TrialMeans.Quantity> quantity) {
    List<Series> all = new ArrayList<>();
    for (SirEnsemble one : ensembles) {
      Group colour = ensembles.size() > 1 || prefix.isEmpty() ? group(one) : Group.named(prefix);
      List<Estimate> y = one.curves().curve(quantity.apply(one));
      all.add(Series.points(prefix + label.apply(one), one.curves().grid(), y).joined().in(colour));
    }
    return all;
  }

  private Series predicted(DoubleUnaryOperator curve) {
    return Series.line("theory", last().size().first().curves().grid(), curve);
  }

  private String source(Series theory) {
    return Arrays.stream(theory.y()).anyMatch(Double::isFinite)
        ? THEORY + (ensembles.size() > 1 ? ", at " + label.apply(last()) + "." : ".")
        : "";
  }
}
