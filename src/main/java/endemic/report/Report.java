package endemic.report;

import endemic.report.canvas.MathLabel;
import endemic.report.canvas.PdfCanvas;
import endemic.report.canvas.PngCanvas;
import endemic.report.canvas.SvgCanvas;
import endemic.report.chart.ChartJson;
import endemic.report.chart.Plot;
import endemic.results.Figure;
import endemic.settings.SweepPoint;
import endemic.study.ModelSettings;
import endemic.support.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws a run's figures and its page. Whatever fails, the rest is still drawn. */
public final class Report {
  private static final String FIGURES = "figures/";

  private static final int MOST_MISSING = 8;

  /** Files by their names, and a sentence for each thing that could not be done. */
  public record Rendering(Map<String, byte[]> files, List<String> problems) {}

  private final Map<String, byte[]> files = new ConcurrentHashMap<>();

  /** Sorted, so that the order of the threads that draw does not show. */
  private final Set<String> problems = Collections.synchronizedSet(new TreeSet<>());

  private Report() {}

  /**
   * Renders each figure as {@code figures/NAME.pdf}, {@code .svg} and {@code .png}, the data of all
   * as {@code figures/figures.json}, and {@code report.html}.
   */
  public static Rendering of(ReportContent content) {
    return new Report().render(content);
  }

  private Rendering render(ReportContent content) {
    List<Figure> figures = new ArrayList<>(content.results().figures());
    NetworkRow.degreeFigure(content.networks()).ifPresent(figures::add);
    boolean awt = !figures.isEmpty() && hasAwt();
    List<PageFigure> drawn =
        fileable(figures).parallelStream()
            .flatMap(one -> attempt("draw the figure " + one.name(), () -> draw(one, awt)).stream())
            .toList();
    String json =
        drawn.stream().map(PageFigure::json).collect(Collectors.joining(",\n", "[", "]\n"));
    files.put(FIGURES + "figures.json", json.getBytes(StandardCharsets.UTF_8));
    Optional<byte[]> diagram =
        attempt("draw the model", () -> diagram(content)).flatMap(svg -> svg);
    diagram.ifPresent(svg -> files.put(FIGURES + "model.svg", svg));
    save("report.html", () -> Page.render(content, drawn, diagram, List.copyOf(problems)));
    return new Rendering(Map.copyOf(files), List.copyOf(problems));
  }

  /** Of a user's own model; in a sweep, at its first point. */
  private static Optional<byte[]> diagram(ReportContent content) {
    return Optional.of(SweepPoint.allOf(content.settings()).get(0).settings())
        .filter(settings -> settings.isSet("model.states") && content.comparedRuns().isEmpty())
        .flatMap(ModelSettings::ownStates)
        .map(model -> SvgCanvas.draw(new ModelDiagram(model)));
  }

  private List<Figure> fileable(List<Figure> figures) {
    Map<String, Figure> byName = new LinkedHashMap<>();
    for (Figure figure : figures) {
      if (!figure.name().matches("\\w[\\w.+-]*")) {
        problems.add(
            "Could not draw the figure " + figure.name() + ": its name is not a plain file name.");
      } else if (byName.putIfAbsent(figure.name().toLowerCase(Locale.ROOT), figure) != null) {
        problems.add(
            "Could not draw the figure " + figure.name() + ": an earlier one has the same name.");
      }
    }
    return List.copyOf(byName.values());
  }

  private boolean hasAwt() {
    // A stale DISPLAY, as after an ssh session has ended, would otherwise stop Java 2D.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      PngCanvas.tryOut();
      return true;
    } catch (RuntimeException | Error e) {
      problems.add(
          "Could not draw the figures as PDF and PNG, which need Java's AWT libraries ("
              + reason(e)
              + "); use the SVG files, or run `endemic report` on another machine.");
      return false;
    }
  }

  private PageFigure draw(Figure figure, boolean awt) {
    Plot plot = Plot.of(figure);
    String name = figure.name();
    byte[] svg = SvgCanvas.draw(plot);
    files.put(FIGURES + name + ".svg", svg);
    if (awt) {
      save(FIGURES + name + ".pdf", () -> pdf(plot, name));
      save(FIGURES + name + ".png", () -> PngCanvas.draw(plot));
    }
    return new PageFigure(
        name,
        MathLabel.of(figure.caption()).html(),
        ChartJson.of(plot.chart()),
        Base64.getEncoder().encodeToString(svg),
        Stream.of(name + ".pdf", name + ".svg", name + ".png")
            .filter(file -> files.containsKey(FIGURES + file))
            .toList());
  }

  private byte[] pdf(Plot plot, String name) throws IOException {
    PdfCanvas.Pdf pdf = PdfCanvas.draw(plot);
    if (!pdf.missing().isEmpty()) {
      problems.add(
          "%s%s.pdf shows boxes for letters that its font lacks, such as %s; %2$s.svg has them."
              .formatted(
                  FIGURES,
                  name,
                  pdf.missing().stream().limit(MOST_MISSING).collect(Collectors.joining(" "))));
    }
    return pdf.bytes();
  }

  private void save(String name, Callable<byte[]> content) {
    attempt("draw " + name, content).ifPresent(drawn -> files.put(name, drawn));
  }

  private <T> Optional<T> attempt(String deed, Callable<T> action) {
    try {
      return Optional.of(action.call());
    } catch (Exception | Error e) {
      problems.add("Could not " + deed + ": " + reason(e) + ".");
      return Optional.empty();
    }
  }

  private static String reason(Throwable failure) {
    if (failure.getCause() != null) {
      return reason(failure.getCause());
    }
    return failure instanceof IOException e ? AtomicFile.reason(e) : failure.toString();
  }
}
