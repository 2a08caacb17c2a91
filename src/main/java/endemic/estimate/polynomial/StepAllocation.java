package endemic.estimate.polynomial;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Spends steps where they tell a {@link PeakPolynomial} most about its top. That is mainly half a
 * width to either side, with twice the steps on the upper, noisier one. A few per cent go further
 * out, to learn the higher terms.
 */
public final class StepAllocation {
  /** In widths from the top. */
  private static final double LOWEST = -1.5;

  private static final double HIGHEST = 0.95;

  private static final double BEST_PLACE = 0.45;
  private static final double NEAR_TOP = 0.15;

  /** The most between neighbouring λ, in widths. */
  private static final double SPACING = 0.36;

  /** The share of all steps that is placed at a time. */
  private static final double PORTION = 0.025;

  /** With fewer at a point, its odds would be skewed and their error unreliable. */
  private static final double FEWEST_SAMPLES = 100;

  /** The variance of the logarithm of the odds, times the independent samples. */
  private static final double ODDS_VARIANCE = 4;

  /** The relative error of the width counts as this share of itself in that of the top. */
  private static final double WIDTH_WEIGHT = 0.15;

  /** The slope of the logarithm of the size at a usual top. */
  private static final double SIZE_SLOPE = 0.52;

  private final double fewestSteps;
  private final List<Double> places;

  /** The share of the time in outbreaks at the top, by which the odds count in ln χ. */
  private final double share;

  private final SortedMap<Double, Double> steps = new TreeMap<>();
  private final SortedMap<Double, Double> added = new TreeMap<>();
  private TermWeights odds;
  private TermWeights size;

  /**
   * @param origin of a lattice of x whose spacing is a power of 2, so that the same places recur
   *     while the estimate of the peak changes
   * @param fewestSteps that a point needs
   */
  StepAllocation(
      TermWeights odds, TermWeights size, double logOdds, double origin, double fewestSteps) {
    this.odds = odds;
    this.size = size;
    this.fewestSteps = fewestSteps;
    share = 1 / (1 + StrictMath.exp(-logOdds));
    PeakFrame frame = odds.frame();
    double spacing = Math.scalb(1.0, Math.getExponent(SPACING * frame.width()));
    long first = (long) Math.ceil((frame.x(LOWEST) - origin) / spacing);
    long last = (long) Math.floor((frame.x(HIGHEST) - origin) / spacing);
    places = LongStream.rangeClosed(first, last).mapToObj(i -> origin + i * spacing).toList();
  }

  void add(double x, double more) {
    odds = odds.plus(x, more);
    size = size.plus(x, more);
    steps.merge(x, more, Double::sum);
  }

  /** The expected error of the top, in widths. */
  public double error() {
    return Math.sqrt(ofSlope(odds.covariance(), size.covariance()));
  }

  /** Adds steps until that error is so small, and returns them for each x. */
  public SortedMap<Double, Double> reach(double error) {
    // A cheap point on one side alone may promise as much, but leaves the maximum unseen.
    for (double side : new double[] {-1, 1}) {
      if (steps.keySet().stream().noneMatch(x -> side * odds.frame().u(x) > NEAR_TOP)) {
        double meant = odds.frame().x(side * BEST_PLACE);
        spend(Collections.min(places, Comparator.comparingDouble(x -> Math.abs(x - meant))));
      }
    }
    while (error() > error) {
      double now = doubt(odds, size);
      double wanted = now * (1 - StrictMath.pow(0.98 * error / error(), 2));
      double best =
          places.stream()
              .map(x -> Map.entry(x, gain(x, now, wanted)))
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      spend(best);
    }
    return added;
  }

  private void spend(double x) {
    double more = portion(x);
    add(x, more);
    added.merge(x, more, Double::sum);
  }

  /** The steps that an independent sample is expected to take at x. */
  public double stepsPerSample(double x) {
    return 1 / (odds.weight(x, 1) * ODDS_VARIANCE);
  }

  /** Per step. More than is wanted is no gain, which keeps a dear new point from overshooting. */
  private double gain(double x, double now, double wanted) {
    double more = portion(x);
    return Math.min(wanted, now - doubt(odds.plus(x, more), size.plus(x, more))) / more;
  }

  private double portion(double x) {
    double reliable = FEWEST_SAMPLES * stepsPerSample(x);
    double total = steps.values().stream().mapToDouble(Double::doubleValue).sum();
    return Math.max(PORTION * total, Math.max(fewestSteps, reliable) - steps.getOrDefault(x, 0.0));
  }

  private double doubt(TermWeights ofOdds, TermWeights ofSize) {
    RealMatrix first = ofOdds.covariance();
    RealMatrix second = ofSize.covariance();
    double ofWidth = share * share * first.getEntry(2, 2) + second.getEntry(2, 2);
    return ofSlope(first, second) + WIDTH_WEIGHT * WIDTH_WEIGHT * ofWidth;
  }

  /**
   * The variance of the slope of ln χ, which is that of the size less a share of that of the odds.
   */
  private double ofSlope(RealMatrix ofOdds, RealMatrix ofSize) {
    RealVector byOdds = new ArrayRealVector(Factor.TERMS);
    byOdds.setEntry(0, (1 - share) * SIZE_SLOPE);
    byOdds.setEntry(1, share);
    return byOdds.dotProduct(ofOdds.operate(byOdds)) + ofSize.getEntry(1, 1);
  }
}
