package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Single chains at five evenly spaced λ, and what they show without a fit.
 *
 * @param points by rising λ
 */
record TrialWindow(List<ChainGroup> points) {
  /** The points on each side of the centre. */
  static final int SIDE = 2;

  /** A chain with so many independent samples has shown its typical states. */
  private static final double MIXED_SAMPLES = 8;

  /** A χ under this share of the highest lies well off the top. */
  private static final double TOP_SHARE = 0.6;

  /** At a peak χ is no more than a few times the mean. */
  private static final double RARE_OUTBREAKS = 8;

  /**
   * At a distance ε below a narrow peak χ is about 1/ε or more. Below this/ε, it is no such peak.
   */
  private static final double LEAST_DIVERGENCE = 0.05;

  /** Across such a peak the mean grows by far more than this factor. */
  private static final double LEAST_RISE = 3;

  ChainGroup first() {
    return points.get(0);
  }

  ChainGroup middle() {
    return points.get(SIDE);
  }

  ChainGroup last() {
    return points.get(2 * SIDE);
  }

  ChainGroup lastButOne() {
    return points.get(2 * SIDE - 1);
  }

  /** The point with the largest χ. */
  ChainGroup highest() {
    return Collections.max(points, Comparator.comparingDouble(ChainGroup::chi));
  }

  static boolean isMixed(ChainGroup point) {
    return point.infected().effectiveSamples() >= MIXED_SAMPLES && !point.isGrowing();
  }

  boolean isAllMixed() {
    return points.stream().allMatch(TrialWindow::isMixed);
  }

  /** Whether χ at one point stands far above that at all others. */
  boolean isSpike() {
    return pointsOnTop() == 1;
  }

  boolean isFlat() {
    return pointsOnTop() == points.size();
  }

  private long pointsOnTop() {
    return points.stream().filter(point -> point.chi() > TOP_SHARE * highest().chi()).count();
  }

  /** Whether the highest χ stands three errors above both ends. */
  boolean hasClearTop() {
    Estimate top = highest().infected().dispersion();
    return Stream.of(first(), last())
        .map(end -> end.infected().dispersion())
        .allMatch(
            end -> top.value() - end.value() > 3 * StrictMath.hypot(top.error(), end.error()));
  }

  /** The index of the point below the largest rise of the mean. */
  private int belowJump() {
    return IntStream.range(0, 2 * SIDE)
        .boxed()
        .max(Comparator.comparingDouble(this::ratioAbove))
        .orElseThrow();
  }

  /** The point so many places before the last one below the jump, or else the first. */
  ChainGroup justBelowJump(int places) {
    return points.get(Math.max(0, belowJump() - places));
  }

  double chiBelowJump() {
    return Math.max(justBelowJump(0).chi(), justBelowJump(1).chi());
  }

  /** Whether the jump is that of a narrow peak, and longer chains are unlikely to move it. */
  boolean hasFirmJump() {
    double spacing = (last().x() - first().x()) / (2 * SIDE);
    return isOrdered()
        && chiBelowJump() * spacing > LEAST_DIVERGENCE
        && (isMixed(justBelowJump(0)) || isMixed(justBelowJump(1)));
  }

  boolean hasTwoPointsEachSideOfJump() {
    return belowJump() > 0 && belowJump() + 2 <= 2 * SIDE;
  }

  /** The largest ratio of neighbouring means. */
  double jump() {
    return ratioAbove(belowJump());
  }

  private double ratioAbove(int point) {
    return points.get(point + 1).mean() / points.get(point).mean();
  }

  /**
   * The width in ln λ of a peak at the jump. At a distance ε below it outbreaks have a size A/ε, at
   * ε above it Bε nodes are infected, and the peak lies where the two are alike: at ε = √(A/B).
   */
  double likelyWidth() {
    ChainGroup low = justBelowJump(1);
    ChainGroup high = points.get(Math.min(2 * SIDE, belowJump() + 2));
    return (high.x() - low.x()) / 2 * Math.sqrt((low.chi() + low.mean()) / high.mean());
  }

  /** Whether all chains are nearly empty between rare outbreaks. */
  boolean isBelowPeak() {
    return points.stream().allMatch(point -> point.chi() > RARE_OUTBREAKS * point.mean());
  }

  /** Whether the window covers too little of a rise from the empty state to show its peak. */
  boolean isNarrow() {
    return last().mean() < LEAST_RISE * first().mean();
  }

  /** Whether all means below the jump are low, and all above it high. */
  boolean isOrdered() {
    int below = belowJump();
    double between = Math.sqrt(points.get(below).mean() * points.get(below + 1).mean());
    return IntStream.range(0, points.size())
        .allMatch(i -> (points.get(i).mean() > between) == (i > below));
  }

  /**
   * How high χ may be here. Chains that have not mixed may hide a peak: a mixture of states with
   * means a and b adds up to (√b − √a)² to their own χ.
   */
  double possibleHeight() {
    if (isAllMixed()) {
      return highest().chi();
    }
    DoubleSummaryStatistics means =
        points.stream().mapToDouble(ChainGroup::mean).summaryStatistics();
    double gap = Math.sqrt(means.getMax()) - Math.sqrt(means.getMin());
    return gap * gap + points.stream().mapToDouble(ChainGroup::chi).min().orElseThrow();
  }
}
