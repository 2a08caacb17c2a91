package endemic.study.sis;

import endemic.results.Threshold;
import endemic.stats.Estimate;
import endemic.stats.Peak;
import endemic.study.Survey;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the peaks of χ into thresholds, each with a note of all that qualifies it.
 *
 * @param finished whether the scan has done all that it planned
 */
record Verdict(Survey network, ScanSettings settings, boolean finished) {

  /** {@code lambda_c} for the highest peak, then {@code peak_2} and so on for the others. */
  List<Threshold> on(Curve curve) {
    if (curve.peaks().isEmpty()) {
      String why =
          network.edges() == 0
              ? "no threshold: the network has no edges"
              : "not bracketed: no χ above 0 with an error";
      return List.of(row("lambda_c", Estimate.UNKNOWN, List.of(finished ? why : "unfinished run")));
    }
    List<Threshold> rows = new ArrayList<>();
    for (Peak peak : curve.peaks()) {
      List<String> notes = notes(curve, peak);
      if (rows.isEmpty()) {
        notes.addAll(notesOnThreshold(curve, peak));
      }
      rows.add(
          row(rows.isEmpty() ? "lambda_c" : "peak_" + (rows.size() + 1), peak.position(), notes));
    }
    return rows;
  }

  private List<String> notes(Curve curve, Peak peak) {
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
    curve.crown(peak).stream()
        .flatMap(point -> point.doubts().stream())
        .distinct()
        .sorted()
        .forEach(notes::add);
    return notes;
  }

  private List<String> notesOnThreshold(Curve curve, Peak peak) {
    List<String> notes = new ArrayList<>();
    if (curve.peaks().size() > 1) {
      notes.add("several peaks: this is the highest of " + curve.peaks().size());
    }
    if (!finished) {
      notes.add("unfinished run");
    } else if (settings.grid().isEmpty()
        && peak.position().relativeError() > settings.targetError()) {
      notes.add(
          "target-error not met: raise "
              + (settings.isTimed() ? "sis.sampling-time" : "sis.max-steps"));
    }
    return notes;
  }

  private Threshold row(String quantity, Estimate value, List<String> notes) {
    return Threshold.measured(
        network.nodes(), network.realization(), quantity, value, String.join("; ", notes));
  }
}
