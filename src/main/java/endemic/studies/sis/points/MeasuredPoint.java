package endemic.studies.sis.points;

import endemic.estimate.Estimate;
import endemic.estimate.SeriesEstimate;
import endemic.studies.sis.observe.Samples;
import endemic.study.toolkit.MeasuredCurve;
import java.util.ArrayList;
import java.util.List;

/**
 * What the replicas at one λ show.
 *
 * @param infected the stationary law of the number infected; its dispersion is χ
 * @param relaxationTime per replica
 * @param samples of the observables, if there are any
 * @param fewestSamples the independent samples below which it is too short
 */
public record MeasuredPoint(
    double lambda,
    SeriesEstimate infected,
    int replicas,
    double relaxationTime,
    Samples samples,
    double fewestSamples) {
  /** With fewer independent samples an error is itself too uncertain. */
  public static final double ENOUGH_SAMPLES = 100;

  /** The least relaxation, in autocorrelation times. */
  private static final double ENOUGH_RELAXATION = 2;

  /** χ against λ, with its peaks. */
  public static MeasuredCurve<MeasuredPoint> curve(
      List<MeasuredPoint> points, MeasuredCurve.Fit fit) {
    return MeasuredCurve.of(points, MeasuredPoint::lambda, MeasuredPoint::chi, fit);
  }

  public Estimate chi() {
    return infected.dispersion();
  }

  /** Of all replicas, after their relaxation. */
  public double flips() {
    return 2 * infected.mean().value() * infected.duration();
  }

  /** Per replica. */
  public double samplingTime() {
    return infected.duration() / replicas;
  }

  boolean isRelaxed() {
    // What is left of the start weighs about τ against the whole run, and the error about √(τT).
    boolean tooEarly =
        relaxationTime < ENOUGH_RELAXATION * infected.autocorrelationTime()
            && infected.effectiveSamples() < ENOUGH_SAMPLES * replicas * replicas;
    return !infected.drifts() && !tooEarly;
  }

  /** Whether there are so many independent samples, and a few in each replica. */
  public boolean hasSamples(double samples) {
    return infected.effectiveSamples() >= Math.max(samples, 4.0 * replicas);
  }

  /** Why the errors cannot be trusted, if they cannot. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!hasSamples(fewestSamples)) {
      doubts.add("too short a run");
    }
    if (!isRelaxed()) {
      doubts.add("unfinished relaxation");
    }
    if (infected.chainsDisagree()) {
      doubts.add("replicas disagree");
    }
    return doubts;
  }
}
