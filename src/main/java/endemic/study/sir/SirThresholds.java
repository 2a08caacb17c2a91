package endemic.study.sir;

import endemic.results.Table;
import endemic.results.Threshold;
import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rows of {@code thresholds.csv}, their copy by seeding, and the warnings. */
final class SirThresholds {
  /** With fewer trials the errors are themselves uncertain by a quarter or more. */
  private static final int FEW_TRIALS = 50;

  private final List<Threshold> rows = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Table.Builder table =
      Table.builder(
          "transitions",
          "nodes",
          "realization",
          "seed_fraction",
          "seeds",
          "quantity",
          "value",
          "value_error",
          "note");
  private final boolean severalSeedings;

  SirThresholds(List<SizeSeries> all, SirSettings settings, MasterEquationTheory masterEquations) {
    severalSeedings = settings.seedings().size() > 1;
    for (SizeSeries series : all) {
      for (SirEnsemble ensemble : series.ensembles()) {
        for (Transition transition : Transition.of(series.seeding())) {
          ensemble.peaks(transition).forEach(row -> add(series.seeding(), row));
          ensemble.scans().forEach(scan -> warn(ensemble, scan.peak(transition)));
        }
        predictions(ensemble, masterEquations).forEach(row -> add(series.seeding(), row));
        warnOfRounding(ensemble);
      }
      for (Crossing crossing : series.crossings()) {
        add(series.seeding(), crossing);
        settings.criticalPsi().ifPresent(psi -> addRateAt(psi, series, crossing.transition()));
      }
    }
    if (!all.isEmpty() && settings.trials().orElse(FEW_TRIALS) < FEW_TRIALS) {
      warnings.add(
          "With fewer than " + FEW_TRIALS + " trials the errors are rough; raise sir.trials.");
    }
  }

  List<Threshold> rows() {
    return List.copyOf(rows);
  }

  Table table() {
    return table.build();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static List<Threshold> predictions(
      SirEnsemble ensemble, MasterEquationTheory masterEquations) {
    List<Threshold> predicted = new ArrayList<>();
    for (SeedingFindings scan : ensemble.scans()) {
      NetworkProfile network = scan.network();
      Stream.concat(
              scan.theory().thresholds().stream(), masterEquations.secondTransition(scan).stream())
          .map(
              one ->
                  Threshold.predicted(
                      network.nodes(),
                      network.realization(),
                      one.quantity(),
                      one.value(),
                      one.note()))
          .forEach(predicted::add);
    }
    return Threshold.withAverages(predicted);
  }

  private void add(Seeding seeding, Crossing crossing) {
    Transition transition = crossing.transition();
    add(seeding, ofSeries(transition.quantity + "_crossing", crossing.lambda(), crossing.note()));
    if (crossing.lambda().isKnown()) {
      add(seeding, ofSeries("psi_" + transition.suffix(), crossing.psi(), crossing.note()));
      add(seeding, ofSeries("beta_" + transition.suffix(), crossing.beta(), crossing.note()));
    }
    if (!crossing.note().isEmpty() && !crossing.note().equals(transition.absence())) {
      warnings.add(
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
    boolean sized = row.nodes() > 0;
    boolean ofFraction = seeding instanceof Seeding.Fraction;
    table.row(
        sized ? row.nodes() : "",
        Threshold.realizationCell(row.realization()),
        sized || ofFraction ? seeding.fraction((double) row.nodes()) : "",
        sized || !ofFraction ? seeding.count((int) row.nodes()) : "",
        row.quantity(),
        row.value(),
        row.note());
    String note =
        severalSeedings
            ? seeding.name() + (row.note().isEmpty() ? "" : "; " + row.note())
            : row.note();
    rows.add(
        new Threshold(
            row.nodes(), row.realization(), row.quantity(), row.measured(), row.value(), note));
  }

  private void warn(SirEnsemble ensemble, TransitionPeak peak) {
    if (!peak.note().isEmpty()) {
      // The realizations of a size mostly share a note, which is then given once.
      warnings.add(
          "%s at %s, %s: %s."
              .formatted(
                  peak.transition().symbol,
                  ensemble.name(),
                  ensemble.seeding().name(),
                  peak.note()));
    }
  }

  private void warnOfRounding(SirEnsemble ensemble) {
    double asked = ensemble.seeding().fraction((double) ensemble.nodes());
    int seeds = ensemble.seeding().count((int) ensemble.nodes());
    double used = (double) seeds / (double) ensemble.nodes();
    if (Math.abs(used - asked) > 0.01 * asked) {
      warnings.add(
          "At %s the %s is rounded to %s, a fraction of %s."
              .formatted(
                  ensemble.name(),
                  ensemble.seeding().name(),
                  Formats.count(seeds, "seed"),
                  Formats.significant(used, 3)));
    }
  }
}
