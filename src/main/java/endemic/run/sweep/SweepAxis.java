package endemic.run.sweep;

import endemic.results.Figure.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * How a figure lays the points out: one key along the horizontal axis, and a curve for each
 * combination of the others.
 *
 * @param title what the axis shows, for a caption
 */
record SweepAxis(
    String title, Axis axis, ToDoubleFunction<PointResults> position, List<String> curveKeys) {
  static final int MOST_CURVES = 8;

  /** Positive values that span a larger ratio get a logarithmic axis. */
  private static final double WIDE = 30;

  /** The values of more keys than these do not fit a legend. */
  private static final int MOST_NAMING_KEYS = 2;

  /** They name or repeat a measurement, and are the last choice for an axis or a curve. */
  private static final List<String> INCIDENTAL =
      List.of("run", "seed", "target-error", "replicas", "network.realizations", "sir.trials");

  /** Numbers go along the axis before text, and many values before few. */
  static SweepAxis of(List<PointResults> points) {
    List<String> keys = tellingApart(points);
    String along =
        Collections.max(
            keys,
            Comparator.<String, Boolean>comparing(key -> values(points, key).size() > 1)
                .thenComparing(key -> !INCIDENTAL.contains(key))
                .thenComparing(key -> isNumeric(points, key))
                .thenComparing(key -> !key.equals("network.nodes"))
                .thenComparing(key -> values(points, key).size()));
    List<String> others = keys.stream().filter(key -> !key.equals(along)).toList();
    if (points.size() > 1 && combinations(points, others) == points.size()) {
      // No two points would share a curve, as when compared runs differ in several keys at once.
      List<String> naming = naming(points);
      return named("the settings", "", points, point -> point.legend(naming), List.of());
    }
    String label = KeyLabels.axis(along);
    if (!isNumeric(points, along)) {
      return named(
          along,
          label,
          points,
          point -> point.value(along).isEmpty() ? "not set" : point.value(along),
          others);
    }
    Axis axis = suiting(label, points.stream().mapToDouble(point -> point.number(along)));
    return new SweepAxis(along, axis, point -> point.number(along), others);
  }

  /** What a legend calls the curve of a point. */
  String curveOf(PointResults point) {
    return point.legend(curveKeys);
  }

  static Axis suiting(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return new Axis(label, range.getMin() > 0 && range.getMax() > WIDE * range.getMin());
  }

  /** The keys that name the points. Compared runs that differ in many go by their own names. */
  static List<String> naming(List<PointResults> points) {
    List<String> keys = tellingApart(points);
    List<String> run = List.of("run");
    return keys.size() > MOST_NAMING_KEYS && combinations(points, run) == points.size()
        ? run
        : keys;
  }

  /** The keys, less the incidental ones that are not needed to tell the points apart. */
  private static List<String> tellingApart(List<PointResults> points) {
    List<String> keys = new ArrayList<>(points.get(0).values().keySet());
    for (String incidental : INCIDENTAL) {
      List<String> rest = keys.stream().filter(key -> !key.equals(incidental)).toList();
      if (!rest.isEmpty() && combinations(points, rest) == points.size()) {
        keys.remove(incidental);
      }
    }
    return keys;
  }

  private static SweepAxis named(
      String title,
      String label,
      List<PointResults> points,
      Function<PointResults, String> name,
      List<String> curveKeys) {
    List<String> names = points.stream().map(name).distinct().toList();
    return new SweepAxis(
        title, Axis.named(label, names), point -> names.indexOf(name.apply(point)), curveKeys);
  }

  private static long combinations(List<PointResults> points, List<String> keys) {
    return points.stream()
        .map(point -> keys.stream().map(point::value).toList())
        .distinct()
        .count();
  }

  private static Set<String> values(List<PointResults> points, String key) {
    return points.stream().map(point -> point.value(key)).collect(Collectors.toSet());
  }

  private static boolean isNumeric(List<PointResults> points, String key) {
    return !key.equals("run")
        && points.stream().allMatch(point -> KeyLabels.isNumber(point.value(key)));
  }
}
