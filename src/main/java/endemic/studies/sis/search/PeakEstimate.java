package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.estimate.FittedPeak;
import endemic.estimate.MomentFit;
import endemic.estimate.PeakFrame;
import endemic.estimate.ResponseCurve;
import endemic.estimate.levels.LevelFit;
import endemic.studies.sis.points.ReplicaSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * What the chains on one peak show of it. Once they have switched often between outbreaks and
 * quiet, χ itself is known at each rate, and a {@link MomentFit} goes through it. Until then, which
 * on a large network is to the end, a {@link LevelFit} makes more of them.
 *
 * @param frame that of the fit, or of the survey while there is none
 * @param error of the top; NaN unless the fit has a clear maximum
 * @param shortfall how many times more switches it takes before that error can be trusted
 */
public record PeakEstimate(
    PeakFrame frame, double error, double shortfall, Method method, Optional<FittedPeak> fit) {
  /** What a position and its error rest on. */
  public enum Method {
    LEVEL_CROSSINGS,
    POLYNOMIAL,
    /** The peak is narrower than the error, which is half of a range that holds it. */
    BRACKET
  }

  /** With so many switches on either side of the top, the errors of χ are nearly Gaussian. */
  private static final double SWITCHES = 40;

  /**
   * So many descents from the size of an outbreak fix the width, on which the error of level
   * crossings rests.
   */
  private static final double DESCENTS = 45;

  /**
   * A process that has descended so often and has still not switched enough hides a slow part,
   * which the levels cannot see.
   */
  private static final double MOST_DESCENTS = 10 * DESCENTS;

  /**
   * On a peak narrower than this, level crossings stay several times cheaper even once the chains
   * switch often.
   */
  private static final double NARROW = 0.025;

  /** They serve down to an error of this share of the width, below which their bias would show. */
  private static final double FINEST = 0.04;

  /**
   * Each descent places the top to about so many widths. A jackknife is often smaller by chance, so
   * this is the least error, and with few descents the width is itself uncertain.
   */
  private static final double WIDTHS_PER_DESCENT = 1.7;

  /**
   * With higher odds ⟨n⟩/χ a part of the network is active already, and n hardly moves between
   * levels.
   */
  static final double HIGHEST_ODDS = 3;

  /**
   * Chains with a smaller share of the cost have only led the way, and may remember their start.
   */
  private static final double LEAST_SHARE = 0.015;

  /** The error of a polynomial is believed once its curvature is so many errors. */
  static final double CLEAR = 2.5;

  private static final int MOST_PASSES = 8;

  /**
   * The fit starts from the frame of the chains, which have moved with the top. A peak on an active
   * state first tries the survey's, which lies between its valleys.
   */
  static PeakEstimate of(Summit rough, List<ReplicaSet> sets, double target) {
    double cost = sets.stream().mapToDouble(set -> set.stretches().cost()).sum();
    List<ReplicaSet> weighty =
        sets.stream().filter(set -> set.stretches().cost() > LEAST_SHARE * cost).toList();
    if (weighty.size() <= 2 || weighty.get(0).spec().intervals() > 0) {
      return settled(rough.frame(), rough, weighty, target);
    }
    PeakFrame own = frameOf(weighty);
    PeakEstimate first =
        settled(rough.isOnActiveState() ? rough.frame() : own, rough, weighty, target);
    if (first.error > 0 || !rough.isOnActiveState()) {
      return first;
    }
    PeakEstimate second = settled(own, rough, weighty, target);
    return second.error > 0 ? second : first;
  }

  /** The mean of their ln λ, by their cost, and twice its standard deviation. */
  private static PeakFrame frameOf(List<ReplicaSet> sets) {
    double[] x = sets.stream().mapToDouble(set -> set.spec().middle()).toArray();
    double[] costs = sets.stream().mapToDouble(set -> set.stretches().cost()).toArray();
    return new PeakFrame(
        new Mean().evaluate(x, costs), 2 * Math.sqrt(new Variance(false).evaluate(x, costs)));
  }

  /** Fits in a frame, moves the frame to the fit's top, and so on until it rests. */
  private static PeakEstimate settled(
      PeakFrame start, Summit rough, List<ReplicaSet> sets, double target) {
    PeakEstimate estimate = unmeasured(rough);
    PeakFrame frame = start;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      Optional<PeakEstimate> next = in(frame, rough, sets, target);
      if (next.isEmpty()) {
        break;
      }
      estimate = next.get();
      PeakFrame moved = estimate.frame;
      if (Math.abs(frame.u(moved.top())) + Math.abs(moved.width() / frame.width() - 1) < 0.1) {
        break;
      }
      frame = moved;
    }
    return estimate;
  }

  private static Optional<PeakEstimate> in(
      PeakFrame frame, Summit rough, List<ReplicaSet> sets, double target) {
    double shortfall = SWITCHES / Math.min(switches(frame, sets, -1), switches(frame, sets, 1));
    boolean toTheEnd = keepsToLevels(frame, target);
    if ((shortfall > 1 || toTheEnd) && !rough.isOnActiveState()) {
      Optional<PeakEstimate> byLevels =
          LevelFit.of(
                  sets.stream()
                      .filter(set -> set.hasLevels() && frame.reaches(set.spec().middle()))
                      .map(ReplicaSet::stretches)
                      .toList())
              .flatMap(
                  fit ->
                      byLevels(
                          frame, rough, fit, toTheEnd ? Double.POSITIVE_INFINITY : MOST_DESCENTS));
      if (byLevels.isPresent()) {
        return byLevels;
      }
    }
    return polynomial(frame, sets)
        .map(
            fit -> {
              double top = fit.top();
              double error = fit.error(top, CLEAR);
              return new PeakEstimate(
                  moved(frame, rough, fit, top, error),
                  error,
                  shortfall,
                  Method.POLYNOMIAL,
                  Optional.of(fit));
            });
  }

  static Optional<FittedPeak> polynomial(PeakFrame frame, List<ReplicaSet> sets) {
    boolean rough =
        sets.stream()
            .map(ReplicaSet::spec)
            .anyMatch(spec -> spec.intervals() > 0 || spec.boundary() == Boundary.STORED_STATES);
    return MomentFit.of(
        frame,
        sets.stream().map(ReplicaSet::stretches).toList(),
        rough ? MomentFit.Shape.ROUGH : MomentFit.Shape.SMOOTH);
  }

  private static Optional<PeakEstimate> byLevels(
      PeakFrame frame, Summit rough, LevelFit levels, double mostDescents) {
    FittedPeak fit = levels.peak();
    double top = fit.top();
    double descents = levels.descents(top);
    ResponseCurve.Value value = fit.curve().at(top);
    if (fit.isInside(top)
        && (descents > mostDescents || value.mean() > HIGHEST_ODDS * value.chi())) {
      return Optional.empty();
    }
    double width = Math.max(fit.width(top), fit.response(top, frame.width()));
    double least =
        WIDTHS_PER_DESCENT * width * Math.sqrt((1 + Math.min(1, DESCENTS / descents)) / descents);
    double error = Math.max(fit.error(top, 1), Math.max(least, FINEST * frame.width()));
    return Optional.of(
        new PeakEstimate(
            moved(frame, rough, fit, top, error),
            error,
            DESCENTS / descents,
            Method.LEVEL_CROSSINGS,
            Optional.of(fit)));
  }

  /**
   * Those on one side of the top. Chains on the top, like a pass over it, count half to each side.
   */
  private static double switches(PeakFrame frame, List<ReplicaSet> sets, int side) {
    return sets.stream()
        .filter(set -> Math.abs(frame.u(set.spec().middle())) < 1)
        .mapToDouble(
            set ->
                set.stretches().switches()
                    * (set.spec().intervals() > 0
                        ? 0.5
                        : Math.max(0, Math.min(1, 0.5 + 2 * side * frame.u(set.spec().middle())))))
        .sum();
  }

  /**
   * The response of ⟨n⟩ is known far sooner than the curvature of χ, and gives the width until that
   * is clear. A peak on an active state keeps the width that fits between its valleys.
   */
  private static PeakFrame moved(
      PeakFrame frame, Summit rough, FittedPeak fit, double top, double error) {
    double response = fit.response(top, frame.width());
    double width = error > 0 ? Math.max(fit.width(top), response / Math.sqrt(2)) : response;
    double gradual =
        width > 0
            ? Math.max(frame.width() / 2, Math.min(2 * frame.width(), width))
            : 2 * frame.width();
    return new PeakFrame(
        top,
        rough.isOnActiveState()
            ? Math.min(error > 0 ? gradual : frame.width(), rough.frame().width())
            : Math.min(gradual, 3 * rough.frame().width()));
  }

  /** Whether level crossings serve to the end, however often the chains switch. */
  static boolean keepsToLevels(PeakFrame frame, double target) {
    return frame.width() < NARROW && target > FINEST * frame.width();
  }

  /** Those behind a fit of level crossings. */
  double descents() {
    return DESCENTS / shortfall;
  }

  /** How many times as many it takes, at the least, to meet a target. */
  double descentsShortfall(double target) {
    return StrictMath.pow(WIDTHS_PER_DESCENT * frame.width() / target, 2) / descents();
  }

  static PeakEstimate unmeasured(Summit rough) {
    return new PeakEstimate(rough.frame(), Double.NaN, 2, Method.POLYNOMIAL, Optional.empty());
  }

  /** Of a peak that lies within an error of x. */
  static PeakEstimate bracket(double x, double error) {
    return new PeakEstimate(new PeakFrame(x, error), error, 0, Method.BRACKET, Optional.empty());
  }

  /** Unknown without a clear maximum. */
  public Estimate lambda() {
    return error > 0 ? new Estimate(frame.top(), error).exp() : Estimate.UNKNOWN;
  }

  /**
   * With an error of at least some size, which is widened as far as the switches are too few to
   * trust it.
   */
  PeakEstimate cautious(double least) {
    return new PeakEstimate(
        frame, Math.max(least, error * Math.sqrt(Math.max(1, shortfall))), shortfall, method, fit);
  }
}
