package endemic.run.sweep;

import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * What was found at one point of a sweep or comparison.
 *
 * @param values the keys that tell the points apart, with this one's values
 */
public record PointResults(Map<String, String> values, Results results) {
  String value(String key) {
    return values.getOrDefault(key, "");
  }

  /** What a legend calls each of the points that have these values. */
  public static List<String> legendsOf(List<Map<String, String>> values) {
    Results none = new ResultsBuilder().build();
    List<PointResults> points = values.stream().map(one -> new PointResults(one, none)).toList();
    List<String> keys = SweepAxis.naming(points);
    return points.stream().map(point -> point.legend(keys)).toList();
  }

  String legend(Collection<String> keys) {
    return KeyLabels.legend(values, keys);
  }

  /** The colour of the values of some keys: on a scale if they are one number. */
  Figure.Group group(Collection<String> keys) {
    double number = keys.size() == 1 ? number(keys.iterator().next()) : Double.NaN;
    return Double.isNaN(number) ? Figure.Group.named(legend(keys)) : Figure.Group.ordered(number);
  }

  /** NaN for a value that is no number. */
  double number(String key) {
    return KeyLabels.isNumber(value(key)) ? Double.parseDouble(value(key)) : Double.NaN;
  }
}
