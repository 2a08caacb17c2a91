package endemic.studies.sis.setup;

import endemic.engine.sis.Boundary;
import endemic.model.Model;
import endemic.network.Realizations;
import endemic.settings.AllowedRange;
import endemic.settings.Choices;
import endemic.settings.Settings;
import endemic.studies.sis.observe.Observable;
import endemic.study.Replicas;
import endemic.study.toolkit.InfectionRates;
import endemic.study.toolkit.ThresholdMultiple;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The settings of {@code sis-scan}; what is empty is {@code auto}.
 *
 * @param showsMultiples whether given rates are also told over the threshold
 * @param samplingTime in durations of an infection, in which timed chains are measured out
 * @param pointError the relative error of χ at which a point of a given grid is done
 * @param maxSteps the most steps that an automatic sampling time gives one chain
 * @param thresholdShare the length of the chains that observe at the threshold, as a share of those
 *     nearest to it
 */
public record ScanSettings(
    long seed,
    Model model,
    Optional<List<Double>> grid,
    boolean showsMultiples,
    double targetError,
    OptionalInt replicas,
    Boundary boundary,
    OptionalDouble relaxationTime,
    OptionalDouble samplingTime,
    double pointError,
    double maxSteps,
    Set<Observable> observables,
    double thresholdShare,
    boolean ranksNodes) {

  public static ScanSettings of(Settings settings, Model model) {
    AllowedRange time = new AllowedRange("a time from 0 to 1e15", t -> t >= 0 && t <= 1e15);
    Boundary boundary = settings.choice("sis.boundary", Boundary.class);
    if (!boundary.suits(model)) {
      throw settings.invalid(
          "sis.boundary",
          "stored-states needs model.infectious-period.type = exponential: with another period there may be no law conditioned on survival to converge to. Use reflecting, hub-reactivation or pinned-hub");
    }
    return new ScanSettings(
        settings.longInteger("seed"),
        model,
        InfectionRates.gridOrAuto(settings),
        ThresholdMultiple.isShown(settings),
        Realizations.targetError(settings),
        Replicas.of(settings),
        boundary,
        settings.numberOrAuto("sis.relaxation-time", time),
        settings.numberOrAuto("sis.sampling-time", AllowedRange.between(0, 1e15)).stream()
            .map(given -> inInfections(given, model))
            .findAny(),
        settings.number("sis.point-error", AllowedRange.between(0, 1)),
        settings.number("sis.max-steps", AllowedRange.between(1e5, 1e18)),
        Choices.of(settings, "sis.observe", Observable.class),
        settings.number("sis.threshold-sampling", AllowedRange.between(0, 1e6)),
        settings.flag("rank-nodes"));
  }

  /** A time in durations of an infection. Rounding keeps a round time on its mark. */
  public static double inInfections(double time, Model model) {
    double unit = model.infectionTime();
    return unit == 1 ? time : Double.parseDouble(Formats.significant(time / unit, 12));
  }

  /** Whether a search pools its chains over λ, which one with a given sampling time cannot. */
  public boolean isPooled() {
    return grid.isEmpty() && !isTimed();
  }

  /** Whether such a search is made, or may follow the given rates. */
  public boolean searches() {
    return isPooled() || (showsMultiples && !isTimed());
  }

  /** The chains that a point starts with, and that {@code sis.max-steps} is meant for. */
  public int usualReplicas() {
    return replicas.orElse(Replicas.USUAL);
  }

  public SearchSettings search() {
    return new SearchSettings(
        seed,
        model,
        boundary,
        targetError,
        replicas,
        relaxationTime.orElse(model.settlingTime()),
        maxSteps * usualReplicas());
  }

  /**
   * Whether chains are measured out in simulated time, as the user asked, or else by their cost.
   */
  public boolean isTimed() {
    return samplingTime.isPresent();
  }
}
