package endemic.studies.sis.decay;

import endemic.model.Model;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.runs.RunSettings;
import endemic.study.toolkit.InfectionRates;
import endemic.support.Formats;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The settings of {@code sis-decay}.
 *
 * @param times 0, and then the logarithmic grid
 * @param a1 of the Griffiths decay, unless it is fitted
 * @param a2 the same
 */
record DecaySettings(
    List<Double> grid,
    double[] times,
    RunSettings runs,
    int maxRuns,
    double fitFrom,
    double a1,
    double a2,
    TheorySettings theory,
    boolean isMonotone) {
  private static final int TIME_DIGITS = 6;

  // The automatic times: in infectious periods, in durations of an infection, and of an immunity.
  private static final double FIRST_TIME = 0.1;
  private static final double FIT_FROM = 100;
  private static final double LAST_TIME = 1000;
  private static final double IMMUNITIES = 10;

  static DecaySettings of(Settings settings, Model model) {
    return new DecaySettings(
        InfectionRates.given(settings),
        times(settings, model),
        RunSettings.of(settings, 0),
        settings.integer("sis.decay.max-runs", 1, Integer.MAX_VALUE),
        settings
            .numberOrAuto("sis.decay.fit-from", AllowedRange.NON_NEGATIVE)
            .orElse(RunSettings.rounded(FIT_FROM * model.infectionTime())),
        settings.number("theory.lee-shim-noh.a1", AllowedRange.POSITIVE),
        settings.number("theory.lee-shim-noh.a2", AllowedRange.POSITIVE),
        TheorySettings.beside(settings),
        model.isMonotone());
  }

  private static double[] times(Settings settings, Model model) {
    AllowedRange time = AllowedRange.between(1e-9, 1e15);
    double first =
        settings
            .numberOrAuto("sis.decay.first-time", time)
            .orElse(RunSettings.rounded(FIRST_TIME / model.recoveryRate()));
    double span = Math.max(LAST_TIME * model.infectionTime(), IMMUNITIES * model.immuneTime());
    double last =
        settings.numberOrAuto("sis.decay.last-time", time).orElse(RunSettings.rounded(span));
    double perDecade = settings.integer("sis.decay.points-per-decade", 1, 1000);
    if (last < first) {
      throw settings.invalid(
          "sis.decay.last-time",
          "is before sis.decay.first-time = "
              + Formats.cell(first)
              + "; raise the one or lower the other");
    }
    DoubleStream grid =
        IntStream.iterate(0, i -> i + 1)
            .mapToDouble(
                i ->
                    Double.parseDouble(
                        Formats.significant(
                            first * StrictMath.pow(10, i / perDecade), TIME_DIGITS)))
            .takeWhile(t -> t < last);
    return Stream.of(DoubleStream.of(0), grid, DoubleStream.of(last))
        .flatMapToDouble(part -> part)
        .toArray();
  }
}
