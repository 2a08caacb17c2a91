package endemic.studies.sir;

import endemic.model.Model;
import endemic.studies.outbreak.OutbreakRuns;
import endemic.studies.sir.scan.GridPilots;
import endemic.studies.sir.scan.RankingTrials;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.SirTrials;
import endemic.study.LedgerSize;
import endemic.study.toolkit.TrialSeries;

/** The memory that the trials on one network keep: their tasks, their curves and their rows. */
final class SirMemory {
  // What the automatic grids, pilots and trials typically come to.
  private static final int AUTOMATIC_POINTS = 90;
  private static final int AUTOMATIC_TRIALS = 5000;
  private static final int PILOTS = 2;

  private static final int SCAN_COLUMNS = 23;
  private static final int COURSE_COLUMNS = 14;

  private SirMemory() {}

  static long bytes(SirSettings settings, long nodes) {
    boolean automatic = settings.lambdas().length == 0;
    int points = automatic ? AUTOMATIC_POINTS : settings.lambdas().length + 1;
    long pilots =
        automatic
            ? PILOTS
                * TrialSeries.ledgerBytes(GridPilots.trials(nodes, 1), points, SirTrials.OF_SCAN)
            : 0;
    long scan =
        series(settings.trials().orElse(AUTOMATIC_TRIALS), points, SirTrials.OF_SCAN, SCAN_COLUMNS);
    int times = settings.courseTimes().length;
    int states = settings.model().compartments(Model.Family.SIR).states().size();
    long course =
        series(settings.courseTrials(), times, states, COURSE_COLUMNS)
            + OutbreakRuns.ledgerBytes(settings.outbreakRuns(), times, states);
    long ranking = settings.ranksNodes() ? RankingTrials.ledgerBytes(nodes) : 0;
    long courses = settings.courseLambdas().length * course;
    return settings.seedings().size() * (pilots + scan + courses + ranking);
  }

  private static long series(int trials, long points, int values, int columns) {
    return TrialSeries.ledgerBytes(trials, points, values)
        + TrialSeries.sumsBytes(trials, points, values)
        + LedgerSize.ofRows(points, columns);
  }
}
