package endemic.studies.percolation;

import endemic.results.Conclusion;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.results.Threshold;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.ScalingTheory.Formula;
import endemic.studies.percolation.ScalingTheory.Prediction;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.Ensemble;
import endemic.support.Formats;
import endemic.theory.griffiths.UncorrelatedPercolation;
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
      GiantExponents.addTo(results, sizes, theory);
      sizes.stream()
          .filter(size -> size.members().stream().allMatch(MergingResults::hasNoActiveNode))
          .forEach(
              size ->
                  results.warn(
                      "No node is active at "
                          + size.label()
                          + "; lower percolation.active-degrees, or raise lambda."));
    }
    sizes.forEach(this::addThresholds);
    List<Double> lambdas =
        averages.stream()
            .map(average -> average.point().lambda())
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toList();
    theory.addGeneral(results, lambdas, settings.lambdaFactor());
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
            row ->
                settings.isRandom()
                    ? Double.NaN
                    : row.expected(UncorrelatedPercolation::nonIsolated))
        .column(
            "expected_isolated_long_range",
            row ->
                settings.isStandard()
                    ? row.expected(UncorrelatedPercolation::isolatedLongRange)
                    : Double.NaN);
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
      MergingAverage average = all.get(i * (all.size() - 1) / Math.max(1, shown - 1));
      String where =
          "kₐ = "
              + Formats.significant(average.point().activeDegree(), 4)
              + (settings.isRandom() ? ", p = " + Formats.cell(average.point().probability()) : "");
      results.add(
          Conclusion.measured(
              size.nodes(),
              "S at " + where,
              average.fraction(Count.LARGEST_CMP),
              i == 0 ? "S is the fraction of all nodes in the largest merged cluster" : ""));
    }
  }

  private void addThresholds(Ensemble<MergingFindings> size) {
    double maxDegree = size.mean(member -> member.network().degrees().max());
    int realization =
        size.members().size() == 1 ? size.first().network().realization() : Threshold.ALL;
    String given =
        "k_max = "
            + Formats.significant(maxDegree, 5)
            + ", a = "
            + Formats.cell(settings.lambdaFactor());
    for (Prediction one : theory.thresholds(size.nodes(), maxDegree, settings.lambdaFactor())) {
      if (Double.isFinite(one.value())) {
        results.add(one.row(size.nodes(), realization).noting(List.of(given)));
      }
    }
  }

  private static boolean hasNoActiveNode(MergingFindings member) {
    return member.moments().keySet().stream()
        .allMatch(point -> member.count(Count.ACTIVE, point).value() == 0);
  }
}
