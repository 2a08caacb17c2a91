package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirTrials;
import endemic.studies.sir.scan.Transition;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.ThresholdMultiple;
import endemic.theory.sir.SusceptibleNetwork;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** {@code points.csv} and {@code averages.csv}. */
final class SirTables {
  private static final List<Map.Entry<String, TrialMeans.Quantity>> OTHERS =
      List.of(
          Map.entry("r_max", TrialMeans.column(SirTrials.R_MAX)),
          Map.entry("s_max", TrialMeans.column(SirTrials.S_MAX)),
          Map.entry("chi_r", TrialMeans.column(SirTrials.CHI_R)),
          Map.entry("chi_s", TrialMeans.column(SirTrials.CHI_S)),
          Map.entry("variability", Transition.OUTBREAK::signal));

  private SirTables() {}

  /** s, where this share of the nodes is not immune. */
  static TrialMeans.Quantity susceptible(double share) {
    return (means, point) -> share - means.get(SirTrials.R, point);
  }

  static void addTo(
      ResultsBuilder results,
      List<SeedingFindings> scans,
      List<SizeSeries> series,
      MasterEquationTheory theory,
      boolean multiples) {
    var points =
        Curves.byNetwork(scans, scan -> Curves.indices(scan.curves().points()))
            .addTable(results, "points");
    withMeasured(points, SeedingFindings::curves, scan -> scan.theory().plain().share())
        .column(
            "seed_fraction", row -> row.found().seeding().fraction(row.found().network().nodes()))
        .column("seeds", row -> row.found().seeds())
        .column("trials", row -> row.found().trials())
        .column("s_theory", row -> row.found().theory().s()[row.point()])
        .column("s_max_theory", row -> row.found().theory().sMax()[row.point()])
        .column("r_max_theory", row -> row.found().theory().rMax()[row.point()]);
    if (multiples) {
      IdentityHashMap<SeedingFindings, Estimate> thresholds = new IdentityHashMap<>();
      points.estimate(
          ThresholdMultiple.COLUMN,
          row ->
              ThresholdMultiple.of(
                  row.found().curves().grid()[row.point()],
                  thresholds.computeIfAbsent(row.found(), SeedingFindings::threshold)));
    }

    List<SirEnsemble> sizes = series.stream().flatMap(one -> one.ensembles().stream()).toList();
    var averages =
        Curves.bySize(sizes, SirEnsemble::size, size -> Curves.indices(size.curves().points()))
            .addTable(results, "averages")
            .column("realizations", row -> row.found().size().members().size());
    withMeasured(averages, SirEnsemble::curves, SirEnsemble::share)
        .column("seed_fraction", row -> row.found().seedFraction())
        .column("s_ame", row -> predicted(theory, row, SusceptibleNetwork::fraction))
        .column("s_max_ame", row -> predicted(theory, row, SusceptibleNetwork::giant));
  }

  private static <F> TableBuilder<Curves.Row<F, Integer>> withMeasured(
      TableBuilder<Curves.Row<F, Integer>> table,
      Function<F, TrialSums> curves,
      ToDoubleFunction<F> share) {
    table
        .column("lambda", row -> curves.apply(row.found()).grid()[row.point()])
        .estimate(
            "r", row -> curves.apply(row.found()).at(row.point(), TrialMeans.column(SirTrials.R)))
        .estimate(
            "s",
            row ->
                curves
                    .apply(row.found())
                    .at(row.point(), susceptible(share.applyAsDouble(row.found()))));
    OTHERS.forEach(
        column ->
            table.estimate(
                column.getKey(),
                row -> curves.apply(row.found()).at(row.point(), column.getValue())));
    return table;
  }

  private static double predicted(
      MasterEquationTheory theory,
      Curves.Row<SirEnsemble, Integer> row,
      ToDoubleFunction<SusceptibleNetwork> f) {
    return theory.at(row.found().size().first(), row.found().curves().grid()[row.point()], f);
  }
}
