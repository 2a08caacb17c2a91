package endemic.studies.sis.outbreaks;

import endemic.studies.sis.predict.PredictionPlan;
import endemic.studies.sis.runs.RunPlan;
import endemic.studies.sis.runs.RunSeries;
import endemic.studies.sis.runs.RunSettings;
import endemic.study.Analysis;
import endemic.study.Records;
import endemic.study.Round;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The outbreaks on one network.
 *
 * @param planner orders more runs, or ends the study by ordering none, and returns the progress
 */
record OutbreakAnalysis(
    PredictionPlan predictions, RunSettings settings, ToDoubleFunction<RunPlan> planner)
    implements Analysis<OutbreakFindings> {
  /** Per replica, in the first round at a λ. */
  static final int FIRST_RUNS = 5;

  /** The planner of a given grid: each duration to the point error, from at least so many steps. */
  static ToDoubleFunction<RunPlan> onGrid(
      List<Double> grid, RunSettings settings, double fewestSteps) {
    return plan ->
        plan.extend(
            grid,
            lambda -> List.of(lambda),
            (double) FIRST_RUNS * settings.replicas(),
            Double.POSITIVE_INFINITY,
            lambda -> shortfall(plan.at(lambda), settings.pointError(), fewestSteps));
  }

  /** How many times too few the runs are for this relative error of their duration. */
  static double shortfall(RunSeries series, double error, double fewestSteps) {
    OutbreakCounts counts = OutbreakCounts.of(series);
    if (counts.isHopeless()) {
      return 0;
    }
    double forTrust = Math.max(counts.shortfallOfRuns(), fewestSteps / series.steps());
    return forTrust > 1 ? forTrust : counts.duration().shortfall(error);
  }

  private RunPlan runs(Records records) {
    return new RunPlan(predictions.network().id(), settings, records);
  }

  @Override
  public OutbreakFindings estimate(Records records) {
    return new OutbreakFindings(
        predictions.estimate(records),
        runs(records).measured().stream().map(OutbreakCounts::of).toList(),
        false);
  }

  @Override
  public Round plan(OutbreakFindings findings, Records records) {
    RunPlan draft = runs(records);
    double progress = planner.applyAsDouble(draft);
    return predictions.alongside(new Round(draft.orders(), progress), Stream.empty());
  }

  @Override
  public OutbreakFindings concluded(OutbreakFindings findings) {
    return new OutbreakFindings(findings.predicted(), findings.points(), true);
  }
}
