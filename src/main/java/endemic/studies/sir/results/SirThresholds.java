package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.studies.sir.scan.Seeding;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.Transition;
import endemic.studies.sir.scan.TransitionPeak;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The rows of {@code thresholds.csv}, their copy by seeding, and the warnings. */
final class SirThresholds {
  /** With fewer trials the errors are themselves uncertain by a quarter or more. */
  private static final int FEW_TRIALS = 50;

  /** A row about all sizes has only the fraction or only the number of its seeds. */
  private record Row(Seeding seeding, Threshold threshold) {
    int nodes() {
      return (int) threshold.nodes();
    }

    Object fraction() {
      return nodes() > 0 || seeding instanceof Seeding.Fraction ? seeding.fraction(nodes()) : "";
    }

    Object seeds() {
      return nodes() == 0 && seeding instanceof Seeding.Fraction ? "" : seeding.count(nodes());
    }
  }

  private final ResultsBuilder results;
  private final SirSettings settings;

  private final List<Row> rows = new ArrayList<>();

  SirThresholds(ResultsBuilder results, SirSettings settings) {
    this.results = results;
    this.settings = settings;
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
        .column("seed_fraction", Row::fraction)
        .column("seeds", Row::seeds)
        .column("quantity", row -> row.threshold.quantity())
        .estimate("value", row -> row.threshold.value())
        .column("note", row -> row.threshold.note());
  }

  private void add(SirEnsemble ensemble) {
    for (Transition transition : Transition.of(ensemble.seeding())) {
      addAveraged(ensemble, scan -> List.of(measured(ensemble, scan, scan.peak(transition))));
    }
    addAveraged(ensemble, PredictedTransitions::of);
    warnOfRounding(ensemble);
  }

  private void addAveraged(SirEnsemble ensemble, Function<SeedingFindings, List<Threshold>> of) {
    List<Threshold> each =
        ensemble.size().members().stream().map(of).flatMap(List::stream).toList();
    Threshold.withAverages(each).forEach(row -> add(ensemble.seeding(), row));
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
          "The crossing for %s, %s: %s."
              .formatted(transition.symbol, seeding.name(), crossing.note()));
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
        settings.seedings().size() > 1 || !row.quantity().equals(PredictedTransitions.SINGLE_SEED);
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

  /**
   * The row of a peak. Its note is a warning too, given once for the realizations that share it.
   */
  private Threshold measured(SirEnsemble ensemble, SeedingFindings scan, TransitionPeak peak) {
    if (!peak.note().isEmpty()) {
      String where = ensemble.size().label() + ", " + ensemble.seeding().name();
      results.warn("%s at %s: %s.".formatted(peak.transition().symbol, where, peak.note()));
    }
    return scan.measured(peak.transition().quantity, peak.lambda(), peak.note());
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
