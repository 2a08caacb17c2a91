package endemic.studies.sis.search;

import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.Measurements;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.setup.SearchSettings;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * Finds the peaks of χ on one network with as few flips as the target allows. A {@link RateLadder}
 * shows where transitions may lie, a {@link PeakZoom} finds each of them roughly, and a {@link
 * Refinement} measures the highest to the target. An {@link ExtentChain} tells of each peak which
 * nodes carry it.
 */
public final class ThresholdSearch {

  /**
   * A peak with what carries it.
   *
   * @param extent empty until it has been looked at, or if no outbreak was seen
   * @param capped whether its chains have reached {@code sis.max-steps}
   */
  public record Finding(
      LocatedPeak peak,
      Optional<ActivityExtent> extent,
      Optional<ActivityExtent.Kind> kind,
      boolean capped) {

    public boolean isLocalized() {
      return kind.filter(ActivityExtent.Kind::isLocalized).isPresent();
    }
  }

  /** The relative error of a threshold is about this over the root of the steps. */
  private static final double USUAL_ERROR_OF_A_STEP = 20;

  private final NetworkProfile network;
  private final SearchSettings settings;
  private final Chains chains;
  private final RateLadder ladder;
  private final List<PeakZoom> zooms = new ArrayList<>();
  private final Map<PeakZoom, Optional<ActivityExtent>> extents = new HashMap<>();

  /** The zooms that have found distinct peaks, the highest first, as of when all were last done. */
  private List<PeakZoom> found = List.of();

  /** Of the first of those, unless its zoom has given the answer. */
  private Optional<Refinement> refinement = Optional.empty();

  private boolean lookedBeyond;
  private double progress;

  /**
   * An epidemic can spread on the network.
   *
   * @param replicaSet makes the chains at a λ that measure χ itself
   */
  public ThresholdSearch(
      NetworkProfile network, SearchSettings settings, DoubleFunction<ReplicaSet> replicaSet) {
    this.network = network;
    this.settings = settings;
    chains = new Chains(network.id(), settings, replicaSet);
    ladder = new RateLadder(network, settings, chains);
  }

  /** Takes in the round that has been completed, and plans the next. */
  public Round next(Measurements completed) {
    chains.measure(completed);
    unexamined()
        .forEach(zoom -> extents.put(zoom, ExtentChain.read(completed.of(extentTask(zoom)))));
    if (zooms.isEmpty()) {
      climb();
    } else {
      boolean onHub =
          findings().stream()
              .limit(1)
              .anyMatch(top -> top.kind().equals(Optional.of(ActivityExtent.Kind.HUB)));
      refinement = refinement.map(present -> present.extend(onHub));
      zoom();
      lookBeyond();
    }
    progress = Math.max(progress, 0.9 * chains.steps() / (chains.steps() + stepsLeft()));
    Stream<Order> looks = unexamined().stream().map(zoom -> new Order(extentTask(zoom), 1));
    return new Round(Stream.concat(looks, chains.orders().stream()).toList(), progress);
  }

  /** Until a peak has been fitted, a guess from the usual cost of the target. */
  private double stepsLeft() {
    double usual = USUAL_ERROR_OF_A_STEP / settings.targetError();
    return refinement.map(Refinement::stepsLeft).orElse(usual * usual + 2 * chains.steps());
  }

  private void climb() {
    ladder.extend();
    if (!chains.isPending()) {
      ladder.rises().forEach(this::startZoom);
    }
  }

  private void startZoom(RateLadder.Rise rise) {
    zooms.add(new PeakZoom(rise, network, settings, chains));
  }

  private void zoom() {
    List<PeakZoom> open = zooms.stream().filter(zoom -> !zoom.isDone()).toList();
    open.stream().filter(this::isMinor).forEach(PeakZoom::giveUp);
    open.forEach(PeakZoom::extend);
    if (open.isEmpty() || !open.stream().allMatch(PeakZoom::isDone)) {
      return;
    }
    Optional<PeakZoom> highestBefore = found.stream().findFirst();
    found = distinct();
    if (!found.stream().findFirst().equals(highestBefore)) {
      refinement =
          Optional.of(found.get(0))
              .filter(zoom -> peakOf(zoom).isFitted() && !isNarrow(peakOf(zoom)))
              .map(zoom -> Refinement.of(zoom, settings, chains));
    }
  }

  private boolean isMinor(PeakZoom zoom) {
    return zooms.stream().anyMatch(other -> MinorPeaks.isMinorBeside(zoom, other));
  }

  /** If every peak is localized, looks once more for that of the rest of the network. */
  private void lookBeyond() {
    if (lookedBeyond || found.isEmpty() || !unexamined().isEmpty()) {
      return;
    }
    lookedBeyond = true;
    List<Finding> peaks = findings();
    if (peaks.stream().allMatch(Finding::isLocalized)) {
      peaks.stream()
          .map(Finding::peak)
          .max(Comparator.comparingDouble(peak -> peak.x().value()))
          .flatMap(ladder::riseBeyond)
          .ifPresent(this::startZoom);
    }
  }

  /** Two rises may lead to one peak, which is then kept once: as it was found first, or best. */
  private List<PeakZoom> distinct() {
    List<PeakZoom> kept = new ArrayList<>(found);
    zooms.stream()
        .filter(zoom -> zoom.peak().isPresent())
        .sorted(Comparator.comparingDouble(zoom -> peakOf(zoom).x().error()))
        .forEachOrdered(
            zoom -> {
              if (kept.stream().noneMatch(other -> peakOf(zoom).overlaps(peakOf(other)))) {
                kept.add(zoom);
              }
            });
    kept.sort(Comparator.comparingDouble(zoom -> -peakOf(zoom).height()));
    return kept;
  }

  private static LocatedPeak peakOf(PeakZoom zoom) {
    return zoom.peak().orElseThrow();
  }

  private boolean isNarrow(LocatedPeak peak) {
    return Math.max(peak.width(), 2 * peak.x().error()) <= settings.targetError();
  }

  private List<PeakZoom> unexamined() {
    return found.stream().filter(zoom -> !extents.containsKey(zoom)).toList();
  }

  private Task extentTask(PeakZoom zoom) {
    return ExtentChain.task(network.id(), peakOf(zoom), zoom.steps());
  }

  /** The peaks so far, the highest first. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (PeakZoom zoom : found) {
      Optional<Refinement> own = refinement.filter(unused -> findings.isEmpty());
      LocatedPeak peak =
          own.flatMap(Refinement::peak).orElseGet(() -> withCautiousError(peakOf(zoom)));
      boolean capped = own.map(Refinement::isCapped).orElse(zoom.steps() >= settings.mostSteps());
      Optional<ActivityExtent> extent = extents.getOrDefault(zoom, Optional.empty());
      boolean later =
          found.stream().anyMatch(other -> peakOf(other).x().value() > peakOf(zoom).x().value());
      findings.add(
          new Finding(
              peak, extent, extent.map(e -> e.kind(network.largestComponent(), later)), capped));
    }
    return findings;
  }

  /** A zoom has stopped on the error of its fit, which is rough and may be too small. */
  private LocatedPeak withCautiousError(LocatedPeak rough) {
    if (!rough.isFitted()) {
      return rough;
    }
    double error = Math.max(2 * rough.x().error(), rough.width() / 5);
    return isNarrow(rough)
        ? rough.withError(Math.max(error, rough.width()), LocatedPeak.Basis.BRACKET)
        : rough.withError(error, rough.basis());
  }

  /** The longest chains at each λ, by rising λ. */
  public List<MeasuredPoint> points() {
    return chains.longest();
  }

  /** The steps on the highest peak. */
  public double stepsOnPeak() {
    return refinement.map(Refinement::steps).orElse(RateWindow.POINTS * found.get(0).steps());
  }

  /** The steps in which a chain on the highest peak forgets its past. */
  public double mixingSteps() {
    return refinement.map(Refinement::mixingSteps).orElse(found.get(0).steps());
  }
}
