package endemic.studies.sir.scan;

import endemic.model.Model;
import endemic.network.Realizations;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.studies.outbreak.OutbreakRuns;
import endemic.study.ModelSettings;
import endemic.study.toolkit.ThresholdMultiple;
import endemic.support.Formats;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The checked settings of the study.
 *
 * @param lambdas empty for {@code auto}
 * @param showsMultiples whether given rates are also told over the threshold
 * @param trials empty for {@code auto}
 * @param courseLambdas the rates of the time courses; often none
 * @param rankingLambda empty for {@code auto}, as is {@code rankingTrials}
 */
public record SirSettings(
    Model model,
    List<Seeding> seedings,
    double[] lambdas,
    boolean showsMultiples,
    OptionalInt trials,
    double targetError,
    OptionalDouble criticalPsi,
    OptionalDouble criticalBeta,
    double[] courseLambdas,
    double[] courseTimes,
    int courseTrials,
    boolean ranksNodes,
    OptionalDouble rankingLambda,
    OptionalInt rankingTrials) {
  private static final String TRIALS = "sir.trials";
  private static final String PSI = "sir.critical-psi";
  private static final String BETA = "sir.critical-beta";
  private static final String COURSE_LAMBDA = "sir.time-course.lambda";
  private static final String COURSE_DURATION = "sir.time-course.duration";
  private static final String COURSE_POINTS = "sir.time-course.points";
  private static final String COURSE_TRIALS = "sir.time-course.trials";
  private static final String RANK = "rank-nodes";
  private static final String RANKING_LAMBDA = "sir.ranking-lambda";
  private static final String RANKING_TRIALS = "sir.ranking-trials";
  private static final String WANING = "model.waning-rate";
  private static final int MAX_TRIALS = 1_000_000_000;
  private static final int MAX_POINTS = 10_000;
  private static final int MOST_OUTBREAKS = 300;

  /** An automatic time course lasts so many mean latent and infectious periods. */
  private static final double COURSE_ILLNESSES = 20;

  /** Of all that the records depend on, only the labels of seeds are not a parameter of a task. */
  public static final Set<String> ADJUSTABLE =
      Set.of(
          Seeding.FRACTION,
          Seeding.COUNT,
          Seeding.DEFAULT_FRACTION,
          TRIALS,
          PSI,
          BETA,
          COURSE_LAMBDA,
          COURSE_DURATION,
          COURSE_POINTS,
          COURSE_TRIALS,
          RANK,
          RANKING_LAMBDA,
          RANKING_TRIALS);

  public static SirSettings of(Settings settings) {
    if (settings.isSet(WANING)) {
      throw settings.invalid(
          WANING,
          "has no meaning in sir-scan, whose immunity lasts for ever; remove it, or set study = sis-scan for SIRS");
    }
    ModelSettings.requireBuiltIn(settings, "set study = outbreak");
    Model model = ModelSettings.read(settings);
    return new SirSettings(
        model,
        Seeding.read(settings),
        settings.isAuto("lambda") ? new double[0] : grid(settings, "lambda"),
        ThresholdMultiple.isShown(settings),
        trials(settings, TRIALS),
        Realizations.targetError(settings),
        settings.numberOrAuto(PSI, AllowedRange.between(0, 1)),
        settings.numberOrAuto(BETA, AllowedRange.POSITIVE),
        settings.isSet(COURSE_LAMBDA) ? grid(settings, COURSE_LAMBDA) : new double[0],
        times(settings, model),
        settings.integer(COURSE_TRIALS, 1, MAX_TRIALS),
        settings.flag(RANK),
        settings.numberOrAuto(RANKING_LAMBDA, AllowedRange.NON_NEGATIVE),
        trials(settings, RANKING_TRIALS));
  }

  /** The single outbreaks that are run beside a time course, for its figure. */
  public int outbreakRuns() {
    return Math.min(courseTrials, MOST_OUTBREAKS);
  }

  private static OptionalInt trials(Settings settings, String key) {
    return settings.numberOrAuto(key, AllowedRange.whole(1, MAX_TRIALS)).stream()
        .mapToInt(x -> (int) x)
        .findAny();
  }

  private static double[] times(Settings settings, Model model) {
    double duration =
        settings
            .numberOrAuto(COURSE_DURATION, AllowedRange.POSITIVE)
            .orElse(COURSE_ILLNESSES * model.infectionTime());
    return OutbreakRuns.times(duration, settings.integer(COURSE_POINTS, 2, MAX_POINTS));
  }

  private static double[] grid(Settings settings, String key) {
    List<Double> values = settings.grid(key, AllowedRange.NON_NEGATIVE);
    if (values.size() > MAX_POINTS) {
      String count = Formats.count(values.size(), "value");
      throw settings.invalid(key, "has " + count + "; give at most " + Formats.count(MAX_POINTS));
    }
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
