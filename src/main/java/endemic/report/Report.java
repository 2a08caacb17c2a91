package endemic.report;

import endemic.report.chart.Plot;
import endemic.report.chart.PngCanvas;
import endemic.report.chart.SvgCanvas;
import endemic.results.Figure;
import endemic.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;

/** Writes a run's figures and its page. Whatever fails, the rest is still written. */
public final class Report {
  private static final String FIGURES = "figures/";

  private final Path directory;

  /** Sorted, so that the order of the threads that draw does not show. */
  private final Set<String> problems = Collections.synchronizedSet(new TreeSet<>());

  private Report(Path directory) {
    this.directory = directory;
  }

  /**
   * Writes {@code figures/NAME.svg}, {@code figures/NAME.png} and {@code report.html}, each
   * atomically.
   *
   * @return a sentence for each thing that could not be done
   */
  public static List<String> write(Path directory, ReportContent reportContent) {
    Report report = new Report(directory);
    List<Figure> figures = report.fileable(reportContent.results().figures());
    boolean png = !figures.isEmpty() && report.canDrawPng();
    List<PageFigure> pageFigures =
        figures.parallelStream()
            .flatMap(figure -> report.pageFigure(figure, png).stream())
            .toList();
    report.save(
        "report.html", () -> Page.render(reportContent, pageFigures, List.copyOf(report.problems)));
    return List.copyOf(report.problems);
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

  private boolean canDrawPng() {
    // A stale DISPLAY, as after an ssh session has ended, would otherwise stop Java 2D.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      PngCanvas.tryOut();
      return true;
    } catch (RuntimeException | Error e) {
      problems.add(
          "Could not draw the figures as PNG, which needs Java's AWT libraries, fontconfig and a font ("
              + reason(e)
              + "); use the SVG files, or run `endemic report` on another machine.");
      return false;
    }
  }

  /** A file from earlier in the run that is not replaced now would pass for the current result. */
  private Optional<PageFigure> pageFigure(Figure figure, boolean png) {
    List<String> written = new ArrayList<>();
    Optional<PageFigure> pageFigure =
        attempt("draw the figure " + figure.name(), () -> draw(figure, png, written));
    for (String name : List.of(figure.name() + ".svg", figure.name() + ".png")) {
      Path file = directory.resolve(FIGURES + name);
      if (!written.contains(name) && Files.isRegularFile(file)) {
        attempt("remove the outdated " + FIGURES + name, () -> Files.deleteIfExists(file));
      }
    }
    return pageFigure;
  }

  private PageFigure draw(Figure figure, boolean png, List<String> written) throws IOException {
    Plot plot = Plot.of(figure);
    byte[] svg = SvgCanvas.draw(plot);
    if (save(FIGURES + figure.name() + ".svg", () -> svg)) {
      written.add(figure.name() + ".svg");
    }
    if (png && save(FIGURES + figure.name() + ".png", () -> PngCanvas.draw(plot))) {
      written.add(figure.name() + ".png");
    }
    return PageFigure.of(plot, svg, List.copyOf(written));
  }

  private boolean save(String name, Callable<byte[]> content) {
    return attempt("write " + name, () -> replace(directory.resolve(name), content.call()))
        .isPresent();
  }

  private static Path replace(Path file, byte[] content) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    AtomicFile.write(file, out -> out.write(content));
    return file;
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
