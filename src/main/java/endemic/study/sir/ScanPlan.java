package endemic.study.sir;

import endemic.stats.Estimate;
import endemic.study.Measurements;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.support.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the rounds of one seeding on one network: pilots that choose the grid, then the trials. */
final class ScanPlan {
  /** {@code sir.trials = auto} starts with so many. */
  private static final int FIRST_TRIALS = 210;

  /** It gives up on a target here, */
  private static final int MOST_TRIALS = 100_000;

  /** and on a peak that does not show here. */
  private static final int MOST_TRIALS_UNCLEAR = 5_000;

  private static final int MOST_PILOTS = 4;
  private static final int GROWTH = 4;
  private static final int FEWEST_EARLY_TRIALS = 20;

  private final SirSettings settings;
  private final NetworkProfile network;
  private final Seeding seeding;
  private SirTrials series;
  private int ordered;
  private int expected;
  private int pilots;
  private @Nullable SeedingFindings scan;

  ScanPlan(SirSettings settings, NetworkProfile network, Seeding seeding) {
    this.settings = settings;
    this.network = network;
    this.seeding = seeding;
    expected = settings.trials().orElse(GROWTH * FIRST_TRIALS);
    if (settings.lambdas().length == 0) {
      series = series(SirTrials.PILOT, AutoGrid.wide(network.degrees()));
      ordered = pilotTrials(network.nodes(), seeding.count(network.nodes()));
    } else {
      // Whether the seeds percolate by themselves shows at λ = 0, which costs next to nothing.
      DoubleStream grid =
          DoubleStream.concat(DoubleStream.of(0), Arrays.stream(settings.lambdas()));
      series = series(SirTrials.SCAN, grid.distinct().toArray());
      ordered = firstTrials();
    }
  }

  /** The orders of the coming round; none once the scan is complete. */
  List<Order> orders() {
    return series.orders(ordered);
  }

  /** The share of the work that is done after the coming round. */
  double progress() {
    return isPilot()
        ? 0.02 * (pilots + 1)
        : ordered == 0 ? 1 : Math.min(1, 0.08 + 0.92 * ordered / expected);
  }

  Optional<SeedingFindings> scan() {
    return Optional.ofNullable(scan);
  }

  /** Takes in the round that held the {@link #orders}. */
  void accept(Measurements round) {
    if (ordered == 0) {
      return;
    }
    TrialSums curves = series.collect(ordered, round);
    if (isPilot()) {
      refine(curves);
    } else {
      SeedingFindings latest = evaluate(curves);
      scan = latest;
      ordered =
          settings.trials().isPresent()
              ? towards(expected, ordered)
              : towardsTarget(latest.peaks());
    }
  }

  private boolean isPilot() {
    return series.kind().equals(SirTrials.PILOT);
  }

  private SirTrials series(String kind, double[] grid) {
    return new SirTrials(network.id(), kind, seeding.count(network.nodes()), 0, grid);
  }

  /** More for a small network, and for a few seeds, whose epidemics often die out. */
  static int pilotTrials(long nodes, int seeds) {
    int trials = (int) Math.max(15, Math.min(500, 1_000_000 / Math.max(1, nodes)));
    return SirTrials.wholeBlocks(trials + 200 / seeds);
  }

  private void refine(TrialSums pilot) {
    List<Transition> transitions = Transition.of(seeding);
    boolean done = ++pilots == MOST_PILOTS || (pilots > 1 && AutoGrid.resolves(pilot, transitions));
    series = series(done ? SirTrials.SCAN : SirTrials.PILOT, AutoGrid.focused(pilot, transitions));
    ordered = done ? firstTrials() : ordered;
  }

  private int firstTrials() {
    return settings.trials().isPresent() ? towards(expected, 0) : FIRST_TRIALS;
  }

  /** A sixteenth of a fixed number of trials, then a quarter, then all; then 0. */
  private static int towards(int trials, int done) {
    return IntStream.of(
            SirTrials.wholeBlocks(trials / GROWTH / GROWTH),
            SirTrials.wholeBlocks(trials / GROWTH),
            trials)
        .filter(count -> count > done && (count >= FEWEST_EARLY_TRIALS || count == trials))
        .findFirst()
        .orElse(0);
  }

  private int towardsTarget(List<TransitionPeak> peaks) {
    expected =
        (int) Math.min(MOST_TRIALS, peaks.stream().mapToDouble(this::trialsNeeded).max().orElse(0));
    int next = SirTrials.wholeBlocks(Math.min(expected, GROWTH * ordered));
    return next > ordered ? next : 0;
  }

  private double trialsNeeded(TransitionPeak peak) {
    if (missesTarget(peak)) {
      double excess = peak.lambda().relativeError() / settings.targetError();
      return ordered * Math.max(1.5, 1.2 * excess * excess);
    }
    return peak.status() == TransitionPeak.Status.UNCLEAR ? MOST_TRIALS_UNCLEAR : 0;
  }

  private boolean missesTarget(TransitionPeak peak) {
    return peak.status() == TransitionPeak.Status.FOUND
        && peak.lambda().relativeError() > settings.targetError();
  }

  private SeedingFindings evaluate(TrialSums all) {
    int hidden = settings.lambdas().length == 0 ? 0 : all.points() - settings.lambdas().length;
    TrialSums curves = all.part(hidden, all.points());
    TrialMeans atZero = all.part(0, 1).means();
    List<TransitionPeak> peaks =
        Transition.of(seeding).stream()
            .map(transition -> qualified(TransitionPeak.find(transition, curves, atZero, network)))
            .toList();
    SirPrediction theory =
        scan == null ? SirPrediction.of(network.degrees(), seeding, curves.grid()) : scan.theory();
    return new SeedingFindings(network, seeding, ordered, curves, peaks, theory, List.of());
  }

  private TransitionPeak qualified(TransitionPeak peak) {
    if (peak.transition() == Transition.REMOVED && series.seeds() == 1) {
      String note =
          "a single seed makes only one R component; for its threshold set sir.seed-count = 1";
      return new TransitionPeak(
          peak.transition(), TransitionPeak.Status.OUTSIDE, Estimate.UNKNOWN, note);
    }
    boolean exhausted =
        settings.trials().isEmpty() && ordered >= SirTrials.wholeBlocks(MOST_TRIALS);
    return exhausted && missesTarget(peak)
        ? peak.withNote(
            "target-error is not met after "
                + Formats.count(ordered, "trial")
                + "; ask for more with sir.trials")
        : peak;
  }
}
