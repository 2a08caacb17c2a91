package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import endemic.estimate.levels.WindowFit;
import endemic.studies.sis.setup.SearchRange;
import endemic.studies.sis.setup.SearchSettings;
import endemic.study.NetworkProfile;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The second stage of a search: closes in on the peak of χ that belongs to one rise of the ladder.
 *
 * <p>Each round runs fresh chains at five evenly spaced λ. While the peak is narrower than their
 * spacing, the number infected jumps between two of them, and the window halves around that jump.
 * Once level crossings give a maximum, the window follows that. The chains grow all the while, so a
 * wrong turn on short ones is undone by longer ones. The zoom ends when the peak is known to within
 * its width, or when the bracket around the jump already meets the target.
 */
final class PeakZoom {
  private static final int SIDE = TrialWindow.SIDE;

  /** The spacing that suits a fit, in widths of the peak. */
  private static final double BEST_SPACING = 0.7;

  /** A spacing under so many {@link TrialWindow#likelyWidth}s is not halved. */
  private static final double RESOLVING_SPACING = 1.1;

  /** A wider spacing is halved even around a jump that longer chains may still move. */
  private static final double COARSE_SPACING = 0.015;

  private static final double WIDEST_SPACING = 0.35;
  private static final double NARROWEST_SPACING = 1e-7;

  /** The error, in widths of the peak, at which the zoom ends. */
  private static final double ROUGH_ERROR = 0.8;

  /** One so small is enough even from chains with a long memory, as those of stored states have. */
  private static final double AMPLE_ERROR = 0.05;

  /** A parabola through noise has a maximum too, so its bend has to stand out by three errors. */
  private static final double PARABOLA_WIDTH_ERROR = 1.0 / 6;

  private static final double FEWEST_DESCENTS = 12;
  private static final double ROUGH_WIDTH_ERROR = 0.5;

  /** The fewest steps per infected node in which a chain settles near a peak. */
  private static final double RELAXED_STEPS = 500;

  /** The ratio of neighbouring means that counts as a jump. */
  private static final double JUMP = 4;

  /** The same where a part of the network is active already. */
  private static final double JUMP_WHEN_ACTIVE = 2;

  /** On fewer nodes there are hardly any levels to cross. */
  private static final int FEWEST_NODES = 16;

  private final RateLadder.Rise rise;
  private final SearchSettings settings;
  private final Chains chains;
  private final double patience;
  private final boolean tiny;

  /** The χ of a network-wide peak is about √N or a little less. A bracket is ranked by that. */
  private final double narrowHeight;

  private double centre;
  private double spacing = RateLadder.SPACING / 2;
  private double steps;
  private TrialWindow window;
  private Optional<LocatedPeak> peak = Optional.empty();
  private boolean done;

  PeakZoom(RateLadder.Rise rise, NetworkProfile network, SearchSettings settings, Chains chains) {
    this.rise = rise;
    this.settings = settings;
    this.chains = chains;
    // Near a threshold a chain switches once in some N steps. One that has not long after is stuck.
    // A user who asks for a tight target expects to wait longer.
    double tightness = Math.max(1, SearchSettings.USUAL_TARGET / settings.targetError());
    patience =
        Math.min(
            settings.mostSteps(),
            50 * (1e6 + 10.0 * network.largestComponent()) * tightness * tightness);
    double capacity = new SearchRange(network, settings.model()).capacity();
    narrowHeight = 0.5 * Math.sqrt(capacity);
    tiny = capacity < FEWEST_NODES;
    centre = rise.x();
    steps = rise.steps();
    window = order();
  }

  /** Judges the measured window, and orders the next unless the zoom is done. */
  void extend() {
    if (done) {
      return;
    }
    boolean exhausted = steps >= patience;
    // The highest chain may stay active, at levels that no other links with the rest.
    Optional<WindowFit> fit =
        fitUpTo(window.last())
            .or(() -> rise.first() ? fitUpTo(window.lastButOne()) : Optional.empty());
    Optional<WindowFit.Maximum> maximum = fit.flatMap(WindowFit::maximum).filter(this::isCredible);
    if (maximum.isPresent()) {
      follow(fit.orElseThrow(), maximum.get());
    } else if (hasJump()) {
      closeInOnJump();
    } else if (window.isAllMixed() && window.isSpike()) {
      centre = window.highest().x();
      respace(spacing / 2);
      steps *= 1.3;
    } else {
      lookAround(fit.map(WindowFit::rise).orElse(Estimate.UNKNOWN));
    }
    if (!done && exhausted) {
      giveUp();
    }
    // A peak on the border of two rises belongs to the first, or each would leave it to the other.
    double high = rise.high() + (rise.first() ? 2 * RateLadder.SPACING : 0);
    if (!done && (centre < rise.low() || centre > high)) {
      leaveRange();
    }
    if (!done) {
      window = order();
    }
  }

  /**
   * Where n rises steeply, χ need not have a maximum. But chains that keep to where they started
   * have led the zoom astray, and the peak is anywhere along its way.
   */
  private void leaveRange() {
    if (rise.first() && !window.isOrdered()) {
      double half = Math.abs(centre - rise.x()) / 2;
      centre = (centre + rise.x()) / 2;
      peak = Optional.of(bracket(half, window.highest().chi(), LocatedPeak.Basis.UNRESOLVED));
    }
    done = true;
  }

  private TrialWindow order() {
    steps = Math.min(steps, patience);
    return new TrialWindow(
        IntStream.rangeClosed(-SIDE, SIDE)
            .mapToObj(i -> chains.trial(centre + i * spacing, steps, rise.start(i)))
            .toList());
  }

  private Optional<WindowFit> fitUpTo(ChainGroup top) {
    List<ChainGroup> near = chains.between(window.first().x(), top.x(), steps / 5);
    List<WindowFit.Input> inputs = near.stream().map(ChainGroup::input).toList();
    Optional<WindowFit> byLevels = WindowFit.of(WindowFit.Method.LEVEL_CROSSINGS, inputs);
    boolean smooth =
        (tiny || !rise.first()) && window.isAllMixed() && !window.isSpike() && !hasJump();
    return smooth && (tiny || !crossesLevels(byLevels))
        ? WindowFit.of(WindowFit.Method.PARABOLA, inputs)
        : byLevels;
  }

  /** On top of an active state n may fluctuate too little to cross levels. */
  private static boolean crossesLevels(Optional<WindowFit> fit) {
    return fit.flatMap(WindowFit::maximum)
        .filter(top -> top.descents() > 2 * FEWEST_DESCENTS)
        .isPresent();
  }

  private boolean isCredible(WindowFit.Maximum maximum) {
    double width = maximum.width().value();
    return maximum.x().error() < Math.min(width, SIDE * spacing) && width > spacing / 6;
  }

  private void follow(WindowFit fit, WindowFit.Maximum maximum) {
    double width = maximum.width().value();
    double shortfall =
        Math.max(
            maximum.x().error() / width / ROUGH_ERROR,
            maximum.width().relativeError() / ROUGH_WIDTH_ERROR);
    shortfall =
        Math.max(
            shortfall,
            fit.method() == WindowFit.Method.LEVEL_CROSSINGS
                ? Math.sqrt(FEWEST_DESCENTS / maximum.descents())
                : maximum.width().relativeError() / PARABOLA_WIDTH_ERROR);
    boolean inDoubt = maximum.correlated() && maximum.x().error() > AMPLE_ERROR * width;
    shortfall = inDoubt ? Math.max(shortfall, 2) : shortfall;
    boolean spansPeak =
        Math.abs(maximum.x().value() - centre) < 1.3 * spacing
            && spacing < 2 * BEST_SPACING * width
            && (spacing > Math.min(BEST_SPACING * width / 3, WIDEST_SPACING / 2) || !rise.first());
    ChainGroup last = window.last();
    boolean relaxed = steps > RELAXED_STEPS * last.mean() && !last.isGrowing();
    done = shortfall <= 1 && spansPeak && relaxed;
    if (done) {
      peak = Optional.of(LocatedPeak.of(fit, maximum));
      return;
    }
    centre = maximum.x().value();
    // Chains that remember their start make a peak look narrower than it is.
    double narrowest = maximum.correlated() && !window.isSpike() ? spacing : spacing / 2;
    respace(Math.max(narrowest, Math.min(2 * spacing, BEST_SPACING * width)));
    steps *= Math.max(relaxed ? 1.3 : 2, Math.min(3, shortfall * shortfall));
  }

  private void respace(double wanted) {
    // The window of a later rise stays clear of the peak below it.
    double clear =
        Math.max(
            RateLadder.SPACING / 3,
            Math.min(0.6 * RateLadder.SPACING, (centre - rise.low()) / SIDE));
    double room =
        rise.first() ? Math.min(WIDEST_SPACING, (rise.high() - rise.low()) / (2 * SIDE)) : clear;
    spacing = Math.max(NARROWEST_SPACING, Math.min(room, wanted));
  }

  private boolean hasJump() {
    return window.jump() > (rise.first() ? JUMP : JUMP_WHEN_ACTIVE);
  }

  /** Halves the window around the jump, lengthens its chains, or ends with a bracket. */
  private void closeInOnJump() {
    centre = window.justBelowJump(0).x() + spacing / 2;
    boolean firm = window.hasFirmJump();
    boolean narrowEnough = 1.5 * spacing <= settings.targetError();
    boolean resolved = spacing < RESOLVING_SPACING * window.likelyWidth();
    boolean mayHalve = firm || (window.isOrdered() && spacing > COARSE_SPACING);
    if (mayHalve && !narrowEnough && !resolved) {
      respace(spacing / 2);
      steps *= firm ? 1.5 : 2;
    } else if (!firm || !narrowEnough) {
      steps *= firm ? 1.7 : 2.2;
    } else if (window.hasTwoPointsEachSideOfJump()) {
      peak = Optional.of(bracket(1.5 * spacing, window.chiBelowJump(), LocatedPeak.Basis.BRACKET));
      done = true;
    } else {
      steps *= 1.3;
    }
  }

  private LocatedPeak bracket(double error, double height, LocatedPeak.Basis basis) {
    double active = Math.max(2 * height, window.first().mean());
    double likely = basis == LocatedPeak.Basis.BRACKET ? Math.max(height, narrowHeight) : height;
    return new LocatedPeak(
        new Estimate(centre, error), spacing, likely, active, 0, basis, List.of());
  }

  /** With neither a maximum nor a jump in sight, goes uphill, or else takes a longer look. */
  private void lookAround(Estimate uphill) {
    if (Math.abs(uphill.value()) > 2 * uphill.error()) {
      centre += Math.signum(uphill.value()) * 1.5 * spacing;
      steps *= 1.3;
    } else {
      centre -= TrialWindow.isMixed(window.first()) ? 0 : spacing;
      steps *= 2;
    }
    if (window.isFlat() || (rise.first() && (window.isBelowPeak() || window.isNarrow()))) {
      respace(1.5 * spacing);
    }
  }

  /**
   * Ends the zoom. A rise from the empty state has a peak all the same, as has a jump, or a χ that
   * stands clearly above both ends of the window.
   */
  void giveUp() {
    if (rise.first() || hasJump() || window.hasClearTop()) {
      peak =
          Optional.of(
              bracket(SIDE * spacing, window.highest().chi(), LocatedPeak.Basis.UNRESOLVED));
    }
    done = true;
  }

  TrialWindow window() {
    return window;
  }

  double patience() {
    return patience;
  }

  /** The length of the present chains. */
  double steps() {
    return steps;
  }

  boolean isDone() {
    return done;
  }

  RateLadder.Rise rise() {
    return rise;
  }

  /** What a zoom that is done has found. */
  Optional<LocatedPeak> peak() {
    return peak;
  }
}
