package endemic.estimate.polynomial;

import endemic.estimate.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.RealVector;

/**
 * The peak of χ, from polynomials through its two {@link Factor}s. It assumes nothing of the
 * process but smoothness, and needs chains that each pass through all of their states many times.
 * Its errors cover the unknown shape between the points as well as their noise.
 */
public final class PeakPolynomial {
  private static final int MOST_ITERATIONS = 60;
  private static final double CONVERGED = 1e-6;

  /** An iteration moves the top by at most so many widths, and the width by this share. */
  private static final double LONGEST_MOVE = 0.25;

  /** The top stays within so many widths of a guess, and the width within this factor of it. */
  private static final double FURTHEST_TOP = 1.5;

  private static final double FURTHEST_WIDTH = 2.5;

  /** The step of numerical derivatives, in u and in standard deviations. */
  private static final double STEP = 0.002;

  /** A usual peak fits its points so badly with this probability. Then the spreads double. */
  private static final double MISFIT_LEVEL = 0.002;

  private static final double MOST_ROUGHNESS = 16;

  /** The terms of both factors. */
  private record Curve(RealVector odds, RealVector size) {
    Curve plus(RealVector ofOdds, RealVector ofSize) {
      return new Curve(odds.combine(1, STEP, ofOdds), size.combine(1, STEP, ofSize));
    }

    double logChi(double u) {
      RealVector powers = TermWeights.powers(u);
      return Factor.logChi(powers.dotProduct(odds), powers.dotProduct(size));
    }

    double logMean(double u) {
      return logChi(u) + TermWeights.powers(u).dotProduct(odds);
    }

    /** Of ln χ at u = 0. */
    double slope() {
      return (logChi(STEP) - logChi(-STEP)) / (2 * STEP);
    }

    /** Minus its second derivative. */
    double bend() {
      return (2 * logChi(0) - logChi(STEP) - logChi(-STEP)) / (STEP * STEP);
    }
  }

  private final List<ChiPoint> points;
  private final PeakFrame frame;
  private final FactorFit odds;
  private final FactorFit size;
  private final Curve curve;

  /**
   * Made when an error is first asked for, which is never so for the fits on the way to the top.
   */
  private final List<Curve> shifted = new ArrayList<>();

  private PeakPolynomial(List<ChiPoint> points, PeakFrame frame, double roughness) {
    this.points = points;
    this.frame = frame;
    odds = new FactorFit(Factor.ODDS, frame, points, roughness);
    size = new FactorFit(Factor.SIZE, frame, points, roughness);
    curve = new Curve(odds.terms(), size.terms());
  }

  /** The fit in the frame of its own maximum, or as near to that as the guess allows. */
  public static PeakPolynomial of(List<ChiPoint> points, PeakFrame guess) {
    PeakPolynomial fit = climb(points, guess, 1);
    for (double roughness = 2; roughness <= MOST_ROUGHNESS && fit.misfits(); roughness *= 2) {
      fit = climb(points, guess, roughness);
    }
    return fit;
  }

  /** The fit in a given frame. */
  public static PeakPolynomial in(PeakFrame frame, List<ChiPoint> points) {
    return new PeakPolynomial(points, frame, 1);
  }

  private static PeakPolynomial climb(List<ChiPoint> points, PeakFrame guess, double roughness) {
    PeakPolynomial fit = new PeakPolynomial(points, guess, roughness);
    for (int i = 0; i < MOST_ITERATIONS && !fit.isAtTop(); i++) {
      double bend = Math.max(0.25, fit.curve.bend());
      double top = fit.frame.x(limited(fit.curve.slope() / bend));
      double width = fit.frame.width() * (1 + limited(1 / Math.sqrt(bend) - 1));
      double widening = Math.max(width / guess.width(), guess.width() / width);
      if (Math.abs(guess.u(top)) > FURTHEST_TOP || widening > FURTHEST_WIDTH) {
        break;
      }
      fit = new PeakPolynomial(points, new PeakFrame(top, width), roughness);
    }
    return fit;
  }

  private static double limited(double move) {
    return Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move));
  }

  private boolean isAtTop() {
    return Math.abs(curve.slope()) < CONVERGED && Math.abs(curve.bend() - 1) < 1000 * CONVERGED;
  }

  /** Whether the frame is that of a maximum, with points on both sides. */
  public boolean hasMaximum() {
    return isAtTop() && lowest() < frame.top() && frame.top() < highest();
  }

  private boolean misfits() {
    int free = 2 * Math.max(1, points.size() - Factor.FREE_TERMS);
    return new ChiSquaredDistribution(null, free)
            .cumulativeProbability(odds.squares() + size.squares())
        > 1 - MISFIT_LEVEL;
  }

  /** The least x of the points. */
  public double lowest() {
    return points.stream().mapToDouble(ChiPoint::x).min().orElseThrow();
  }

  public double highest() {
    return points.stream().mapToDouble(ChiPoint::x).max().orElseThrow();
  }

  public PeakFrame frame() {
    return frame;
  }

  /** Of a maximum, in ln λ. */
  public Estimate top() {
    return new Estimate(frame.top(), frame.width() * estimate(Curve::slope).error());
  }

  /** The relative error of its width. */
  public double widthError() {
    return estimate(Curve::bend).error() / 2;
  }

  /** The share of the variance of the top that comes from one of the points. */
  public double influence(ChiPoint point) {
    return variance(shiftedBy(point), Curve::slope) / variance(shifted(), Curve::slope);
  }

  public Estimate chi(double x) {
    return estimate(other -> other.logChi(frame.u(x))).exp();
  }

  /** The mean number infected. */
  public Estimate mean(double x) {
    return estimate(other -> other.logMean(frame.u(x))).exp();
  }

  /** A plan for this peak and its noise, which goes on from some points. */
  public StepAllocation plan(List<ChiPoint> kept, double origin, double fewestSteps) {
    StepAllocation allocation =
        new StepAllocation(
            odds.prior(), size.prior(), odds.terms().getEntry(0), origin, fewestSteps);
    kept.forEach(point -> allocation.add(point.x(), point.steps()));
    return allocation;
  }

  private Estimate estimate(ToDoubleFunction<Curve> statistic) {
    return new Estimate(statistic.applyAsDouble(curve), Math.sqrt(variance(shifted(), statistic)));
  }

  private double variance(List<Curve> others, ToDoubleFunction<Curve> statistic) {
    double value = statistic.applyAsDouble(curve);
    return others.stream()
        .mapToDouble(other -> (statistic.applyAsDouble(other) - value) / STEP)
        .map(pull -> pull * pull)
        .sum();
  }

  /** The curves after a small shift of each independent source of error in turn. */
  private List<Curve> shifted() {
    if (!shifted.isEmpty()) {
      return shifted;
    }
    points.forEach(point -> shifted.addAll(shiftedBy(point)));
    RealVector none = curve.odds.mapMultiply(0);
    for (int power = Factor.FREE_TERMS; power < Factor.TERMS; power++) {
      shifted.add(curve.plus(odds.shift(power), none));
      shifted.add(curve.plus(none, size.shift(power)));
    }
    return shifted;
  }

  private List<Curve> shiftedBy(ChiPoint point) {
    return IntStream.range(0, ChiPoint.NOISES)
        .mapToObj(noise -> curve.plus(odds.shift(point, noise), size.shift(point, noise)))
        .toList();
  }
}
