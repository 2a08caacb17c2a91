package endemic.report.chart;

import endemic.report.canvas.Canvas;
import endemic.report.canvas.Marker;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The colour, marker and dashes of a series. Neighbours differ in shape as well as in colour, so
 * that a figure can be read in grey.
 *
 * @param group that of its colour; none for a line or mark that belongs to no data
 */
record SeriesStyle(@Nullable Group group, int colour, Marker marker, List<Integer> dashes) {
  private static final List<List<Integer>> LINE_DASHES =
      List.of(
          List.of(),
          List.of(5, 2),
          List.of(1, 2),
          List.of(6, 2, 1, 2),
          List.of(3, 4),
          List.of(6, 2, 1, 2, 1, 2));

  private static final List<List<Integer>> MARK_DASHES =
      List.of(List.of(4, 2), List.of(1, 2), List.of(6, 2, 1, 2), List.of());

  /**
   * The looks of a figure's series. A line or mark without a group joins the points whose label its
   * own holds, as "HMF, N = 100" holds "N = 100".
   */
  static List<SeriesStyle> of(List<Series> all) {
    List<Integer> measured =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).style().isMeasured() && !all.get(i).isFaint())
            .boxed()
            .toList();
    Palette palette =
        new Palette(
            IntStream.range(0, all.size())
                .mapToObj(i -> group(all, i))
                .flatMap(Optional::stream)
                .toList());
    Map<String, Integer> loneLines = new HashMap<>();
    Map<String, Integer> kindsOfLine = new HashMap<>();
    Map<String, Integer> kindsOfMark = new HashMap<>();
    List<SeriesStyle> looks = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Series series = all.get(i);
      Optional<Integer> owner =
          group(all, i).isEmpty() ? owner(series.label(), all, measured) : Optional.empty();
      Group group = group(all, owner.orElse(i)).orElse(null);
      int colour =
          group == null ? palette.spare(rank(series.label(), loneLines)) : palette.colour(group);
      String kind = series.label().replace(owner.map(all::get).map(Series::label).orElse(""), "");
      List<Integer> dashes =
          switch (series.style()) {
            case POINTS, JOINED, BAND, RANGE -> List.of();
            case LINE -> lineDashes(rank(kind, kindsOfLine));
            case MARK -> cycle(MARK_DASHES, rank(kind, kindsOfMark));
          };
      Marker marker = cycle(Marker.ALL, Math.max(0, measured.indexOf(i)));
      looks.add(new SeriesStyle(group, series.isFaint() ? pale(colour) : colour, marker, dashes));
    }
    return looks;
  }

  /** Points without a group are one by themselves. */
  private static Optional<Group> group(List<Series> all, int i) {
    Series series = all.get(i);
    return series.group() == null && series.style().isMeasured()
        ? Optional.of(Group.named("series " + i + ": " + series.label()))
        : Optional.ofNullable(series.group());
  }

  /** The points with the longest label that stands whole within this one. */
  private static Optional<Integer> owner(String label, List<Series> all, List<Integer> measured) {
    return measured.stream()
        .filter(i -> holds(label, all.get(i).label()))
        .max(Comparator.comparingInt(i -> all.get(i).label().length()));
  }

  private static boolean holds(String label, String part) {
    int start = label.indexOf(part);
    return start >= 0
        && !part.isEmpty()
        && !label.substring(0, start).matches(".*[\\p{L}\\p{N}_]")
        && !label.substring(start + part.length()).matches("([\\p{L}\\p{N}_]|[.,]\\d).*");
  }

  private static int rank(String kind, Map<String, Integer> kinds) {
    return kinds.computeIfAbsent(kind, unused -> kinds.size());
  }

  /**
   * Each further round starts one pattern on, so that colours and dashes do not repeat together.
   */
  private static List<Integer> lineDashes(int rank) {
    return cycle(LINE_DASHES, rank + rank / LINE_DASHES.size());
  }

  private static <T> T cycle(List<T> choices, int index) {
    return choices.get(index % choices.size());
  }

  static int pale(int colour) {
    return Palette.mixed(colour, 0xFFFFFF, 0.62);
  }

  Canvas.Pen palePen(double width) {
    return Canvas.Pen.solid(pale(colour), width);
  }

  /** For one entry of a legend that stands for several colours. */
  SeriesStyle inBlack() {
    return new SeriesStyle(null, Canvas.BLACK, marker, dashes);
  }
}
