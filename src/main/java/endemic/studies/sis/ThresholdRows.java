package endemic.studies.sis;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.estimate.Peak;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.search.ActivityExtent;
import endemic.studies.sis.search.BoundaryChoice;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ModelNotes;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.Round;
import endemic.study.toolkit.MeasuredCurve;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns the peaks of χ into thresholds, each with a note of all that qualifies it.
 *
 * @param rival the note on a component that is not simulated
 */
record ThresholdRows(
    NetworkProfile network,
    ScanSettings settings,
    Optional<Boundary> boundary,
    Optional<String> rival) {
  private static final String THRESHOLD = "lambda_c";
  private static final String UNFINISHED = "unfinished run";

  /**
   * Of given rates: {@code lambda_c} for the highest peak, then {@code peak_2} and so on for the
   * others.
   */
  List<Threshold> on(
      MeasuredCurve<MeasuredPoint> curve, List<MeasuredPoint> points, Round lacking) {
    if (curve.peaks().isEmpty()) {
      String why =
          network.canSpread()
              ? "not bracketed: no χ above 0 with an error"
              : ModelNotes.noThreshold(network);
      boolean mixes = points.stream().allMatch(MeasuredPoint::mixes);
      return List.of(
          none(
              !lacking.isEnd()
                  ? UNFINISHED
                  : mixes
                      ? why
                      : settings.boundary().isEmpty()
                          ? "too short a run: its chains still disagree"
                          : noMixing()));
    }
    List<Threshold> rows = new ArrayList<>();
    for (Peak peak : curve.peaks()) {
      boolean mixes = mixesAround(curve, peak, points);
      List<String> notes = mixes ? notes(curve, peak) : new ArrayList<>(List.of(noMixing()));
      if (rows.isEmpty()) {
        notes.addAll(
            curve.peaks().size() > 1
                ? List.of("several peaks: this is the highest of " + curve.peaks().size())
                : List.of());
        notes.addAll(notesOnThreshold(lacking));
      }
      rows.add(
          row(
              rows.isEmpty() ? THRESHOLD : "peak_" + (rows.size() + 1),
              mixes ? peak.position() : Estimate.UNKNOWN,
              notes));
    }
    return rows;
  }

  /**
   * A boundary that was chosen has been tested. For one that the user named, only its points can
   * tell.
   */
  private boolean mixesAround(
      MeasuredCurve<MeasuredPoint> curve, Peak peak, List<MeasuredPoint> points) {
    double low = peak.first() == 0 ? 0 : curve.lambdas()[peak.first() - 1];
    double high =
        peak.last() + 1 == curve.lambdas().length
            ? Double.POSITIVE_INFINITY
            : curve.lambdas()[peak.last() + 1];
    return settings.boundary().isEmpty()
        || points.stream()
            .allMatch(point -> point.mixes() || point.lambda() <= low || point.lambda() >= high);
  }

  private String noMixing() {
    return "no value: chains from different starts disagree with the %s boundary; %s"
        .formatted(
            boundary.map(Settings::word).orElse(""),
            boundary.equals(Optional.of(Boundary.IMPORTED_CASES))
                ? "lengthen them"
                : "set sis.boundary = imported-cases");
  }

  /**
   * Of a search: {@code lambda_c}, with several peaks the first and all others by rising λ, and the
   * rates of a prevalence.
   */
  List<Threshold> on(BoundaryChoice choice, ThresholdSearch search) {
    List<Threshold> rows = new ArrayList<>();
    List<ThresholdSearch.Finding> peaks = search.peaks();
    if (search.threshold().isEmpty()) {
      rows.add(
          none(
              !search.next().isEnd()
                  ? UNFINISHED
                  : choice.mixes()
                      ? "not bracketed: the search found no maximum of χ"
                      : noMixing()));
    }
    search
        .threshold()
        .ifPresent(
            found -> {
              List<String> notes = notes(found, search);
              if (peaks.size() > 1) {
                boolean wide = found.kind() == ActivityExtent.Kind.NETWORK_WIDE;
                notes.add(
                    wide
                        ? "one of %d peaks".formatted(peaks.size())
                        : "the highest of %d peaks, of which none is network-wide"
                            .formatted(peaks.size()));
              }
              if (search.next().isEnd()
                  && found.estimate().lambda().relativeError()
                      > settings.targetError() * (1 + 1e-9)) {
                notes.add("target-error not met: raise " + moreWork());
              }
              notes.addAll(notesOnThreshold(search.next()));
              rows.add(row(THRESHOLD, found.estimate().lambda(), notes));
            });
    if (peaks.size() > 1) {
      rows.add(
          row(
              "lambda_onset",
              peaks.get(0).estimate().lambda(),
              List.of("the first peak, from which the disease persists somewhere")));
    }
    peaks.stream()
        .filter(found -> !quantity(search, found).equals(THRESHOLD))
        .forEach(
            found ->
                rows.add(
                    row(quantity(search, found), found.estimate().lambda(), notes(found, search))));
    search
        .rates()
        .forEach(
            rate ->
                rows.add(
                    row("lambda_%d_percent".formatted(rate.percent()), rate.lambda(), List.of())));
    return rows;
  }

  /** {@code lambda_c}, or for the other peaks by rising λ {@code peak_2} and so on. */
  static String quantity(ThresholdSearch search, ThresholdSearch.Finding found) {
    int threshold = search.peaks().indexOf(search.threshold().orElseThrow());
    int index = search.peaks().indexOf(found);
    return index == threshold ? THRESHOLD : "peak_" + (index < threshold ? index + 2 : index + 1);
  }

  private String moreWork() {
    return settings.isTimed() ? "sis.sampling-time" : "sis.max-steps";
  }

  /** A lone network-wide peak is what a threshold is taken to be, and needs no note. */
  private List<String> notes(ThresholdSearch.Finding found, ThresholdSearch search) {
    List<String> notes = new ArrayList<>();
    if (search.next().isEnd() && !found.estimate().lambda().isKnown()) {
      notes.add(
          "unresolved: χ shows no clear maximum near λ = %s; raise %s, or give a grid there"
              .formatted(
                  Formats.significant(StrictMath.exp(found.estimate().frame().top()), 3),
                  moreWork()));
    } else if (search.next().isEnd() && found.estimate().shortfall() > 1) {
      notes.add("too short a run for its error to be trusted: raise " + moreWork());
    }
    ActivityExtent extent = found.extent();
    String where =
        switch (found.kind()) {
          case HUB ->
              "localized on the hub %s, of degree %s"
                  .formatted(extent.centreLabel(), Formats.count(extent.centreDegree()));
          case DENSE_GROUP -> "localized on a dense group around node " + extent.centreLabel();
          case NETWORK_WIDE -> "network-wide";
        };
    if (found.kind() != ActivityExtent.Kind.NETWORK_WIDE || search.peaks().size() > 1) {
      notes.add(
          "%s, with %s infected"
              .formatted(where, Formats.count(Math.round(found.mean().value()), "node")));
    }
    return notes;
  }

  private List<String> notes(MeasuredCurve<MeasuredPoint> curve, Peak peak) {
    List<String> notes = new ArrayList<>();
    switch (peak.quality()) {
      case RESOLVED -> {}
      case COARSE -> notes.add("too few points on the peak, so the error includes their spacing");
      case NOISY -> notes.add("too noisy for a fit, so the error is from the peak's width");
      case NOT_BRACKETED ->
          notes.add(
              "not bracketed: χ does not clearly fall on both sides of λ = "
                  + Formats.significant(curve.points().get(peak.top()).lambda(), 5));
    }
    curve.fitRange(peak).stream()
        .flatMap(point -> point.doubts().stream())
        .distinct()
        .sorted()
        .forEach(notes::add);
    return notes;
  }

  private List<String> notesOnThreshold(Round lacking) {
    List<String> notes = new ArrayList<>();
    if (settings.boundary().isEmpty() && boundary.equals(Optional.of(Boundary.IMPORTED_CASES))) {
      notes.add(Threshold.WITH_IMPORTS + ", since the network's groups hardly infect each other");
    }
    ModelNotes.component(network).ifPresent(notes::add);
    ModelNotes.longImmunity(network, settings.model()).ifPresent(notes::add);
    rival.ifPresent(notes::add);
    if (!lacking.isEnd()) {
      notes.add(UNFINISHED);
    }
    return notes;
  }

  private Threshold none(String why) {
    return row(THRESHOLD, Estimate.UNKNOWN, List.of(why));
  }

  private Threshold row(String quantity, Estimate value, List<String> notes) {
    return Threshold.measured(
        network.nodes(), network.realization(), quantity, value, String.join("; ", notes));
  }
}
