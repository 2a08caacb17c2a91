package endemic.report;

import com.github.mustachejava.DefaultMustacheFactory;
import endemic.report.chart.MathLabel;
import endemic.report.chart.Plot;
import endemic.report.chart.SvgCanvas;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.support.Formats;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Fills the template of {@code report.html}. The template escapes every value but the resources and
 * the HTML of a {@link MathLabel}, which is escaped already.
 */
final class Page {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final int MOST_ROWS = 500;
  private static final int OPEN_WARNINGS = 6;

  private Page() {}

  /** The start of a list, and how many items are left out; that is empty if none are. */
  record Excerpt(boolean any, List<?> rows, String more) {
    static <T> Excerpt of(List<T> items, Function<T, ?> row) {
      String more = items.size() > MOST_ROWS ? Formats.count(items.size() - MOST_ROWS) : "";
      return new Excerpt(!items.isEmpty(), items.stream().limit(MOST_ROWS).map(row).toList(), more);
    }
  }

  /** A table of results, as a link to its file. */
  record Link(String name, String rows, String columns) {
    static Link of(Table table) {
      return new Link(
          table.name(),
          Formats.count(table.rows().size(), "row"),
          String.join(", ", table.columns()));
    }
  }

  static byte[] render(ReportContent content, List<PageFigure> figures, List<String> problems)
      throws IOException {
    Map<String, Object> values = new HashMap<>();
    putAnswer(values, content.results());
    putMethods(values, content.methods());
    values.put("content", content);
    values.put("figures", figures);
    values.put("anyFigures", !figures.isEmpty());
    values.put("networkFigures", degreePageFigures(content.networks()));
    values.put("problems", problems);
    values.put("networks", Excerpt.of(content.networks(), NetworkRow::of));
    values.put("tables", content.results().allTables().stream().map(Link::of).toList());
    values.put("seed", content.settings().text("seed"));
    values.put("settings", content.settings().render());
    values.put("style", resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"));
    values.put("licence", resource(UPLOT + "LICENSE"));
    values.put(
        "scripts", List.of(resource(UPLOT + "dist/uPlot.iife.min.js"), resource("charts.js")));
    StringWriter page = new StringWriter();
    new DefaultMustacheFactory(name -> new StringReader(resource(name)))
        .compile("report.mustache")
        .execute(page, values);
    return page.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static void putAnswer(Map<String, Object> values, Results results) {
    List<Threshold> summary = Headline.ordered(results);
    List<String> warnings = results.warnings();
    int open = Math.min(OPEN_WARNINGS, warnings.size());
    values.put("headlines", Headline.headlines(summary));
    values.put("thresholds", Excerpt.of(summary, Headline::row));
    values.put("warnings", Excerpt.of(warnings.subList(0, open), Page::html));
    values.put("warningCount", Formats.count(warnings.size(), "warning"));
    values.put("furtherWarnings", Excerpt.of(warnings.subList(open, warnings.size()), Page::html));
  }

  private static void putMethods(Map<String, Object> values, MethodsText methods) {
    values.put("methodTitle", html(methods.title()));
    values.put("method", html(methods.text()));
    values.put("references", methods.references());
  }

  private static List<PageFigure> degreePageFigures(List<NetworkProfile> networks)
      throws IOException {
    Optional<Plot> plot = NetworkRow.degreeFigure(networks).map(Plot::of);
    return plot.isEmpty()
        ? List.of()
        : List.of(PageFigure.of(plot.get(), SvgCanvas.draw(plot.get()), List.of()));
  }

  private static String html(String text) {
    return MathLabel.of(text).html();
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name, null, "missing from the class path");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
