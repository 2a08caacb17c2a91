package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.estimate.levels.WindowFit;
import endemic.studies.sis.setup.SearchSettings;
import java.util.List;
import java.util.Optional;

/**
 * Measures a peak by level crossings, which need far fewer switches of the chains than χ itself. It
 * hands over to a {@link PolynomialRefinement} if the peak turns out wide, or its rates bend.
 *
 * <p>Each round fits all chains that lie in the present {@link RateWindow}, those of earlier
 * windows and of the zoom too, and predicts the steps that are needed. The next round goes a safe
 * part of that way, until the {@link StoppingRule} is met. It lengthens the window's chains, or
 * starts a new window if this one is misplaced or is too small for the work ahead.
 */
final class LevelRefinement implements Refinement {
  /** The largest {@link WindowFit#misfit} at which level crossings are trusted. */
  private static final double LARGEST_MISFIT = 1.4;

  /** Chains with a longer {@link WindowFit.Maximum#memory} may not have forgotten their start. */
  private static final double STARTING_MEMORY = 2.65;

  /** With a longer one an error may miss slow switches, so the steps double up to so many times. */
  private static final double FINAL_MEMORY = 1.5;

  private static final int MOST_DOUBLINGS = 2;

  /** A round may multiply the steps by this much, however rough the prediction. */
  private static final double ROUND_GROWTH = 3;

  /**
   * The steps needed go as the fourth power of the width. A round stays so many of the width's
   * relative errors below them, in the logarithm.
   */
  private static final double CAUTION = 10;

  /** The most that a new window takes at first, as a share of the steps needed. */
  private static final double FIRST_SHARE = 0.45;

  /** A window that grew by more than this in a round would have too many blocks. */
  private static final double MOST_GROWTH = 4;

  /** From so many steps per λ on, one more round costs less than overshooting the target. */
  private static final double LONG_ROUND = 2e7;

  /**
   * The rates around a hub bend, and too much for level crossings if its outbreaks are so large.
   */
  private static final double LARGE_HUB_OUTBREAK = 60;

  private static final int MOST_SETBACKS = 8;
  private static final int MOST_MOVES = 8;

  private final SearchSettings settings;
  private final PeakZoom zoom;
  private final Chains all;
  private final WindowChains chains;
  private WindowLayout layout;

  /** The length from which windows that keep failing are given up. */
  private final double patience;

  private LocatedPeak peak;

  /** The relative error of its width. */
  private double widthError;

  private RateWindow window;

  /** The steps in the last fit, and those that the layout's target is expected to take, per λ. */
  private double pooled;

  private double needed;

  private boolean fitted;
  private boolean done;
  private boolean handsOver;
  private int setbacks;
  private int moves;
  private int doublings;

  LevelRefinement(PeakZoom zoom, SearchSettings settings, Chains all) {
    this.zoom = zoom;
    this.all = all;
    this.settings = settings;
    chains = new WindowChains(zoom, settings, all);
    patience = 4 * zoom.patience();
    peak = zoom.peak().orElseThrow();
    layout = WindowLayout.near(settings.targetError());
    if (settings.boundary() == Boundary.STORED_STATES) {
      layout = layout.narrowed(); // the jumps to stored states are no diffusion
    }
    pooled = zoom.steps();
    needed = pooled * new StoppingRule(layout.target()).shortfall(peak, pooled);
    window = aroundPeak(Math.max(0.7 * pooled, Math.min(2 * pooled, FIRST_SHARE * needed)));
  }

  @Override
  public Refinement extend(boolean onHub) {
    if (!done) {
      layout = onHub ? layout.narrowed() : layout;
      fit(onHub);
    }
    return handsOver ? new PolynomialRefinement(peak, zoom, settings, all) : this;
  }

  private void fit(boolean onHub) {
    List<ChainGroup> groups = chains.toFit(window, layout.reach(window));
    pooled = groups.stream().mapToDouble(ChainGroup::steps).sum() / RateWindow.POINTS;
    Optional<WindowFit> fit =
        WindowFit.of(
            WindowFit.Method.LEVEL_CROSSINGS, groups.stream().map(ChainGroup::input).toList());
    Optional<WindowFit.Maximum> maximum = fit.flatMap(WindowFit::maximum);
    fitted = true;
    if (maximum.isPresent()) {
      judge(fit.orElseThrow(), maximum.get(), onHub);
    } else {
      recover(fit.map(WindowFit::rise).orElse(Estimate.UNKNOWN));
    }
    done = !window.isPending();
  }

  /** With no maximum in the window, moves it uphill if that way is clear, and looks longer. */
  private void recover(Estimate uphill) {
    if (allowsSetback()) {
      if (Math.abs(uphill.value()) > uphill.error()) {
        double half = window.halfWidth();
        double centre = window.centre() + Math.copySign(2 * half / 3, uphill.value());
        window = chains.order(centre, half, 1.6 * window.steps(), needed - pooled);
      } else {
        growBy(0.6 * pooled);
      }
    }
    peak =
        peak.movedTo(new Estimate(window.centre(), Math.max(window.halfWidth(), peak.x().error())));
  }

  private void judge(WindowFit fit, WindowFit.Maximum maximum, boolean onHub) {
    widthError = maximum.width().relativeError();
    peak = StoppingRule.withSafeError(LocatedPeak.of(fit, maximum), settings.boundary());
    needed = pooled * new StoppingRule(layout.target()).shortfall(peak, pooled);
    boolean misfits = fit.misfit() > LARGEST_MISFIT;
    boolean bends = misfits && !maximum.correlated();
    if ((bends && layout.narrow()) || prefersPolynomial(onHub)) {
      handsOver = true;
    } else if (bends) {
      layout = layout.narrowed();
      window = aroundPeak(window.steps());
    } else if (misfits || maximum.memory() > STARTING_MEMORY) {
      distrust();
    } else if (maximum.correlated() && !chains.hasSeenMixing() && allowsSetback()) {
      chains.require(2 * window.chainSteps());
      growBy(window.steps());
    } else {
      chains.accept(window, peak);
      advance(maximum.memory());
    }
  }

  /** A polynomial starts anew, so it is worth that only while most of the work lies ahead. */
  private boolean prefersPolynomial(boolean onHub) {
    boolean early = needed > ROUND_GROWTH * pooled;
    return PolynomialRefinement.isNeededFor(peak)
        || (onHub && peak.activeSize() > LARGE_HUB_OUTBREAK)
        || (early && PolynomialRefinement.isBetterFor(peak, 1 - widthError, settings));
  }

  /** Brings a window whose fit is sound to the peak and to the target. */
  private void advance(double memory) {
    if (window.steps() >= settings.mostSteps()) {
      return;
    }
    StoppingRule rule = new StoppingRule(settings.targetError());
    boolean met = rule.isMet(peak, pooled);
    double more = met ? 0 : nextSteps(pooled * rule.shortfall(peak, pooled)) - pooled;
    if (met && memory > FINAL_MEMORY && doublings++ < MOST_DOUBLINGS) {
      more = pooled;
    }
    // A new window is sized for the layout's target, so that a run resumed with another meets it.
    double first = Math.max(pooled / 4, Math.min(nextSteps(needed), FIRST_SHARE * needed) - pooled);
    boolean misplaced = !layout.fits(window, peak) && moves++ < MOST_MOVES;

    boolean outgrown =
        first > MOST_GROWTH * window.firstSteps()
            || chains.count(first, needed - pooled) >= 2 * window.chains();
    if (misplaced || (outgrown && !met)) {
      window = aroundPeak(first);
      growBy(more - window.steps());
    } else {
      growBy(more);
    }
  }

  /** Stops short of a far prediction, which is as likely to be too high as too low. */
  private double nextSteps(double predicted) {
    if (predicted < 1.6 * pooled) {
      return pooled > LONG_ROUND ? Math.max(0.92 * predicted, 1.04 * pooled) : predicted;
    }
    double share = Math.min(0.75, StrictMath.exp(-CAUTION * widthError));
    return Math.max(share * predicted, Math.min(0.75 * predicted, ROUND_GROWTH * pooled));
  }

  /** Starts over with longer chains, after they have shown a long memory. */
  private void distrust() {
    if (!allowsSetback()) {
      peak = peak.withError(2 * peak.x().error(), LocatedPeak.Basis.UNRESOLVED);
      return;
    }
    chains.require(2.5 * window.chainSteps());
    window = aroundPeak(chains.mixingSteps());
  }

  private void growBy(double steps) {
    window.growTo(Math.min(window.steps() + steps, settings.mostSteps()));
  }

  /** Counts a window that has failed, and tells whether to try again. */
  private boolean allowsSetback() {
    return setbacks++ < (window.steps() > patience ? MOST_SETBACKS / 3 : MOST_SETBACKS)
        && window.steps() < settings.mostSteps();
  }

  private RateWindow aroundPeak(double steps) {
    double half = layout.halfWidth(peak);
    return chains.order(WindowLayout.centre(peak, half), half, steps, needed - pooled);
  }

  @Override
  public Optional<LocatedPeak> peak() {
    return Optional.of(peak).filter(unused -> fitted);
  }

  @Override
  public double steps() {
    return RateWindow.POINTS * pooled;
  }

  @Override
  public double stepsLeft() {
    return RateWindow.POINTS * Math.max(0, needed - pooled);
  }

  @Override
  public boolean isCapped() {
    return window.steps() >= settings.mostSteps();
  }

  @Override
  public double mixingSteps() {
    return chains.mixingSteps();
  }
}
