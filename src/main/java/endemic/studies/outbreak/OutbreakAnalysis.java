package endemic.studies.outbreak;

import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import endemic.study.toolkit.TrialRounds;
import endemic.support.Formats;
import endemic.theory.meanfield.ReproductionNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The work on one network: R₀ for each λ or λ for each R₀, pilot runs that tell how long outbreaks
 * last, and the runs.
 */
record OutbreakAnalysis(OutbreakSettings settings, NetworkProfile network) {
  /** An automatic duration outlasts this percentage of the major outbreaks among so many runs. */
  private static final double OUTLASTED = 90;

  private static final int PILOT_RUNS = 120;

  /** A rate as the user gave it, with its λ and its R₀. */
  private record Rate(String name, double lambda, double r0) {}

  Round plan(Records records) {
    Stream<Task> missing =
        settings.rates().stream()
            .filter(given -> rate(given, records).isEmpty())
            .map(this::conversion);
    OptionalDouble duration = duration(records);
    Function<Rate, Round> runs =
        rate ->
            duration.isPresent()
                ? TrialRounds.upTo(settings.runs(), runs(rate, duration.getAsDouble()), records)
                : TrialRounds.upTo(pilotRuns(), pilots(rate), records).within(0, 0.1);
    return Round.of(missing, 0)
        .then(() -> Round.together(rates(records).stream().map(runs).toList()));
  }

  List<RateFindings> estimate(Records records) {
    List<RateFindings> found = new ArrayList<>();
    OptionalDouble duration = duration(records);
    for (Rate rate : duration.isPresent() ? rates(records) : List.<Rate>of()) {
      collect(runs(rate, duration.getAsDouble()), settings.runs(), records)
          .ifPresent(all -> found.add(new RateFindings(network, all, rate.r0, rate.name)));
    }
    return found;
  }

  /** Its parameters are λ and R₀, with −1 for the one that is not given. Its record has both. */
  private Task conversion(double given) {
    double[] both = settings.byR0() ? new double[] {-1, given} : new double[] {given, -1};
    return Task.of(network.id(), "reproduction-number", 0, both);
  }

  /** Empty until its conversion is done. */
  private Optional<Rate> rate(double given, Records records) {
    String name = (settings.byR0() ? "R_0 = " : "λ = ") + Formats.significant(given, 6);
    return ReproductionNumber.isDefined(settings.scenario())
        ? records.first(conversion(given)).map(both -> new Rate(name, both[0], both[1]))
        : Optional.of(new Rate(name, given, Double.NaN));
  }

  private List<Rate> rates(Records records) {
    return settings.rates().stream().flatMap(given -> rate(given, records).stream()).toList();
  }

  private OutbreakRuns runs(Rate rate, double duration) {
    return new OutbreakRuns(network.id(), rate.lambda, duration, settings.points(), 0);
  }

  private OutbreakRuns pilots(Rate rate) {
    return new OutbreakRuns(network.id(), rate.lambda, 0, 0, 0);
  }

  private int pilotRuns() {
    return Math.min(settings.runs(), PILOT_RUNS);
  }

  private Optional<Outbreaks> collect(OutbreakRuns runs, int count, Records records) {
    return runs.collect(count, network.nodes(), settings.scenario().disease(), records);
  }

  /**
   * That of the settings, else that of the runs so far, else the one that the pilot runs suggest
   * once they are done.
   */
  private OptionalDouble duration(Records records) {
    DoubleStream used =
        records
            .tasks(OutbreakRuns.KIND)
            .map(OutbreakRuns.Block::of)
            .filter(block -> block.points() > 0)
            .mapToDouble(OutbreakRuns.Block::duration);
    OptionalDouble known = DoubleStream.concat(settings.duration().stream(), used).findFirst();
    if (known.isPresent()) {
      return known;
    }
    double[] spans =
        rates(records).stream()
            .flatMap(rate -> collect(pilots(rate), pilotRuns(), records).stream())
            .filter(pilot -> pilot.runs().size() == pilotRuns())
            .mapToDouble(this::span)
            .toArray();
    return spans.length < settings.rates().size()
        ? OptionalDouble.empty()
        : OptionalDouble.of(OutbreakSettings.roundedUp(StatUtils.max(spans)));
  }

  private double span(Outbreaks pilot) {
    double[] major =
        pilot.runs().stream().filter(pilot::isMajor).mapToDouble(RunBlock.Run::duration).toArray();
    double longest = pilot.runs().stream().mapToDouble(RunBlock.Run::duration).max().orElseThrow();
    double span = major.length > 0 ? StatUtils.percentile(major, OUTLASTED) : longest;
    return Math.max(settings.model().infectionTime(), span);
  }
}
