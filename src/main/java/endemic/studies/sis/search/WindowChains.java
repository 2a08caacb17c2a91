package endemic.studies.sis.search;

import endemic.studies.sis.setup.SearchSettings;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts the steps of a {@link RateWindow} into chains that are long enough to forget their start,
 * and as many as that allows. It learns that length as the windows are measured.
 */
final class WindowChains {
  /** So many descents show whether chains of a length forget their past. */
  private static final double TELLING_DESCENTS = 30;

  /** Earlier chains with under this share of the window's steps add little to a fit but time. */
  private static final double LEAST_POOLED_SHARE = 0.05;

  private static final int BLOCKS = 32;
  private static final int FEWEST_BLOCKS_EACH = 4;

  /** Shorter chains would cost more in handing out than they gain. */
  private static final double SHORTEST_CHAIN = 1e6;

  /** A chain is planned to end so many times as long as it needs to forget its start. */
  private static final double CHAIN_MIXINGS = 4;

  private final RateLadder.Rise rise;
  private final SearchSettings settings;
  private final Chains chains;

  /** A length in which a chain forgets its past: a guess, until it has been seen to. */
  private double mixingSteps;

  private boolean mixingSeen;

  /** Shorter chains stay out of the fit. */
  private double trustedLength;

  WindowChains(PeakZoom zoom, SearchSettings settings, Chains chains) {
    rise = zoom.rise();
    this.settings = settings;
    this.chains = chains;
    mixingSteps = zoom.steps();
    trustedLength = zoom.steps() / 2;
  }

  /**
   * The chains at each λ of a new window.
   *
   * @param firstSteps at each λ, with which it begins
   * @param lastSteps to which it is expected to grow
   */
  int count(double firstSteps, double lastSteps) {
    double shortest = Math.max(SHORTEST_CHAIN, mixingSteps);
    double count = Math.min(2 * firstSteps, lastSteps / CHAIN_MIXINGS) / shortest;
    return settings
        .replicas()
        .orElse(
            mixingSeen ? (int) Math.max(1, Math.min(settings.mostChains(lastSteps), count)) : 1);
  }

  /** Orders a new window. */
  RateWindow order(double centre, double halfWidth, double firstSteps, double lastSteps) {
    int count = count(firstSteps, lastSteps);
    double steps = Math.min(settings.mostSteps(), Math.max(firstSteps, count * mixingSteps / 2));
    int blocksEach = Math.max(FEWEST_BLOCKS_EACH, (BLOCKS + count - 1) / count);
    double burnIn = Math.min(steps / count, Math.max(mixingSteps / 6, steps / count / 32));
    double spacing = halfWidth / RateWindow.SIDE;
    List<ChainGroup> groups =
        IntStream.rangeClosed(-RateWindow.SIDE, RateWindow.SIDE)
            .mapToObj(
                i ->
                    chains.group(
                        centre + i * spacing, count, steps, blocksEach, burnIn, rise.start(i)))
            .toList();
    return new RateWindow(centre, halfWidth, steps, groups);
  }

  /**
   * A window's own chains, and the earlier ones within reach of its centre that are long enough.
   */
  List<ChainGroup> toFit(RateWindow window, double reach) {
    return chains
        .between(
            window.centre() - reach, window.centre() + reach, LEAST_POOLED_SHARE * window.steps())
        .stream()
        .filter(group -> group.length() >= trustedLength || window.groups().contains(group))
        .toList();
  }

  /** Learns from a window whose fit is sound. */
  void accept(RateWindow window, LocatedPeak peak) {
    if (!mixingSeen && peak.descents() > TELLING_DESCENTS) {
      mixingSeen = true;
      mixingSteps = window.chainSteps();
    }
  }

  /** From now on chains have at least so many steps, and shorter ones stay out of the fit. */
  void require(double steps) {
    mixingSteps = Math.max(mixingSteps, steps);
    mixingSeen = false;
    trustedLength = mixingSteps;
  }

  boolean hasSeenMixing() {
    return mixingSeen;
  }

  double mixingSteps() {
    return mixingSteps;
  }
}
