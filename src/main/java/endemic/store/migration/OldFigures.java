package endemic.store.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import endemic.results.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** The figures of format 2, from the data that it wrote for drawing them. */
final class OldFigures {
  private OldFigures() {}

  /** Without the degree distribution, which a report makes of the networks. */
  static List<Figure> read(Path file) throws IOException {
    return new ObjectMapper()
        .readTree(file.toFile())
        .valueStream()
        .map(
            figure ->
                new Figure(
                    figure.path("name").asText(),
                    figure.path("caption").asText(),
                    axis(figure.path("x")),
                    axis(figure.path("y")),
                    figure.path("series").valueStream().map(OldFigures::series).toList()))
        .filter(figure -> !figure.name().equals("degree-distribution"))
        .toList();
  }

  private static Figure.Axis axis(JsonNode axis) {
    return new Figure.Axis(
        label(axis),
        axis.path("log").asBoolean(),
        axis.path("names").valueStream().map(JsonNode::asText).toList());
  }

  private static Figure.Series series(JsonNode series) {
    return new Figure.Series(
        label(series),
        Figure.Style.valueOf(series.path("style").asText().toUpperCase(Locale.ROOT)),
        numbers(series.path("x")),
        numbers(series.path("y")),
        numbers(series.path("error")),
        null,
        series.path("faint").asBoolean());
  }

  /** From HTML back to the notation of figures. */
  private static String label(JsonNode labelled) {
    return StringEscapeUtils.unescapeHtml4(
        labelled
            .path("html")
            .asText()
            .replaceAll("<sub>(\\w+)</sub>", "_$1")
            .replace("<sub>", "_{")
            .replace("<sup>", "^{")
            .replaceAll("</su[bp]>", "}")
            .replaceAll("<[^>]*>", ""));
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(number -> number.asDouble(Double.NaN)).toArray();
  }
}
