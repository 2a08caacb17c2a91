package endemic.studies.percolation;

import endemic.results.Conclusion;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.ScalingTheory.Formula;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.Ensemble;
import endemic.support.Formats;
import endemic.theory.merging.PowerLawMerging;
import java.util.List;
import java.util.Locale;

/** The tables of cumulative merging, with the theory beside the measurements. */
final class MergingResults {
  private static final int MOST_CONCLUSIONS = 4;

  private final ResultsBuilder results = new ResultsBuilder();
  private final List<MergingFindings> networks;
  private final MergingSettings settings;
  private final ScalingTheory ofDistances;

  /** The theory of the clusters, which holds for the standard process alone. */
  private final ScalingTheory theory;

  MergingResults(List<MergingFindings> networks, MergingSettings settings, ScalingTheory theory) {
    this.networks = networks;
    this.settings = settings;
    ofDistances = theory;
    this.theory = settings.isStandard() ? theory : ScalingTheory.NONE;
  }

  Results results() {
    List<Ensemble<MergingFindings>> sizes = Ensemble.bySize(networks);
    List<MergingAverage> averages =
        sizes.stream().flatMap(size -> MergingAverage.of(size).stream()).toList();
    addPoints();
    addAverages(averages);
    sizes.forEach(this::addConclusions);
    new MergingFigures(results, settings.isRandom(), theory).add(averages);
    DistanceResults.addTo(results, sizes, ofDistances);
    if (!settings.isRandom()) {
      GiantExponent.addTo(results, sizes, theory);
      sizes.forEach(this::warnIfNoneIsActive);
    }
    addPredictions(sizes);
    return results.build();
  }

  private void addPoints() {
    var table =
        Curves.byNetwork(networks, found -> found.moments().keySet().stream())
            .addTable(results, "points")
            .column("active_degree", row -> row.point().activeDegree());
    for (Count count : Count.values()) {
      table.column(count.column(), row -> row.found().count(count, row.point()).value());
    }
    table
        .column("lambda", row -> row.point().lambda())
        .column("probability", row -> row.point().probability());
    for (Count count : List.of(Count.LARGEST_DOP, Count.LARGEST_CMP)) {
      table.column(count.column() + "_error", row -> row.found().count(count, row.point()).error());
    }
  }

  private void addAverages(List<MergingAverage> averages) {
    TableBuilder<MergingAverage> table =
        results
            .table("averages", averages::stream)
            .column("nodes", row -> row.size().nodes())
            .column("networks", row -> row.size().members().size())
            .column("active_degree", row -> row.point().activeDegree())
            .column("lambda", row -> row.point().lambda())
            .column("probability", row -> row.point().probability());
    for (Count count : Count.values()) {
      table.estimate(count.column() + "_fraction", row -> row.fraction(count));
    }
    table
        .estimate("ratio", MergingAverage::ratio)
        .estimate("ratio_in_cmp", MergingAverage::ratioInCmp)
        .column(
            "expected_non_isolated",
            row -> settings.isRandom() ? Double.NaN : row.expectedNonIsolated())
        .column(
            "expected_isolated_long_range",
            row -> settings.isStandard() ? row.expectedLongRange() : Double.NaN);
    for (Formula formula : Formula.values()) {
      table.column(
          "theory_" + formula.name().toLowerCase(Locale.ROOT),
          row -> theory.at(formula, row.point().activeDegree()));
    }
  }

  /** The largest cluster at a few points from the first to the last. */
  private void addConclusions(Ensemble<MergingFindings> size) {
    List<MergingAverage> all = MergingAverage.of(size);
    int shown = Math.min(MOST_CONCLUSIONS, all.size());
    for (int i = 0; i < shown; i++) {
      MergingAverage at = all.get(i * (all.size() - 1) / Math.max(1, shown - 1));
      String label =
          "S at kₐ = "
              + Formats.significant(at.point().activeDegree(), 4)
              + (settings.isRandom() ? ", p = " + Formats.cell(at.point().probability()) : "");
      String note = i == 0 ? "S is the fraction of all nodes in the largest merged cluster" : "";
      results.add(Conclusion.measured(size.nodes(), label, at.fraction(Count.LARGEST_CMP), note));
    }
  }

  private void addPredictions(List<Ensemble<MergingFindings>> sizes) {
    MergingPredictions predictions = new MergingPredictions(results, settings.lambdaFactor());
    sizes.forEach(size -> predictions.addThresholds(theory, size));
    if (!settings.lambdas().isEmpty()) {
      theory.powerLaw().ifPresent(law -> predictions.addEpidemic(law, settings.lambdas()));
    }
    theory.powerLaw().filter(PowerLawMerging::hasDistantHubs).ifPresent(predictions::addCrossovers);
  }

  private void warnIfNoneIsActive(Ensemble<MergingFindings> size) {
    if (MergingAverage.of(size).stream().allMatch(at -> at.fraction(Count.ACTIVE).value() == 0)) {
      results.warn(
          "No node is active at %s; lower percolation.active-degrees, or raise lambda."
              .formatted(size.label()));
    }
  }
}
