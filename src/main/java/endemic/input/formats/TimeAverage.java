package endemic.input.formats;

import endemic.input.collect.EdgeCollector;
import endemic.input.collect.Moments;
import endemic.input.decode.Element;
import endemic.input.problem.Problem;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The mean of a GEXF weight over the time for which it has a value. Each value counts by the length
 * of its span, so the mean is the same however time is sliced. Values at instants count equally.
 */
final class TimeAverage {
  private TimeAverage() {}

  /** {@code spans} and {@code edge} are the attvalue elements and their edge. */
  static String of(List<Element> spans, Element edge, EdgeCollector network) {
    List<String> values = spans.stream().map(span -> span.get("value", "")).toList();
    if (!network.weights().areUsed() || values.stream().distinct().count() == 1) {
      return values.get(0);
    }
    double[] lengths =
        spans.stream()
            .mapToDouble(span -> time("end", span, edge) - time("start", span, edge))
            .toArray();
    if (!DoubleStream.of(lengths).allMatch(length -> length >= 0)) {
      throw new Problem(
              "has a weight that changes over time, and a span without a start or an end, so it has no mean")
          .at(spans.get(0).line())
          .offerNoWeights()
          .or("give each value its start and its end");
    }
    double total = DoubleStream.of(lengths).sum();
    double sum = 0;
    for (int i = 0; i < lengths.length; i++) {
      sum += network.weights().of(values.get(i)) * (total > 0 ? lengths[i] : 1);
    }
    network
        .remarks()
        .warn(
            "weights averaged over time",
            "has weights that change over time, and each edge has the mean of its own");
    return Double.toString(sum / (total > 0 ? total : lengths.length));
  }

  /** The start or the end of a span, or else that of its edge, or NaN. */
  private static double time(String bound, Element span, Element edge) {
    String otherwise = span.get("timestamp", edge.get(bound, ""));
    return Moments.of(span.get(bound, span.get(bound + "open", otherwise)));
  }
}
