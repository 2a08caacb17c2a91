package endemic.studies.sis;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.search.BoundaryChoice;
import endemic.studies.sis.search.SurveyCurve;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.Round;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the scan of one network has found.
 *
 * @param choice empty if no survey was needed
 * @param measured the rows of {@code thresholds.csv} that are simulated, {@code lambda_c} first
 * @param points by rising λ. Those of a search are worked out when they are asked for.
 * @param lacking the orders that would complete these findings
 */
record ScanFindings(
    NetworkProfile network,
    Optional<Boundary> boundary,
    Optional<BoundaryChoice> choice,
    Optional<ThresholdSearch> search,
    Supplier<List<MeasuredPoint>> points,
    List<Threshold> measured,
    PredictedValues predicted,
    AtThreshold atThreshold,
    Round lacking)
    implements NetworkFindings {

  Estimate threshold() {
    return measured.get(0).value();
  }

  List<Threshold> thresholds() {
    return Stream.concat(measured.stream(), predicted.thresholds().stream()).toList();
  }

  /**
   * For a mean or a limit over networks of which some have imported cases: only what the survey
   * gives with them, if this one has not.
   */
  List<Threshold> thresholdsWithImports() {
    if (boundary.equals(Optional.of(Boundary.IMPORTED_CASES))) {
      return thresholds();
    }
    Threshold rough =
        measured(
            "lambda_c",
            choice.map(BoundaryChoice::thresholdWithImports).orElse(Estimate.UNKNOWN),
            "");
    return Stream.concat(Stream.of(rough), thresholds().stream().skip(1)).toList();
  }

  SurveyCurve survey() {
    return search.map(ThresholdSearch::curve).orElse(new SurveyCurve(List.of(), 0));
  }

  String boundaryName() {
    return boundary.map(Settings::word).orElse("");
  }
}
