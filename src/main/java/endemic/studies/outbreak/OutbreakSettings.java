package endemic.studies.outbreak;

import endemic.model.Model;
import endemic.model.Scenario;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.study.ModelSettings;
import endemic.study.toolkit.InfectionRates;
import endemic.support.Formats;
import endemic.theory.meanfield.ReproductionNumber;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The checked settings of the study.
 *
 * @param rates the values of λ, or those of R₀ if {@code byR0}
 * @param duration of the courses; empty if pilot runs have to find it
 */
record OutbreakSettings(
    Model model,
    boolean byR0,
    List<Double> rates,
    Start start,
    int runs,
    int points,
    OptionalDouble duration) {
  static final String R0 = "model.r0";
  static final String RUNS = "outbreak.runs";
  private static final String DURATION = "outbreak.duration";

  private static final int MOST_RUNS = 10_000_000;
  private static final int MOST_POINTS = 10_000;
  private static final int MOST_RATES = 1000;

  /** A disease that may stay is followed for so many infections, or a tenth as many immunities. */
  private static final double ENDEMIC_INFECTIONS = 50;

  static OutbreakSettings of(Settings settings) {
    Model model = ModelSettings.read(settings, Model.Family.SIR).asSir();
    Scenario scenario = model.scenario().orElseThrow();
    boolean byR0 = settings.isSet(R0);
    List<Double> rates = byR0 ? reproductionNumbers(settings, model) : lambdas(settings, scenario);
    if (rates.size() > MOST_RATES) {
      String count = Formats.count(rates.size(), "value");
      throw settings.invalid(
          byR0 ? R0 : "lambda", "has " + count + "; give at most " + Formats.count(MOST_RATES));
    }
    return new OutbreakSettings(
        model,
        byR0,
        rates,
        new Start(settings, scenario),
        settings.integer(RUNS, 1, MOST_RUNS),
        settings.integer("outbreak.points", 2, MOST_POINTS),
        duration(settings, model, scenario));
  }

  Scenario scenario() {
    return model.scenario().orElseThrow();
  }

  private static List<Double> lambdas(Settings settings, Scenario scenario) {
    if (!settings.isAuto("lambda")) {
      return InfectionRates.given(settings);
    }
    if (scenario.disease().induced().anyMatch(one -> one.factor() > 0)) {
      throw settings.invalid(
          "lambda", "must be given for outbreak, as in lambda = 0.3; or set model.r0");
    }
    return List.of(0.0);
  }

  private static List<Double> reproductionNumbers(Settings settings, Model model) {
    if (!settings.isAuto("lambda")) {
      throw settings.invalid(R0, "and lambda are both set; remove one of them");
    }
    if (!ReproductionNumber.isDefined(model.scenario().orElseThrow())
        || !Double.isFinite(model.lambdaUnit())) {
      throw settings.invalid(
          R0,
          "needs a static network, and one strain that follows λ and from which all recover; set lambda instead");
    }
    return settings.grid(R0, AllowedRange.POSITIVE);
  }

  private static OptionalDouble duration(Settings settings, Model model, Scenario scenario) {
    OptionalDouble given = settings.numberOrAuto(DURATION, AllowedRange.between(0, 1e15));
    if (given.isPresent() || scenario.mustEnd()) {
      return given;
    }
    if (!scenario.disease().recovers()) {
      throw settings.invalid(
          DURATION, "must be given for a disease from which some nodes never recover");
    }
    double lastEvent =
        scenario.interventions().stream()
            .flatMapToDouble(one -> DoubleStream.of(one.start(), one.end()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double endemic = ENDEMIC_INFECTIONS * Math.max(model.infectionTime(), model.immuneTime() / 10);
    return OptionalDouble.of(roundedUp(Math.max(1.5 * lastEvent, endemic)));
  }

  /** To a time that 80 steps divide into round ones. */
  static double roundedUp(double time) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(time)));
    double factor =
        DoubleStream.of(1.2, 1.6, 2, 2.4, 3.2, 4, 6, 8, 12)
            .filter(one -> one * decade >= time)
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(Formats.significant(factor * decade, 2));
  }
}
