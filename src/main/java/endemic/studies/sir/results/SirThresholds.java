package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.studies.sir.scan.Seeding;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.Transition;
import endemic.studies.sir.scan.TransitionPeak;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rows of {@code thresholds.csv}, their copy by seeding, and the warnings. */
final class SirThresholds {
  /** With fewer trials the errors are themselves uncertain by a quarter or more. */
  private static final int FEW_TRIALS = 50;

  private record Row(Seeding seeding, Threshold threshold) {
    long nodes() {
      return threshold.nodes();
    }

    boolean isOfFraction() {
      return seeding instanceof Seeding.Fraction;
    }
  }

  private final ResultsBuilder results;
  private final SirSettings settings;
  private final MasterEquationTheory masterEquations;
  private final List<Row> rows = new ArrayList<>();

  SirThresholds(
      ResultsBuilder results, SirSettings settings, MasterEquationTheory masterEquations) {
    this.results = results;
    this.settings = settings;
    this.masterEquations = masterEquations;
  }

  void add(List<SizeSeries> all) {
    for (SizeSeries series : all) {
      series.ensembles().forEach(this::add);
      for (Crossing crossing : series.crossings()) {
        add(series.seeding(), crossing);
        settings.criticalPsi().ifPresent(psi -> addRateAt(psi, series, crossing.transition()));
      }
    }
    if (!all.isEmpty() && settings.trials().orElse(FEW_TRIALS) < FEW_TRIALS) {
      results.warn(
          "With fewer than " + FEW_TRIALS + " trials the errors are rough; raise sir.trials.");
    }
    results
        .table("transitions", rows::stream)
        .column("nodes", row -> row.nodes() > 0 ? row.nodes() : "")
        .column("realization", row -> Threshold.realizationCell(row.threshold.realization()))
        .column(
            "seed_fraction",
            row ->
                row.nodes() > 0 || row.isOfFraction()
                    ? row.seeding.fraction((double) row.nodes())
                    : "")
        .column(
            "seeds",
            row ->
                row.nodes() > 0 || !row.isOfFraction() ? row.seeding.count((int) row.nodes()) : "")
        .column("quantity", row -> row.threshold.quantity())
        .estimate("value", row -> row.threshold.value())
        .column("note", row -> row.threshold.note());
  }

  private void add(SirEnsemble ensemble) {
    for (Transition transition : Transition.of(ensemble.seeding())) {
      addAveraged(
          ensemble,
          scan ->
              Stream.of(
                  scan.measured(
                      transition.quantity,
                      scan.peak(transition).lambda(),
                      scan.peak(transition).note())));
      ensemble.size().members().forEach(scan -> warn(ensemble, scan.peak(transition)));
    }
    addAveraged(
        ensemble,
        scan ->
            Stream.concat(
                    scan.theory().thresholds().stream(),
                    masterEquations.secondTransition(scan).stream())
                .map(one -> scan.predicted(one.quantity(), one.value(), one.note())));
    warnOfRounding(ensemble);
  }

  private void addAveraged(SirEnsemble ensemble, Function<SeedingFindings, Stream<Threshold>> of) {
    Threshold.withAverages(ensemble.size().members().stream().flatMap(of).toList())
        .forEach(row -> add(ensemble.seeding(), row));
  }

  private void add(Seeding seeding, Crossing crossing) {
    Transition transition = crossing.transition();
    add(seeding, ofSeries(transition.quantity + "_crossing", crossing.lambda(), crossing.note()));
    if (crossing.lambda().isKnown()) {
      add(seeding, ofSeries("psi_" + transition.suffix(), crossing.psi(), crossing.note()));
      add(seeding, ofSeries("beta_" + transition.suffix(), crossing.beta(), crossing.note()));
    }
    if (!crossing.note().isEmpty() && !crossing.note().equals(transition.absence())) {
      results.warn(
          "The crossing for "
              + transition.symbol
              + ", "
              + seeding.name()
              + ": "
              + crossing.note()
              + ".");
    }
  }

  private void addRateAt(double psi, SizeSeries series, Transition transition) {
    Estimate lambda = series.rateAt(psi, transition);
    String missed = "ψ_" + transition.letter + " does not pass sir.critical-psi within the grid";
    String note =
        series.largest().lacks(transition) ? transition.absence() : lambda.isKnown() ? "" : missed;
    add(series.seeding(), ofSeries(transition.quantity + "_at_psi", lambda, note));
  }

  private static Threshold ofSeries(String quantity, Estimate value, String note) {
    return Threshold.measured(0, Threshold.ALL, quantity, value, note);
  }

  private void add(Seeding seeding, Threshold row) {
    rows.add(new Row(seeding, row));
    boolean namesSeeds =
        settings.seedings().size() > 1 || !row.quantity().equals(SirPrediction.SINGLE_SEED);
    results.add(
        row.withNote(namesSeeds ? seeding.name() : "").noting(List.of(meaning(row), row.note())));
  }

  /** A peak and a prediction may differ by many errors, so each says which it is. */
  private static String meaning(Threshold row) {
    if (!row.value().isKnown() || row.nodes() == 0) {
      return "";
    }
    return row.measured()
        ? "a peak at this size, not the limit"
        : "theory's limit for infinite size";
  }

  private void warn(SirEnsemble ensemble, TransitionPeak peak) {
    if (!peak.note().isEmpty()) {
      // The realizations of a size mostly share a note, which is then given once.
      results.warn(
          "%s at %s, %s: %s."
              .formatted(
                  peak.transition().symbol,
                  ensemble.size().label(),
                  ensemble.seeding().name(),
                  peak.note()));
    }
  }

  private void warnOfRounding(SirEnsemble ensemble) {
    double asked = ensemble.seedFraction();
    int seeds = ensemble.seeding().count((int) ensemble.nodes());
    double used = (double) seeds / (double) ensemble.nodes();
    if (Math.abs(used - asked) > 0.01 * asked) {
      results.warn(
          "At %s the %s is rounded to %s, a fraction of %s."
              .formatted(
                  ensemble.size().label(),
                  ensemble.seeding().name(),
                  Formats.count(seeds, "seed"),
                  Formats.significant(used, 3)));
    }
  }
}
