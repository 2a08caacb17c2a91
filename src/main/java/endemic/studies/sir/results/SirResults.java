package endemic.studies.sir.results;

import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirSettings;
import java.util.List;

/** Puts the results of {@code sir-scan} together. Safe for any thread. */
public final class SirResults {
  private final SirSettings settings;
  private final MasterEquationTheory masterEquations = new MasterEquationTheory();

  public SirResults(SirSettings settings) {
    this.settings = settings;
  }

  public Results of(List<SeedingFindings> scans) {
    List<SizeSeries> series = SizeSeries.of(settings.seedings(), scans);
    ResultsBuilder results = new ResultsBuilder();
    SirTables.addTo(results, scans, series, masterEquations, settings.showsMultiples());
    new SirThresholds(results, settings, masterEquations).add(series);
    SirFigures.addTo(results, series, settings);
    ScalingResults.addTo(results, series, settings);
    TimeCourses.addTo(results, scans, series, settings);
    RankedNodes.addTo(results, scans, settings);
    return results.build();
  }
}
