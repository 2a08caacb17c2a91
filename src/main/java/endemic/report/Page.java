package endemic.report;

import com.github.mustachejava.DefaultMustacheFactory;
import endemic.report.canvas.MathLabel;
import endemic.results.Conclusion;
import endemic.results.RepeatedNotes;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.study.MethodsText;
import endemic.support.Formats;
import endemic.support.Lists;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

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

  static byte[] render(
      ReportContent content,
      List<PageFigure> figures,
      Optional<byte[]> diagram,
      List<String> problems) {
    Map<String, Object> values = new HashMap<>();
    List<String> keys = Headline.sweptKeys(content.results());
    boolean severalRuns = !keys.isEmpty() || !content.comparedRuns().isEmpty();
    putAnswer(values, content.results(), keys, severalRuns);
    putFigures(values, figures, severalRuns);
    putMethods(values, content.methods());
    values.put("diagram", diagram.map(Base64.getEncoder()::encodeToString).orElse(""));
    values.put("content", content);
    values.put("problems", problems);
    values.put(
        "anyPoints", content.networks().stream().anyMatch(one -> !one.id().point().isEmpty()));
    values.put("networks", Excerpt.of(content.networks(), NetworkRow::of));
    values.put("tables", content.results().allTables().stream().map(Link::of).toList());
    boolean compared = !content.comparedRuns().isEmpty();
    values.put("compared", compared);
    values.put("seed", compared || keys.contains("seed") ? "" : content.settings().text("seed"));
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

  /** In the order of the page, so that a long note stands in full where it first comes. */
  private static void putAnswer(
      Map<String, Object> values, Results results, List<String> keys, boolean severalRuns) {
    List<Threshold> summary = Headline.ordered(results);
    List<Threshold> conclusions = results.conclusions().stream().map(Conclusion::asRow).toList();
    List<Threshold> leading = severalRuns ? List.of() : Headline.leading(summary, conclusions);
    RepeatedNotes notes =
        new RepeatedNotes(Lists.concat(summary, conclusions).stream().map(Threshold::note));
    Function<Threshold, Headline> shown =
        row -> Headline.of(row, conclusions.contains(row), keys, notes);
    values.put("headlines", leading.stream().map(shown).toList());

    List<String> warnings = results.warnings();
    int open = Math.min(OPEN_WARNINGS, warnings.size());
    values.put(
        "warnings", Excerpt.of(warnings.subList(0, open), text -> html(notes.shortened(text))));
    values.put("warningCount", Formats.count(warnings.size(), "warning"));
    values.put("furtherWarnings", Excerpt.of(warnings.subList(open, warnings.size()), Page::html));

    values.put(
        "conclusions",
        Excerpt.of(leading.containsAll(conclusions) ? List.of() : conclusions, shown));
    values.put("thresholds", Excerpt.of(summary, shown));
    values.put(
        "nothingMeasured",
        conclusions.isEmpty() && summary.stream().noneMatch(Threshold::measured));
    values.put("abbreviations", Excerpt.of(Abbreviation.usedIn(results), one -> one));
    values.put("sweptKeys", keys);
  }

  private static void putMethods(Map<String, Object> values, MethodsText methods) {
    values.put("methodTitle", html(methods.title()));
    values.put("method", html(methods.text()));
    values.put("references", methods.references());
  }

  /** A sweep or comparison has no one number to lead with, and leads with its first figure. */
  private static void putFigures(
      Map<String, Object> values, List<PageFigure> figures, boolean severalRuns) {
    Map<Boolean, List<PageFigure>> ofNetwork =
        figures.stream()
            .collect(Collectors.partitioningBy(figure -> figure.name().equals(NetworkRow.FIGURE)));
    List<PageFigure> ofStudy = ofNetwork.getOrDefault(false, List.of());
    int leading =
        severalRuns && !ofStudy.isEmpty() && ofStudy.get(0).name().startsWith("sweep-") ? 1 : 0;
    values.put("leadingFigures", ofStudy.subList(0, leading));
    values.put("figures", ofStudy.subList(leading, ofStudy.size()));
    values.put("anyFigures", !ofStudy.isEmpty());
    values.put("networkFigures", ofNetwork.getOrDefault(true, List.of()));
  }

  private static String html(String text) {
    return MathLabel.of(text).html();
  }

  private static String resource(String name) {
    String path = name.startsWith("/") ? name : "/endemic/report/" + name;
    return Uncheck.get(() -> IOUtils.resourceToString(path, StandardCharsets.UTF_8));
  }
}
