package endemic.study.sis;

import endemic.settings.Range;
import endemic.settings.Settings;
import endemic.sis.Boundary;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The settings of {@code sis-scan}; what is empty is {@code auto}.
 *
 * @param pointError the relative error of χ at which a point of a given grid is done
 * @param maxSteps the most steps that an automatic sampling time gives one chain
 */
record ScanSettings(
    Optional<List<Double>> grid,
    double targetError,
    int replicas,
    Boundary boundary,
    OptionalDouble relaxationTime,
    OptionalDouble samplingTime,
    double pointError,
    double maxSteps) {

  static ScanSettings of(Settings settings) {
    Range time = new Range("a time from 0 to 1e15", t -> t >= 0 && t <= 1e15);
    Range rate = new Range("auto, or rates from 0 to 1e6", lambda -> lambda >= 0 && lambda <= 1e6);
    return new ScanSettings(
        settings.isAuto("lambda") ? Optional.empty() : Optional.of(settings.grid("lambda", rate)),
        settings.number("target-error", Range.between(0, 1)),
        settings.integer("replicas", 1, 1_000_000),
        settings.choice("sis.boundary", Boundary.class),
        settings.numberOrAuto("sis.relaxation-time", time),
        settings.numberOrAuto("sis.sampling-time", Range.between(0, 1e15)),
        settings.number("sis.point-error", Range.between(0, 1)),
        settings.number("sis.max-steps", Range.between(1e5, 1e18)));
  }

  /**
   * Whether chains are measured out in simulated time, as the user asked, or else by their cost.
   */
  boolean isTimed() {
    return samplingTime.isPresent();
  }
}
