package endemic.studies.sir.results;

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
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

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
      new SirFigures(
              results,
              series.stream().map(SizeSeries::largest).toList(),
              one -> one.seeding().name())
          .add();
    } else {
      new SirFigures(results, series.get(0).ensembles(), one -> one.size().label()).add();
    }
  }

  private void add() {
    ensembles.stream()
        .flatMap(ensemble -> Transition.of(ensemble.seeding()).stream())
        .distinct()
        .forEach(this::addSignal);
    SirPrediction theory = last().size().first().theory();
    results
        .figure(
            "final-size",
            "The removed and the susceptible fraction when the epidemic is over."
                + theoryText(theory.s()),
            lambdaAxis(),
            Axis.linear("fraction of nodes"))
        .add(measured("r, ", one -> TrialMeans.column(SirTrials.R)))
        .add(measured("s, ", one -> SirTables.susceptible(one.share())))
        .add(predicted(theory.r()))
        .add(predicted(theory.s()))
        .add(marks(Transition.OUTBREAK));
    addLargest(Transition.REMOVED, theory.rMax());
    addLargest(Transition.SUSCEPTIBLE, theory.sMax());
  }

  private void addSignal(Transition transition) {
    boolean single = transition == Transition.OUTBREAK;
    FigureBuilder figure =
        results
            .figure(
                single ? "variability" : "susceptibility-" + transition.suffix(),
                single
                    ? "The relative standard deviation Δ of the outbreak size, which peaks at the epidemic threshold."
                    : "The susceptibility of the %s components, which peaks at %s."
                        .formatted(transition.letter, transition.symbol),
                lambdaAxis(),
                Axis.linear(
                    (single ? "variability " : "susceptibility ") + transition.signalSymbol))
            .add(measured("", one -> transition::signal));
    figure.add(marks(transition));
  }

  private List<Series> marks(Transition transition) {
    return ensembles.stream()
        .filter(one -> Transition.of(one.seeding()).contains(transition))
        .map(one -> Series.mark(transition.symbol, one.peak(transition).value()).in(group(one)))
        .toList();
  }

  private void addLargest(Transition transition, double[] theory) {
    results
        .figure(
            "largest-" + transition.suffix(),
            "The fraction of nodes in the largest "
                + transition.letter
                + " component."
                + theoryText(theory),
            lambdaAxis(),
            Axis.linear(
                "largest " + transition.letter + " component " + transition.suffix() + "_max"))
        .add(measured("", one -> TrialMeans.column(transition.largest)))
        .add(predicted(theory))
        .add(
            Stream.of(Transition.values())
                .filter(any -> any.largest == transition.largest)
                .flatMap(any -> marks(any).stream())
                .toList());
  }

  /** Weights may spread the epidemic's rise over many decades. */
  private Axis lambdaAxis() {
    double[] grid = last().curves().grid();
    double peak = last().peak(Transition.of(last().seeding()).get(0)).value();
    return new Axis(Axis.LAMBDA.label(), peak < NARROW * grid[grid.length - 1]);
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
    return ensembles.stream()
        .map(
            one ->
                Series.points(
                        prefix + label.apply(one),
                        one.curves().grid(),
                        one.curves().curve(quantity.apply(one)))
                    .joined()
                    .in(
                        ensembles.size() > 1 || prefix.isEmpty()
                            ? group(one)
                            : Group.named(prefix)))
        .toList();
  }

  private Series predicted(double[] values) {
    return Series.line("theory", last().size().first().curves().grid(), values);
  }

  private String theoryText(double[] values) {
    return Arrays.stream(values).anyMatch(Double::isFinite)
        ? THEORY + (ensembles.size() > 1 ? ", at " + label.apply(last()) + "." : ".")
        : "";
  }
}
