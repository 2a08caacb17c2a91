package endemic.studies.sir.scan;

import endemic.estimate.Estimate;
import endemic.estimate.Peak;
import endemic.estimate.PeakFit;
import endemic.estimate.trials.CurveMaximum;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.study.NetworkProfile;
import endemic.support.Formats;

/**
 * Where the signal of a transition peaks on one network, by a {@link PeakFit} whose errors come
 * from leaving out whole trials.
 *
 * @param note what qualifies the value or explains its absence, or empty
 */
public record TransitionPeak(Transition transition, Status status, Estimate lambda, String note) {

  private static final double SIGNIFICANCE = 3;
  private static final int RESOLVING_POINTS = 3;
  private static final String TOO_COARSE =
      "the grid is too coarse for the peak, and its step is part of the error; refine lambda";

  /** How the search has ended. */
  public enum Status {
    FOUND,
    /** Found, but the grid limits the error. */
    COARSE,
    /** More trials may find it. */
    UNCLEAR,
    /** Not within the grid. */
    OUTSIDE,
    /** There is no transition. */
    ABSENT
  }

  /**
   * Looks for the peak.
   *
   * @param atZero the state at λ = 0, which the grid need not include
   */
  public static TransitionPeak find(
      Transition transition, TrialSums curves, TrialMeans atZero, NetworkProfile network) {
    CurveMaximum summit = CurveMaximum.of(curves, transition::signal);
    boolean rises = standsAbove(0, summit, curves, transition);
    if (transition.isPassed(atZero, network.nodes())
        && !(rises && summit.height() > transition.signal(atZero, 0))) {
      return new TransitionPeak(transition, Status.ABSENT, Estimate.UNKNOWN, transition.absence());
    }
    String signal = transition.signalSymbol;
    if (curves.points() < RESOLVING_POINTS) {
      return outside(transition, "not bracketed: a peak needs three values of λ");
    }
    if (summit.height() == 0) {
      return outside(transition, "no peak: " + signal + " is 0 at every λ");
    }
    if (summit.lambda() == 0) {
      return outside(transition, "no peak: " + signal + " is largest at λ = 0");
    }
    if (summit.top() == 0 || summit.isAtEnd()) {
      String edge = " is largest at the edge of the grid, λ = " + Formats.cell(summit.lambda());
      return outside(transition, "not bracketed: " + signal + edge + "; extend lambda");
    }
    boolean falls = standsAbove(curves.points() - 1, summit, curves, transition);
    return rises && falls ? fit(transition, curves) : unclear(transition);
  }

  private static boolean standsAbove(
      int point, CurveMaximum summit, TrialSums curves, Transition transition) {
    Estimate rise =
        curves.estimate(
            means -> transition.signal(means, summit.top()) - transition.signal(means, point));
    return rise.value() > SIGNIFICANCE * rise.error();
  }

  private static TransitionPeak fit(Transition transition, TrialSums curves) {
    Peak peak = curves.peak(transition::signal);
    return switch (peak.quality()) {
      case RESOLVED -> new TransitionPeak(transition, Status.FOUND, peak.position(), "");
      case COARSE -> new TransitionPeak(transition, Status.COARSE, peak.position(), TOO_COARSE);
      case NOISY, NOT_BRACKETED -> unclear(transition);
    };
  }

  private static TransitionPeak unclear(Transition transition) {
    String note =
        "no peak of %s stands out of the noise; raise sir.trials or extend lambda"
            .formatted(transition.signalSymbol);
    return new TransitionPeak(transition, Status.UNCLEAR, Estimate.UNKNOWN, note);
  }

  static TransitionPeak outside(Transition transition, String note) {
    return new TransitionPeak(transition, Status.OUTSIDE, Estimate.UNKNOWN, note);
  }

  TransitionPeak withNote(String text) {
    return new TransitionPeak(transition, status, lambda, text);
  }
}
