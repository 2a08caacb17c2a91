package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.estimate.Peak;
import endemic.results.Threshold;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.search.ActivityExtent;
import endemic.studies.sis.search.LocatedPeak;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ModelNotes;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.MeasuredCurve;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns the peaks of χ into thresholds, each with a note of all that qualifies it.
 *
 * @param finished whether the scan has done all that it planned
 * @param rival the note on a component that is not simulated
 */
record ThresholdRows(
    NetworkProfile network, ScanSettings settings, boolean finished, Optional<String> rival) {

  /** {@code lambda_c} for the highest peak, then {@code peak_2} and so on for the others. */
  List<Threshold> on(MeasuredCurve<MeasuredPoint> curve) {
    if (curve.peaks().isEmpty()) {
      String why =
          network.canSpread()
              ? "not bracketed: no χ above 0 with an error"
              : ModelNotes.noThreshold(network);
      return List.of(row(0, Estimate.UNKNOWN, List.of(finished ? why : "unfinished run")));
    }
    List<Threshold> rows = new ArrayList<>();
    for (Peak peak : curve.peaks()) {
      List<String> notes = notes(curve, peak);
      if (rows.isEmpty()) {
        notes.addAll(
            notesOnThreshold(
                curve.peaks().size(),
                settings.grid().isEmpty() ? peak.position() : Estimate.UNKNOWN));
      }
      rows.add(row(rows.size(), peak.position(), notes));
    }
    return rows;
  }

  /** The same rows for the peaks of a search. */
  List<Threshold> on(List<ThresholdSearch.Finding> peaks) {
    if (peaks.isEmpty()) {
      String why = finished ? "not bracketed: the search found no maximum of χ" : "unfinished run";
      return List.of(row(0, Estimate.UNKNOWN, List.of(why)));
    }
    List<Threshold> rows = new ArrayList<>();
    for (ThresholdSearch.Finding found : peaks) {
      List<String> notes = new ArrayList<>();
      if (found.peak().basis() == LocatedPeak.Basis.UNRESOLVED) {
        notes.add(
            found.capped()
                ? "unresolved: target-error not met within sis.max-steps, so the error is the range that the chains spanned; raise it"
                : "unresolved: the chains switch too seldom, so the error is the range they spanned; a smaller target-error waits longer, or give that range as lambda, with a long sis.sampling-time");
      }
      extent(found, peaks.size() > 1).ifPresent(notes::add);
      if (rows.isEmpty()) {
        boolean resolved = found.peak().basis() != LocatedPeak.Basis.UNRESOLVED;
        notes.addAll(
            notesOnThreshold(peaks.size(), resolved ? found.peak().lambda() : Estimate.UNKNOWN));
        widePeakBeyond(peaks).ifPresent(notes::add);
      }
      rows.add(row(rows.size(), found.peak().lambda(), notes));
    }
    return rows;
  }

  /** A lone network-wide peak is what a threshold is taken to be, and needs no note. */
  private static Optional<String> extent(ThresholdSearch.Finding found, boolean several) {
    if (found.extent().isEmpty()) {
      return Optional.empty();
    }
    ActivityExtent extent = found.extent().get();
    return switch (found.kind().orElseThrow()) {
      case HUB ->
          Optional.of(
              "localized on the hub %s, of degree %s"
                  .formatted(extent.centre(), Formats.count(extent.centreDegree())));
      case DENSE_GROUP -> Optional.of("localized on a dense group around node " + extent.centre());
      case NETWORK_WIDE -> several ? Optional.of("network-wide") : Optional.empty();
    };
  }

  /** Points from a localized threshold to the peak at which the rest of the network follows. */
  private Optional<String> widePeakBeyond(List<ThresholdSearch.Finding> peaks) {
    if (finished && peaks.stream().allMatch(ThresholdSearch.Finding::isLocalized)) {
      return Optional.of("no network-wide peak stands out");
    }
    int wide =
        peaks.stream()
            .map(ThresholdSearch.Finding::kind)
            .toList()
            .indexOf(Optional.of(ActivityExtent.Kind.NETWORK_WIDE));
    return wide > 0 && peaks.get(0).kind().isPresent()
        ? Optional.of(
            "the network-wide one is %s, at λ = %s"
                .formatted(quantity(wide), peaks.get(wide).peak().lambda()))
        : Optional.empty();
  }

  /** The name of the peak that so many are higher than. */
  static String quantity(int rank) {
    return rank == 0 ? "lambda_c" : "peak_" + (rank + 1);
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

  /** {@code aimed} is the threshold, if it was to meet the target error. */
  private List<String> notesOnThreshold(int peaks, Estimate aimed) {
    List<String> notes = new ArrayList<>();
    if (peaks > 1) {
      notes.add("several peaks: this is the highest of " + peaks);
    }
    ModelNotes.component(network).ifPresent(notes::add);
    ModelNotes.longImmunity(network, settings.model()).ifPresent(notes::add);
    rival.ifPresent(notes::add);
    if (!finished) {
      notes.add("unfinished run");
    } else if (aimed.relativeError() > settings.targetError()) {
      notes.add(
          "target-error not met: raise "
              + (settings.isTimed() ? "sis.sampling-time" : "sis.max-steps"));
    }
    return notes;
  }

  private Threshold row(int rank, Estimate value, List<String> notes) {
    return Threshold.measured(
        network.nodes(), network.realization(), quantity(rank), value, String.join("; ", notes));
  }
}
