package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import endemic.studies.sis.setup.SearchRange;
import endemic.studies.sis.setup.SearchSettings;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first stage of a search: short chains on a ladder of λ, from below the QMF threshold up to
 * where the activity has spread. A transition shows as a steep rise of the mean number infected,
 * which a short chain measures far better than it does χ.
 */
final class RateLadder {
  /** From rung to rung, in ln λ. */
  static final double SPACING = StrictMath.log(2) / 4;

  private static final int RUNGS_PER_ROUND = 4;

  /** A chain has so many steps per infected node, or some twenty-five units of time. */
  private static final double STEPS_PER_INFECTED = 60;

  /**
   * A second rise counts if it is this much, and so many errors, steeper than the stretch between.
   */
  private static final double PROMINENCE = 0.1;

  private static final double PROMINENCE_ERRORS = 2.5;

  /** The least d ln n / d ln λ of a second rise. */
  private static final double LEAST_STEEPNESS = 2;

  private static final double NEARLY_EMPTY = 8;

  /**
   * Once a typical arc carries so many attempts in an infectious period, the ladder ends where a
   * doubling of λ raises the number infected by less than a factor.
   */
  private static final double SATURATING_ATTEMPTS = 16;

  private static final double SATURATED_GROWTH = 1.2;

  /**
   * A steep rise.
   *
   * @param x its middle, in ln λ
   * @param low the lower end of the range that belongs to it and to no other
   * @param steps a length of chains to start from
   */
  record Rise(double x, double low, double high, double steps, Kind kind) {

    enum Kind {
      /** From a nearly empty network. */
      FIRST,
      /** On top of an active state. */
      LATER,
      /** Too gentle to stand out, but looked at since all other peaks are localized. */
      SOUGHT
    }

    boolean first() {
      return kind == Kind.FIRST;
    }

    /**
     * Every other chain starts alone, unless an earlier transition has left a part active for good.
     */
    CrossingChain.Start start(int point) {
      return first() && point % 2 != 0 ? CrossingChain.Start.LONE : CrossingChain.Start.WIDE;
    }
  }

  private final Chains chains;
  private final double firstSteps;
  private final double spread;
  private final double mostSteps;
  private final double saturating;
  private final double highest;
  private final List<ChainGroup> rungs = new ArrayList<>();
  private double next;

  RateLadder(NetworkProfile network, SearchSettings settings, Chains chains) {
    this.chains = chains;
    SearchRange range = new SearchRange(network, settings.model());
    saturating = SATURATING_ATTEMPTS * range.edgeUnit();
    highest = StrictMath.log(range.highest());
    firstSteps = 10_000 + 50 * Math.sqrt(network.largestComponent());
    double nodes = range.capacity();
    // The variance of n at a transition is of order N, so beyond 20√N it makes no χ of order √N.
    spread = nodes * Math.max(0.01, Math.min(0.75, 20 / Math.sqrt(nodes)));
    mostSteps = Math.min(settings.mostSteps(), firstSteps + 2000 * spread);
    // A random shift keeps the rungs from favouring any answer.
    double shift = Task.of(network.id(), "ladder", 0).stream(settings.seed()).nextDouble();
    next = range.logLowerBound() - (1 + shift) * SPACING;
  }

  /** Orders more rungs or longer chains, or nothing once the ladder is complete. */
  void extend() {
    for (int i = 0; i < rungs.size(); i++) {
      ChainGroup rung = rungs.get(i);
      if (rung.mean() >= spread && i >= RUNGS_PER_ROUND) {
        rungs.subList(i + 1, rungs.size()).clear();
      } else if (isTooShort(rung)) {
        double steps = Math.max(3 * rung.steps(), 1.5 * STEPS_PER_INFECTED * rung.mean());
        rungs.set(i, chains.trial(rung.x(), steps, CrossingChain.Start.WIDE));
      }
    }
    if (!chains.isPending() && !hasSpread() && !isSaturated() && next < highest) {
      for (int i = 0; i < RUNGS_PER_ROUND; i++) {
        rungs.add(chains.trial(next, firstSteps, CrossingChain.Start.WIDE));
        next += SPACING;
      }
    }
  }

  private boolean isTooShort(ChainGroup rung) {
    return rung.steps() < mostSteps
        && (rung.steps() < STEPS_PER_INFECTED * rung.mean() || rung.isGrowing());
  }

  private boolean hasSpread() {
    return rungs.size() > RUNGS_PER_ROUND && rungs.get(rungs.size() - 1).mean() >= spread;
  }

  /** Long immunity or weak edges may keep the number infected from ever getting that far. */
  private boolean isSaturated() {
    int last = rungs.size() - 1;
    return last >= RUNGS_PER_ROUND
        && rungs.get(last).lambda() > saturating
        && rungs.get(last).mean() < SATURATED_GROWTH * rungs.get(last - RUNGS_PER_ROUND).mean();
  }

  /** The steepest rise and all others that stand out, by rising λ. */
  List<Rise> rises() {
    List<Estimate> slopes = IntStream.range(1, rungs.size()).mapToObj(this::slopeBelow).toList();
    int[] tops = IntStream.range(0, slopes.size()).filter(gap -> standsOut(slopes, gap)).toArray();
    List<Rise> rises = new ArrayList<>();
    double low = rungs.get(0).x() - SPACING;
    for (int i = 0; i < tops.length; i++) {
      double high = i + 1 < tops.length ? middle(flattest(slopes, tops[i], tops[i + 1])) : highest;
      double from = low;
      double before =
          rungs.stream().filter(rung -> rung.x() > from).findFirst().orElseThrow().mean();
      boolean first = i == 0 || before < NEARLY_EMPTY;
      double steps = Math.max(2 * firstSteps, rungs.get(tops[i]).steps());
      if (!first) {
        steps = Math.max(steps, 2 * rungs.get(tops[i] + 1).steps());
      }
      rises.add(
          new Rise(middle(tops[i]), low, high, steps, first ? Rise.Kind.FIRST : Rise.Kind.LATER));
      low = high;
    }
    return rises;
  }

  /**
   * Where the rest of the network may follow a localized peak, in a rise too gentle to stand out: a
   * few times the size of its outbreaks further up.
   */
  Optional<Rise> riseBeyond(LocatedPeak localized) {
    double low = localized.x().value() + 2.5 * localized.width();
    List<ChainGroup> above =
        rungs.stream()
            .filter(rung -> rung.x() > low && rung.mean() > 4 * localized.activeSize())
            .toList();
    return above.stream()
        .findFirst()
        .map(
            rung ->
                new Rise(
                    rung.x(), low, rung.x() + 3 * SPACING, 2000 * rung.mean(), Rise.Kind.SOUGHT));
  }

  private double middle(int gap) {
    return rungs.get(gap).x() + SPACING / 2;
  }

  /** d ln n / d ln λ. */
  private Estimate slopeBelow(int rung) {
    Estimate low = rungs.get(rung - 1).infected().mean();
    Estimate high = rungs.get(rung).infected().mean();
    return new Estimate(
            StrictMath.log(high.value() / low.value()),
            StrictMath.hypot(low.relativeError(), high.relativeError()))
        .times(1 / SPACING);
  }

  private static int flattest(List<Estimate> slopes, int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .min(Comparator.comparingDouble(gap -> slopes.get(gap).value()))
        .orElseThrow();
  }

  /** Whether a clearly flatter stretch lies between this gap and any steeper one. */
  private static boolean standsOut(List<Estimate> slopes, int gap) {
    Estimate top = slopes.get(gap);
    for (int side : new int[] {-1, 1}) {
      for (int i = gap + side; i >= 0 && i < slopes.size(); i += side) {
        Estimate other = slopes.get(i);
        double drop = top.value() - other.value();
        if (drop < 0 || (drop == 0 && side < 0)) {
          return false;
        }
        double noise =
            PROMINENCE_ERRORS * StrictMath.hypot(Math.min(top.error(), drop / 4), other.error());
        if (top.value() > LEAST_STEEPNESS && drop > Math.max(PROMINENCE * top.value(), noise)) {
          break;
        }
      }
    }
    return true;
  }
}
