package endemic.studies.sir.scan;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.model.CompartmentModel;
import endemic.model.Model;
import endemic.studies.outbreak.OutbreakRuns;
import endemic.studies.outbreak.Outbreaks;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import endemic.study.toolkit.TrialRounds;
import endemic.study.toolkit.TrialSeries;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The work on one network under one seeding: pilots that choose the grid, the scan, the time
 * courses and the ranking of the nodes.
 */
public record SeedingPlan(
    SirSettings settings, NetworkProfile network, RateSurvey rates, Seeding seeding) {
  /** {@code sir.trials = auto} gives up here on a peak that does not show. */
  private static final int MOST_TRIALS_UNCLEAR = 5_000;

  private static final double SHARE_OF_PILOTS = 0.08;
  private static final double SHARE_OF_COURSES = 0.2;
  private static final double SHARE_OF_RANKING = 0.3;

  /** Empty until the scan has trials. */
  public Optional<SeedingFindings> estimate(Records records) {
    double[] lambdas = lambdas(records);
    return series(lambdas)
        .collect(settings.trials().orElse(TrialRounds.MOST_TRIALS), records)
        .map(all -> evaluate(all, lambdas.length, records));
  }

  /** The next round, given the findings of all seedings. */
  public Round plan(List<SeedingFindings> all, Records records) {
    Optional<SeedingFindings> found =
        all.stream().filter(scan -> scan.seeding().equals(seeding)).findAny();
    double beforeRanking = settings.ranksNodes() ? 1 - SHARE_OF_RANKING : 1;
    double beforeCourses =
        beforeRanking * (settings.courseLambdas().length > 0 ? 1 - SHARE_OF_COURSES : 1);
    boolean needsPilots = settings.lambdas().length == 0 && found.isEmpty();
    return (needsPilots ? pilots().plan(records) : Round.END)
        .within(0, SHARE_OF_PILOTS)
        .then(() -> planScan(found, records).within(0, beforeCourses))
        .then(() -> planCourses(records).within(beforeCourses, beforeRanking))
        .then(() -> Round.of(ranking(found.orElseThrow().threshold()).stream(), 1));
  }

  private GridPilots pilots() {
    return new GridPilots(network, seeding, new AutoGrid(rates, settings.model().period()));
  }

  private double[] lambdas(Records records) {
    return settings.lambdas().length > 0 ? settings.lambdas() : pilots().grid(records);
  }

  /** Whether the seeds percolate by themselves shows at λ = 0, which costs next to nothing. */
  private TrialSeries series(double[] lambdas) {
    return SirTrials.scan(
        network,
        seeding,
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(lambdas)).distinct().toArray());
  }

  private Round planScan(Optional<SeedingFindings> found, Records records) {
    TrialSeries series = series(lambdas(records));
    if (settings.trials().isPresent()) {
      return TrialRounds.upTo(settings.trials().getAsInt(), series, records);
    }
    int done = found.map(SeedingFindings::trials).orElse(0);
    double needed =
        found.stream()
            .flatMap(scan -> scan.peaks().stream())
            .mapToDouble(peak -> needed(peak, done))
            .max()
            .orElse(0);
    return TrialRounds.towards(needed, done, series);
  }

  private double needed(TransitionPeak peak, int trials) {
    return switch (peak.status()) {
      case FOUND -> TrialRounds.needed(trials, peak.lambda(), settings.targetError());
      case UNCLEAR -> MOST_TRIALS_UNCLEAR;
      default -> 0;
    };
  }

  /** The last so many points are those that were asked for. */
  private SeedingFindings evaluate(TrialSums all, int points, Records records) {
    TrialSums curves = all.part(all.points() - points, all.points());
    TrialMeans atZero = all.part(0, 1).means();
    int trials = (int) atZero.trials();
    Function<Transition, TransitionPeak> peak =
        transition -> qualified(TransitionPeak.find(transition, curves, atZero, network), trials);
    List<TransitionPeak> peaks = Transition.of(seeding).stream().map(peak).toList();
    Estimate threshold = (seeds() == 1 ? peak.apply(Transition.OUTBREAK) : peaks.get(0)).lambda();
    return new SeedingFindings(
        network,
        seeding,
        trials,
        curves,
        peaks,
        threshold,
        SirPrediction.of(network, settings.model(), rates, seeding),
        Arrays.stream(settings.courseLambdas())
            .boxed()
            .flatMap(lambda -> collectCourse(lambda, records).stream())
            .toList(),
        RankingTrials.of(network, ranking(threshold), records));
  }

  private int seeds() {
    return seeding.count(network.nodes());
  }

  private TransitionPeak qualified(TransitionPeak peak, int trials) {
    if (peak.transition() == Transition.REMOVED && seeds() == 1) {
      String note =
          "a single seed makes only one R component; for its threshold set sir.seed-count = 1";
      return TransitionPeak.outside(peak.transition(), note);
    }
    boolean exhausted = settings.trials().isEmpty() && trials >= TrialRounds.MOST_TRIALS;
    return exhausted && needed(peak, trials) > trials
        ? peak.withNote(
            "target-error is not met after "
                + Formats.count(trials, "trial")
                + "; ask for more with sir.trials")
        : peak;
  }

  /** Where there is no λ to rank at, there are no tasks. */
  private List<Task> ranking(Estimate threshold) {
    double lambda = settings.rankingLambda().orElse(threshold.value());
    int trials = settings.rankingTrials().orElse(RankingTrials.automatic(network.nodes()));
    return settings.ranksNodes() && Double.isFinite(lambda)
        ? RankingTrials.tasks(network, seeds(), lambda, trials)
        : List.of();
  }

  private Round planCourses(Records records) {
    List<Round> rounds = new ArrayList<>();
    for (double lambda : settings.courseLambdas()) {
      rounds.add(TrialRounds.upTo(settings.courseTrials(), course(lambda), records));
      rounds.add(TrialRounds.upTo(settings.outbreakRuns(), outbreaks(lambda), records));
    }
    return Round.together(rounds);
  }

  private Optional<SeedingFindings.Course> collectCourse(double lambda, Records records) {
    CompartmentModel disease = settings.model().compartments(Model.Family.SIR);
    Optional<Outbreaks> outbreaks =
        outbreaks(lambda).collect(settings.outbreakRuns(), network.nodes(), disease, records);
    return course(lambda)
        .collect(settings.courseTrials(), records)
        .map(curves -> new SeedingFindings.Course(lambda, curves, outbreaks));
  }

  private TrialSeries course(double lambda) {
    return SirTrials.course(network, seeding, lambda, settings.courseTimes());
  }

  private OutbreakRuns outbreaks(double lambda) {
    double[] times = settings.courseTimes();
    return new OutbreakRuns(network.id(), lambda, times[times.length - 1], times.length, seeds());
  }
}
