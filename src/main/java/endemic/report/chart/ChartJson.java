package endemic.report.chart;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import endemic.report.canvas.Markup;
import endemic.report.canvas.MathLabel;
import endemic.report.chart.Chart.Trace;
import endemic.results.Figure;
import endemic.results.Figure.Series;
import endemic.results.Figure.Style;
import endemic.settings.Settings;
import endemic.support.Formats;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A chart as the JSON that the page's script and the Python package draw. No point is thinned out,
 * so zooming shows all.
 */
public final class ChartJson {
  private static final double MARKER_RADIUS = 3;
  private static final int DIGITS = 8;

  private ChartJson() {}

  public static String of(Chart chart) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", chart.figure().name()).put("caption", chart.figure().caption());
    scale(json.putObject("x"), chart.x());
    scale(json.putObject("y"), chart.y());
    List<Trace> traces = chart.backToFront();
    ArrayNode series = json.putArray("series");
    traces.forEach(trace -> series(series.addObject(), chart, trace));
    ArrayNode legend = json.putArray("legend");
    for (LegendEntry entry : LegendEntry.of(chart)) {
      ObjectNode item = look(label(legend.addObject(), entry.text()), entry.sample());
      item.putPOJO("members", entry.members().stream().map(traces::indexOf).toList());
    }
    return json.toString();
  }

  private static void scale(ObjectNode json, AxisScale scale) {
    label(json, scale.axis().label()).put("log", scale.axis().logarithmic());
    json.put("whole", scale.whole()).putPOJO("names", scale.axis().names());
    DoubleStream ends = DoubleStream.of(scale.range().low(), scale.range().high());
    json.putRawValue("range", numbers(ends.map(scale::value), 15));
  }

  private static void series(ObjectNode json, Chart chart, Trace trace) {
    Figure figure = chart.figure();
    Series series = trace.series();
    coordinates(look(label(json, chart.legend(series)), trace), figure, series);
    json.putRawValue("error", numbers(column(figure, series, series.error()).map(Math::abs), 3));
    Series curve = series.style() == Style.LINE ? Smoothing.of(figure, series) : series;
    if (curve.x().length > series.x().length) {
      coordinates(json.putObject("curve"), figure, curve);
    }
  }

  private static ObjectNode label(ObjectNode json, String text) {
    MathLabel label = MathLabel.of(text);
    return json.put("html", label.html()).put("tex", label.tex());
  }

  private static ObjectNode look(ObjectNode json, Trace trace) {
    SeriesStyle look = trace.look();
    return json.put("style", Settings.word(trace.series().style()))
        .put("faint", trace.series().isFaint())
        .put("colour", Markup.colour(look.colour()))
        .put("marker", look.marker().path(MARKER_RADIUS))
        .put("corners", look.marker().corners())
        .put("turn", look.marker().turn())
        .put("filled", look.marker().filled())
        .putPOJO("dashes", look.dashes());
  }

  private static void coordinates(ObjectNode json, Figure figure, Series series) {
    json.putRawValue("x", numbers(column(figure, series, series.x()), DIGITS));
    json.putRawValue("y", numbers(column(figure, series, series.y()), DIGITS));
  }

  private static DoubleStream column(Figure figure, Series series, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> Chart.isDrawable(figure, series, i) ? values[i] : Double.NaN);
  }

  private static RawValue numbers(DoubleStream values, int digits) {
    return new RawValue(
        values
            .mapToObj(value -> Double.isFinite(value) ? Formats.significant(value, digits) : "null")
            .collect(Collectors.joining(",", "[", "]")));
  }
}
