package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import endemic.estimate.Stretches;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.studies.sis.points.PointChain;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.setup.ScanSettings;
import endemic.studies.sis.setup.SearchRange;
import endemic.study.Order;
import endemic.study.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first stage of a search: ⟨n⟩ and χ with imported cases, from below any threshold up to where
 * the infection has spread. The range is covered by windows of half an octave, each of which is
 * halved until ⟨n⟩ grows only a few times across it. Its chains are the same for every seed.
 */
final class Survey {
  private static final double WIDEST = StrictMath.log(2) / 2;

  /** A window costs what its highest rate costs, so ⟨n⟩ grows by at most this factor across it. */
  private static final double MOST_RISE = 8;

  /**
   * Between the rates of a window that one pass covers. Separate chains are at its ends and its
   * middle.
   */
  static final int INTERVALS = 16;

  /**
   * A process relaxes in about d ln⟨n⟩/d ln λ infections, and a window lasts so many times as long.
   */
  private static final double RELAXATIONS = 6;

  /** It takes at least so many, or χ would show only a part of the fluctuations. */
  private static final double LEAST_RELAXATION = 4;

  /** A χ that is known so well shows every peak that stands out, and draws a smooth line. */
  private static final double CHI_ERROR = 0.03;

  /**
   * The steps that a window may spend on that. With imported cases as the boundary, where peaks may
   * be many and flat, it gets more.
   */
  private static final double QUICK_STEPS = 5e5;

  private static final double THOROUGH_STEPS = 6e6;

  /**
   * Where a process is slow, a thorough window gets up to so many times its steps for so many
   * independent samples.
   */
  private static final double SLOW_STEPS = 10;

  private static final double THOROUGH_SAMPLES = 200;

  /**
   * The variance of n is of order N at any transition, so beyond so many times √N infected nodes
   * none makes a χ of order √N.
   */
  private static final double END_PER_ROOT = 20;

  /** The survey goes on to a tenth of the nodes if those are no more than this. */
  private static final double AFFORDABLE = 2e4;

  /** Above this share of the nodes that can be infected at a time, χ only falls. */
  private static final double FULL = 0.75;

  /** The shortest chains have enough blocks for an error. */
  static final double FIRST_MARKS = 30;

  /** A range of ln λ with its chains. */
  record Window(double low, double high, List<ReplicaSet> sets) {
    boolean isMeasured() {
      return sets.stream().allMatch(ReplicaSet::isMeasured);
    }

    /** ⟨n⟩ at the lower end, in the middle and at the upper end. */
    Estimate infected(int half) {
      Stretches chains = sets.get(half * (sets.size() - 1) / 2).stretches();
      return chains.mean(half * (chains.rates() - 1) / 2);
    }

    double mean(int half) {
      return infected(half).value();
    }

    /** d ln⟨n⟩/d ln λ in the lower or the upper half. */
    double slope(int half) {
      return StrictMath.log(mean(half + 1) / mean(half)) * 2 / (high - low);
    }
  }

  private final Chains chains;
  private final ChainSpec.Use use;
  private final SearchRange range;
  private final double mostSteps;
  private final double resolution;
  private final double end;
  private final List<Window> windows = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private @Nullable SurveyCurve curve;

  Survey(Chains chains, ChainSpec.Use use) {
    this.use = use;
    this.chains = chains;
    range = new SearchRange(chains.network(), chains.settings().model());
    mostSteps = use == ChainSpec.Use.THOROUGH_SURVEY ? THOROUGH_STEPS : QUICK_STEPS;
    resolution = resolution(chains.settings());
    end =
        Math.max(
            END_PER_ROOT * Math.sqrt(range.capacity()),
            isLarge() ? 0 : chains.network().nodes() / 10.0);
    // At a third of a rate that no threshold lies below, an imported case seldom infects another.
    int index = (int) Math.floor(range.logLowerBound() / WIDEST) - 3;
    while (cover(index * WIDEST, (index + 1) * WIDEST)) {
      index++;
    }
    if (orders.isEmpty() && use == ChainSpec.Use.SURVEY && isLarge()) {
      curve().secondRise().ifPresent(this::confirm);
    }
  }

  /**
   * A second rise calls for a thorough survey, which is dear on a large network. The windows that
   * show it may hold too few samples for their errors, so they are lengthened first.
   */
  private void confirm(SurveyCurve.Rise rise) {
    windows.stream()
        .filter(window -> window.mean(2) > rise.fewest() && window.mean(0) < rise.most())
        .flatMap(window -> window.sets.stream())
        .filter(set -> set.marks() * PointChain.STEPS_PER_MARK < 2 * THOROUGH_STEPS)
        .forEach(set -> order(set, Summit.FEW_SAMPLES / set.stretches().samples()));
  }

  /**
   * A peak need not be located better than this. Decisions stay the same for all targets but the
   * tight ones.
   */
  static double resolution(ScanSettings settings) {
    return Math.min(settings.targetError(), ScanSettings.USUAL_TARGET);
  }

  /**
   * Takes in the windows of a range and orders what they lack. Tells whether to go on above it,
   * which needs them relaxed.
   */
  private boolean cover(double low, double high) {
    if (high - low > WIDEST / 1.5 && endsWithin((high - low) / 2)) {
      // The upper half is dear and seldom needed, so it waits for the lower.
      return cover(low, (low + high) / 2) && cover((low + high) / 2, high);
    }
    Window window = new Window(low, high, chains.across(use, low, high, INTERVALS));
    if (!window.isMeasured()) {
      window.sets.forEach(set -> order(set, 1));
      return false;
    }
    if (window.mean(2) > MOST_RISE / Math.min(2, window.sets.size()) * window.mean(0)
        && high - low > resolution) {
      return coverHalves(low, high);
    }
    windows.add(window);
    boolean relaxed = true;
    for (ReplicaSet set : window.sets) {
      double toRelax = toRelax(window, set.stretches());
      order(set, Math.max(toRelax, toSee(window, set)));
      relaxed &= toRelax <= 1 || set.length() >= chains.mostMarks();
    }
    return relaxed && !isLast(window);
  }

  /** While the lower half is being measured, so is the upper, which fills another core. */
  private boolean coverHalves(double low, double high) {
    int before = orders.size();
    if (cover(low, (low + high) / 2)) {
      return cover((low + high) / 2, high);
    }
    if (orders.size() > before) {
      cover((low + high) / 2, high);
    }
    return false;
  }

  /**
   * Whether ⟨n⟩ is about to reach the end within so much more ln λ. On a large network the last
   * window costs as much as all others, and should go no further than it must.
   */
  private boolean endsWithin(double distance) {
    if (!isLarge() || windows.isEmpty()) {
      return false;
    }
    Window last = windows.get(windows.size() - 1);
    return last.mean(2) * StrictMath.exp(last.slope(1) * distance) > end;
  }

  private boolean isLarge() {
    return chains.network().nodes() / 10.0 > AFFORDABLE;
  }

  /** How many times too short the chains are to have forgotten their start. */
  private double toRelax(Window window, Stretches measured) {
    double slope =
        Math.min(
            1 / resolution, Math.max(LEAST_RELAXATION, (window.slope(0) + window.slope(1)) / 2));
    return RELAXATIONS * slope * chains.settings().model().infectionTime() / measured.duration();
  }

  /** How many times too short they are to show χ, as far as their steps allow. */
  private double toSee(Window window, ReplicaSet set) {
    Stretches measured = set.stretches();
    double needed =
        Math.max(
            measured.chi(0).shortfall(CHI_ERROR),
            measured.chi(measured.rates() - 1).shortfall(CHI_ERROR));
    double share = Math.max(0.1, Math.min(1, StrictMath.log(window.mean(2) / window.mean(0))));
    double allowed =
        share
            * mostSteps
            / PointChain.STEPS_PER_MARK
            / Math.min(2, window.sets.size())
            / set.marks();
    if (use == ChainSpec.Use.THOROUGH_SURVEY) {
      allowed =
          Math.max(allowed, Math.min(SLOW_STEPS * allowed, THOROUGH_SAMPLES / measured.samples()));
    }
    return needed < allowed ? needed : allowed;
  }

  private void order(ReplicaSet set, double shortfall) {
    double length = set.isMeasured() ? set.length() * Chains.growth(shortfall) : FIRST_MARKS;
    set.order(1, Math.min(length, chains.mostMarks())).forEach(orders::add);
  }

  /**
   * Whether enough are infected at the top of a window and their rise is slowing down, or λ can go
   * no higher.
   */
  private boolean isLast(Window window) {
    // On a large network that responds to λ as a whole, each further window would cost as much as
    // the peak, and hold none.
    boolean whole =
        isLarge()
            && window.mean(2) > end / 5
            && window.mean(2) * window.slope(1) > range.capacity() / 4;
    return ((whole || window.mean(2) > end) && window.slope(1) < window.slope(0))
        || window.mean(2) > FULL * range.capacity()
        || isSaturated(window)
        || window.high > StrictMath.log(range.highest());
  }

  /**
   * Contacts in time leave nodes alone for long, so the prevalence levels off far below the
   * capacity.
   */
  private boolean isSaturated(Window window) {
    return chains.settings().model().hasTimedContacts()
        && window.mean(2) > range.capacity() / 10
        && window.slope(0) + window.slope(1) < 1;
  }

  private Stream<ReplicaSet> near(Summit summit) {
    return windows.stream()
        .filter(window -> summit.frame().u(window.high) > -1 && summit.frame().u(window.low) < 1)
        .flatMap(window -> window.sets.stream())
        .distinct();
  }

  /** The ln λ of a peak with imported cases, as well as the survey knows it. */
  Estimate locate(Summit summit) {
    return PeakEstimate.polynomial(summit.frame(), near(summit).toList())
        .map(fit -> new Estimate(fit.top(), fit.error(fit.top(), PeakEstimate.CLEAR)))
        .filter(x -> x.error() < summit.frame().width())
        .orElse(new Estimate(summit.frame().top(), summit.frame().width()));
  }

  synchronized SurveyCurve curve() {
    if (curve == null) {
      curve = SurveyCurve.of(windows);
    }
    return curve;
  }

  Round next() {
    return SearchRound.of("survey", orders, 0);
  }
}
