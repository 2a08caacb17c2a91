package endemic.report.chart;

import endemic.report.chart.Chart.Trace;
import endemic.results.Figure;
import endemic.results.Figure.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One name in a legend.
 *
 * @param members all that it stands for: points with their faint realizations, or all the lines or
 *     marks of one label
 */
record LegendEntry(String text, List<Trace> members) {

  /** The measurements come first. */
  static List<LegendEntry> of(Chart chart) {
    Map<Object, LegendEntry> entries = new LinkedHashMap<>();
    for (Trace trace : chart.traces()) {
      Series series = trace.series();
      if (isNamed(series)) {
        String text = chart.legend(series);
        Object key = series.style().isMeasured() ? trace : List.of(text, series.style());
        entries
            .computeIfAbsent(key, unused -> new LegendEntry(text, new ArrayList<>()))
            .members
            .add(trace);
      }
    }
    for (Trace trace : chart.traces()) {
      if (trace.series().isFaint() && !isNamed(trace.series())) {
        entries.values().stream()
            .filter(entry -> entry.members.stream().anyMatch(member -> areAlike(member, trace)))
            .findFirst()
            .ifPresent(entry -> entry.members.add(trace));
      }
    }
    return entries.values().stream()
        .sorted(Comparator.comparing(entry -> !entry.isMeasured()))
        .toList();
  }

  /** A further realization goes by the name of the first. Other pale series have their own. */
  private static boolean isNamed(Series series) {
    boolean standsAlone =
        series.style() == Figure.Style.RANGE
            || Figure.Group.named(series.label()).equals(series.group());
    return !series.label().isBlank()
        && (!series.isFaint() || (standsAlone && !series.style().isMeasured()));
  }

  private static boolean areAlike(Trace one, Trace other) {
    return Objects.equals(one.look().group(), other.look().group())
        && one.series().style().isMeasured() == other.series().style().isMeasured();
  }

  boolean isMeasured() {
    return members.get(0).series().style().isMeasured();
  }

  /** What is drawn beside the name. */
  Trace sample() {
    Trace first = members.get(0);
    boolean oneColour =
        members.stream()
            .allMatch(
                one -> one.series().isFaint() || one.look().colour() == first.look().colour());
    return oneColour ? first : new Trace(first.series(), first.look().inBlack());
  }
}
