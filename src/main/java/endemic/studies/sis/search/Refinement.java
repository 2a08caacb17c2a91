package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.PeakFrame;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.studies.sis.points.PointChain;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.points.TimedSampling;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Order;
import endemic.study.Replicas;
import endemic.study.toolkit.InfectionRates;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Measures one peak with fresh chains, which follow the seed. Each round takes the {@link
 * PeakEstimate} of all chains that lie there, and puts more steps around its top.
 */
final class Refinement {
  /** The ln λ in which a peak is the only one. */
  record Range(double low, double high) {}

  /** A place in widths from the top, and its share of the steps. */
  private record Place(double u, double share) {}

  /** Level crossings, and a fit that has yet to find its top, learn about as much at any place. */
  private static final List<Place> EVEN =
      List.of(
          new Place(-1.3, 0.2), new Place(-0.67, 0.25), new Place(0, 0.25), new Place(0.67, 0.3));

  /**
   * A polynomial's top follows from the slope between two places, of which the upper is the
   * noisier. The others tell the shape.
   */
  private static final List<Place> PAIRED =
      List.of(
          new Place(-1.25, 0.06),
          new Place(-0.5, 0.27),
          new Place(0, 0.08),
          new Place(0.5, 0.53),
          new Place(1, 0.06));

  /** The rougher curves of surviving runs take more places, and none as far above the top. */
  private static final List<Place> DENSE =
      List.of(
          new Place(-1, 0.04),
          new Place(-0.67, 0.11),
          new Place(-0.33, 0.25),
          new Place(0, 0.07),
          new Place(0.33, 0.41),
          new Place(0.67, 0.12));

  /**
   * Five places leave the term u⁵ open. For an error below so many widths they move closer, which
   * shrinks its part as their fourth power.
   */
  private static final double FULL_WINDOW = 0.02;

  /** Places lie on a lattice of so many to a width, so that rounds meet their chains again. */
  private static final int LATTICE = 3;

  /** The first chains are so many burn-ins long. */
  private static final double FIRST_BURN_INS = 8;

  /** A peak whose maximum is not clear after so many times their steps is given up. */
  private static final double PATIENCE = 20_000;

  /**
   * No network gives an error of ln λ with much less than the square of this over it in flips.
   * Without imports a peak gets at least so many: a run that seems done sooner has most often
   * missed a slow part, or has a top that is low by chance.
   */
  private static final double ERROR_PER_FLIP = 10;

  /**
   * The rates of level crossings hardly depend on the level at which a chain starts, so its length
   * is ample with so many descents.
   */
  private static final double DESCENTS_PER_CHAIN = 15;

  private final Chains chains;
  private final ChainSpec.Use use;
  private final boolean timed;
  private final Boundary boundary;
  private final Summit rough;
  private final Range range;
  private final List<ReplicaSet> sets;
  private final PeakEstimate estimate;

  Refinement(Chains chains, ChainSpec.Use use, Boundary boundary, Summit rough, Range range) {
    this.chains = chains;
    this.use = use;
    timed = use.followsSeed() && chains.settings().isTimed();
    this.boundary = boundary;
    this.rough = rough;
    this.range = range;
    sets =
        chains
            .of(use, boundary)
            .filter(
                set ->
                    set.spec().middle() > range.low
                        && set.spec().middle() < range.high
                        && set.spec().isTimed() == timed)
            // Chains that another planner has left may lie anywhere.
            .filter(
                set ->
                    set.spec().kind().equals(timed ? PointChain.TIMED : PointChain.COUNTED)
                        || Math.abs(rough.frame().u(set.spec().middle())) < 3)
            .toList();
    estimate = PeakEstimate.of(rough, sets, chains.settings().targetError());
  }

  PeakEstimate estimate() {
    return estimate;
  }

  /**
   * The same to report. Until the chains have passed all checks for a target, their own error may
   * be far too small.
   */
  PeakEstimate reported(double target) {
    return timed || shortfall(target) > 1
        ? estimate.cautious(ERROR_PER_FLIP / Math.sqrt(flips()))
        : estimate;
  }

  private double flips() {
    return 2 * sets.stream().mapToDouble(set -> set.stretches().cost()).sum();
  }

  List<ReplicaSet> sets() {
    return sets;
  }

  /** The independent samples in all its chains. */
  double samples() {
    return sets.stream().mapToDouble(set -> set.stretches().samples()).sum();
  }

  /** The length of all its chains. */
  double marks() {
    return sets.stream().mapToDouble(ReplicaSet::marks).sum();
  }

  /** The same at the end, as far as can be told. */
  double expectedMarks(double target) {
    return timed
        ? marks()
        : marks() * Math.max(1, Double.isNaN(estimate.error()) ? 4 : shortfall(target));
  }

  private double first() {
    return Math.max(2 * Survey.FIRST_MARKS, FIRST_BURN_INS * PointChain.burnIn(chains.network()));
  }

  /** How many times more steps it takes to meet the target with an error that can be trusted. */
  private double shortfall(double target) {
    double forError =
        Double.isNaN(estimate.error()) ? 2 : StrictMath.pow(estimate.error() / target, 2);

    double forLength =
        boundary == Boundary.IMPORTED_CASES || !(estimate.error() > 0)
            ? 0
            : StrictMath.pow(ERROR_PER_FLIP / target, 2) / flips();
    boolean apart =
        estimate.method() == PeakEstimate.Method.POLYNOMIAL
            && sets.stream()
                .anyMatch(set -> set.marks() > marks() / 5 && set.stretches().remembersStart());
    return DoubleStream.of(forError, forLength, apart ? 1.5 : 0, Math.min(3, estimate.shortfall()))
        .max()
        .orElseThrow();
  }

  /**
   * Whether χ clearly rises at the upper end of the range, as that of surviving runs does under
   * long immunity.
   */
  private boolean risesToTheEnd() {
    return estimate
        .fit()
        .filter(
            fit ->
                !fit.isInside(fit.top()) && fit.high() > range.high - estimate.frame().width() / 2)
        .map(fit -> fit.estimate(curve -> fit.slope(curve, (fit.low() + fit.high()) / 2)))
        .filter(slope -> slope.value() > 2 * PeakEstimate.CLEAR * slope.error())
        .isPresent();
  }

  /** None once the target is met. */
  List<Order> orders(double target) {
    double shortfall = shortfall(target);
    boolean lost =
        Double.isNaN(estimate.error())
            && marks() > PATIENCE * Math.max(first(), rough.row().marks() / 32);
    if (lost || risesToTheEnd() || (shortfall <= 1 && !timed)) {
      return List.of();
    }
    // A far need is as likely to be overestimated as not, so a round stops short of it. The count
    // of descents foretells it more steadily than a jackknife does.
    double need =
        keepsToLevels()
            ? Math.min(shortfall, 1.5 * Math.max(2, estimate.descentsShortfall(target)))
            : shortfall;
    double aim = Math.max(target, estimate.error() / 2) / estimate.frame().width();
    double narrowing = aim < FULL_WINDOW ? Math.sqrt(Math.sqrt(aim / FULL_WINDOW)) : 1;
    return more(
        narrowing,
        Math.max(
            Math.max(4 * first(), isSurveyed() ? rough.row().marks() / 4 : 0),
            marks() * (Chains.growth(Math.max(Math.min(need, 1.5), need / 1.5)) - 1)));
  }

  /** Orders so many more marks around the top, at places that are closer to it by a factor. */
  List<Order> more(double narrowing, double more) {

    if (boundary == Boundary.IMPORTED_CASES && chains.settings().model().isMonotone() && !timed) {
      return grow(ChainSpec.onePass(use, snapped(-1.3, 1), snapped(1, 1), Survey.INTERVALS), more)
          .toList();
    }
    return places()
        .flatMap(
            place ->
                grow(
                    ChainSpec.of(use, boundary, InfectionRates.at(snapped(place.u, narrowing))),
                    place.share * more))
        .toList();
  }

  /**
   * Chains a whole width above the top seldom switch, and come in only when the others have done so
   * ten times as often as needed.
   */
  private Stream<Place> places() {
    boolean paired =
        estimate.method() == PeakEstimate.Method.POLYNOMIAL
            && estimate.fit().isPresent()
            && (estimate.shortfall() <= 2 || rough.isOnActiveState());
    return (!paired ? EVEN : boundary == Boundary.STORED_STATES ? DENSE : PAIRED)
        .stream().filter(place -> place.u < 1 || estimate.shortfall() < 0.1);
  }

  private Stream<Order> grow(ChainSpec spec, double more) {
    ScanSettings settings = chains.settings();
    ReplicaSet set = chains.of(use.followsSeed() ? spec.under(settings) : spec);
    if (timed) {
      double time = settings.samplingTime().orElseThrow();
      return set.order(
          settings.usualReplicas(),
          time + (settings.relaxationTime().isPresent() ? 0 : TimedSampling.relaxation(time)));
    }
    int fewest = boundary == Boundary.STORED_STATES ? Replicas.USUAL : 2;
    double total = Math.max(first(), set.marks() + more);
    return keepsToLevels()
        ? chains.grow(set, fewest, total, () -> marks() * DESCENTS_PER_CHAIN / estimate.descents())
        : chains.grow(set, fewest, total);
  }

  private boolean keepsToLevels() {
    return estimate.method() == PeakEstimate.Method.LEVEL_CROSSINGS
        && PeakEstimate.keepsToLevels(estimate.frame(), chains.settings().targetError());
  }

  /**
   * Whether the survey, which has the same boundary, still knows the peak's place better than these
   * chains do.
   */
  private boolean isSurveyed() {
    boolean moved =
        estimate.error() > 0
            ? Math.abs(rough.frame().u(estimate.frame().top())) > 0.5
            : marks() > 4 * rough.row().marks() && !rough.isOnActiveState();
    return use == ChainSpec.Use.PROOF || (boundary == Boundary.IMPORTED_CASES && !moved);
  }

  /**
   * The ln λ of the lattice that is nearest to a place, within the peak's range. The spacing
   * follows the width in doublings.
   */
  private double snapped(double u, double narrowing) {
    PeakFrame origin = rough.frame();
    PeakFrame frame = isSurveyed() ? origin : estimate.frame();
    double doublings =
        Math.rint(StrictMath.log(narrowing * frame.width() / origin.width()) / StrictMath.log(2));
    double spacing = Math.scalb(origin.width(), (int) doublings) / LATTICE;
    double x =
        origin.top() + spacing * Math.rint((frame.x(narrowing * u) - origin.top()) / spacing);
    return Math.max(range.low + spacing / 4, Math.min(range.high - spacing / 4, x));
  }
}
