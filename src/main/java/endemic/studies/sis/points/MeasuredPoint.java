package endemic.studies.sis.points;

import endemic.estimate.Estimate;
import endemic.estimate.SeriesEstimate;
import endemic.studies.sis.observe.Samples;
import java.util.ArrayList;
import java.util.List;

/**
 * What the replicas at one λ show.
 *
 * @param infected the stationary law of the number infected; its dispersion is χ
 * @param relaxationTime per replica
 * @param samples of the observables, if there are any
 * @param witnessDisagrees whether a further chain from the other extreme has not come to the same
 *     mean
 */
public record MeasuredPoint(
    double lambda,
    SeriesEstimate infected,
    int replicas,
    double relaxationTime,
    Samples samples,
    boolean witnessDisagrees) {
  /** With fewer independent samples an error is itself too uncertain. */
  public static final double ENOUGH_SAMPLES = 100;

  /** The least relaxation, in autocorrelation times. */
  private static final double ENOUGH_RELAXATION = 2;

  /** Unknown where the chains disagree: the spread between them is no fluctuation. */
  public Estimate chi() {
    return infected.chainsDisagree() ? Estimate.UNKNOWN : infected.dispersion();
  }

  /** Whether chains from both extremes have come to the same mean. */
  public boolean mixes() {
    return !infected.chainsDisagree() && !witnessDisagrees;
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
    if (!hasSamples(ENOUGH_SAMPLES)) {
      doubts.add("too short a run");
    }
    if (!isRelaxed()) {
      doubts.add("unfinished relaxation");
    }
    if (!mixes()) {
      doubts.add("replicas disagree");
    }
    return doubts;
  }
}
