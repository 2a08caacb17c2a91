package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.SirTrials;
import endemic.studies.sir.scan.Transition;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.ThresholdMultiple;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** {@code points.csv} and {@code averages.csv}. */
final class SirTables {
  /** The final state at one λ, where a share of the nodes is not immune. */
  private record Point(TrialSums sums, double share) {
    static Stream<Point> of(TrialSums curves, double share) {
      return Curves.indices(curves.points()).map(i -> new Point(curves.part(i, i + 1), share));
    }

    double lambda() {
      return sums.grid()[0];
    }

    Estimate mean(int column) {
      return sums.at(0, TrialMeans.column(column));
    }
  }

  private SirTables() {}

  /** s, where this share of the nodes is not immune. */
  static TrialMeans.Quantity susceptible(double share) {
    return (means, point) -> share - means.get(SirTrials.R, point);
  }

  static void addTo(
      ResultsBuilder results,
      List<SeedingFindings> scans,
      List<SizeSeries> series,
      boolean multiples) {
    var networks = Curves.byNetwork(scans, scan -> Point.of(scan.curves(), scan.theory().share()));
    var points =
        withMeasured(networks.addTable(results, "points"))
            .column("seed_fraction", row -> row.found().seedFraction())
            .column("seeds", row -> row.found().seeding().count(row.found().network().nodes()))
            .column("trials", row -> row.found().trials())
            .column("s_theory", row -> row.found().theory().susceptible(row.point().lambda()))
            .column(
                "s_max_theory",
                row -> row.found().theory().largestSusceptible(row.point().lambda()))
            .column(
                "r_max_theory", row -> row.found().theory().largestRemoved(row.point().lambda()));
    if (multiples) {
      points.estimate(
          ThresholdMultiple.COLUMN,
          row -> ThresholdMultiple.of(row.point().lambda(), row.found().threshold()));
    }
    List<SirEnsemble> sizes = series.stream().flatMap(one -> one.ensembles().stream()).toList();
    var averages =
        Curves.bySize(sizes, SirEnsemble::size, size -> Point.of(size.curves(), size.share()))
            .addTable(results, "averages")
            .column("realizations", row -> row.found().size().members().size());
    withMeasured(averages)
        .column("seed_fraction", row -> row.found().seedFraction())
        .column("s_ame", row -> ofMasterEquations(row, SirPrediction::susceptible))
        .column("s_max_ame", row -> ofMasterEquations(row, SirPrediction::largestSusceptible));
  }

  private static <F> TableBuilder<Curves.Row<F, Point>> withMeasured(
      TableBuilder<Curves.Row<F, Point>> table) {
    return table
        .column("lambda", row -> row.point().lambda())
        .estimate("r", row -> row.point().mean(SirTrials.R))
        .estimate("s", row -> row.point().sums.at(0, susceptible(row.point().share)))
        .estimate("r_max", row -> row.point().mean(SirTrials.R_MAX))
        .estimate("s_max", row -> row.point().mean(SirTrials.S_MAX))
        .estimate("chi_r", row -> row.point().mean(SirTrials.CHI_R))
        .estimate("chi_s", row -> row.point().mean(SirTrials.CHI_S))
        .estimate("variability", row -> row.point().sums.at(0, Transition.OUTBREAK::signal));
  }

  private static double ofMasterEquations(
      Curves.Row<SirEnsemble, Point> row, BiFunction<SirPrediction, Double, Double> curve) {
    SirPrediction theory = row.found().theory();
    return theory.hasMasterEquations() ? curve.apply(theory, row.point().lambda()) : Double.NaN;
  }
}
