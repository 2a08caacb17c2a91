package endemic.studies.sir.results;

import endemic.estimate.trials.TrialMeans;
import endemic.results.Conclusion;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.SirTrials;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.PrintedRates;
import endemic.support.Formats;
import java.util.List;

/** Puts the results of {@code sir-scan} together. Safe for any thread. */
public final class SirResults {
  private final SirSettings settings;

  public SirResults(SirSettings settings) {
    this.settings = settings;
  }

  public Results of(List<SeedingFindings> scans) {
    List<SizeSeries> series = SizeSeries.of(settings.seedings(), scans);
    ResultsBuilder results = new ResultsBuilder();
    SirTables.addTo(results, scans, series, settings.showsMultiples());
    new SirThresholds(results, settings).add(series);
    if (settings.lambdas().length > 0) {
      series.forEach(one -> addAttackRates(results, one.largest(), series.size() > 1));
    }
    SirFigures.addTo(results, series, settings);
    ScalingResults.addTo(results, series, settings);
    TimeCourses.addTo(results, scans, series, settings);
    RankedNodes.addTo(results, scans, settings);
    return results.build();
  }

  /**
   * At the given rates. A lone rate is not named, so that the points of a sweep have the same
   * labels.
   */
  private void addAttackRates(ResultsBuilder results, SirEnsemble size, boolean namesSeeding) {
    double[] lambdas = settings.lambdas();
    for (int point : PrintedRates.of(Curves.indices(lambdas.length).toList())) {
      String label =
          "attack rate"
              + (lambdas.length > 1 ? " at λ = " + Formats.significant(lambdas[point], 4) : "")
              + (namesSeeding ? ", " + size.seeding().name() : "");
      results.add(
          Conclusion.measured(
              size.nodes(), label, size.curves().at(point, TrialMeans.column(SirTrials.R)), ""));
    }
  }
}
