package endemic.bench;

import endemic.report.ReportContent;
import endemic.report.Samples;
import endemic.report.canvas.Drawing;
import endemic.report.canvas.PdfCanvas;
import endemic.report.canvas.PngCanvas;
import endemic.report.canvas.SvgCanvas;
import endemic.report.chart.Plot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.slf4j.LoggerFactory;

/**
 * Times the report: {@code ReportBench DIR}, or each kind of file: {@code ReportBench}. A run pays
 * the first time, in a cold JVM.
 */
public final class ReportBench {
  private ReportBench() {}

  private interface Format {
    Object draw(Drawing drawing) throws IOException;
  }

  public static void main(String[] arguments) throws IOException {
    LoggerFactory.getILoggerFactory(); // a run has started its log long before
    if (arguments.length > 0) {
      timeReports(Path.of(arguments[0]));
      return;
    }
    List<Plot> plots = Samples.typical().stream().map(Plot::of).toList();
    for (String round : List.of("cold", "again")) {
      time("SVG, " + round, SvgCanvas::draw, plots);
      time("PNG, " + round, PngCanvas::draw, plots);
      time("PDF, " + round, PdfCanvas::draw, plots);
    }
  }

  private static void time(String name, Format format, List<Plot> plots) throws IOException {
    long start = System.nanoTime();
    for (Plot plot : plots) {
      format.draw(plot);
    }
    System.out.printf(Locale.ROOT, "four as %s: %.2f s%n", name, (System.nanoTime() - start) / 1e9);
  }

  private static void timeReports(Path directory) {
    ReportContent typical = Samples.reportContent(Samples.typical());
    ReportContent crowded = Samples.reportContent(List.of(Samples.crowded()));
    double cold = seconds(directory, typical);
    double warm = seconds(directory, typical);
    double large = seconds(directory, crowded);
    System.out.printf(Locale.ROOT, "four figures, cold JVM: %.2f s%n", cold);
    System.out.printf(Locale.ROOT, "four figures again: %.2f of that%n", warm / cold);
    System.out.printf(
        Locale.ROOT, "then one figure of 200,000 points: %.2f of that%n", large / cold);
  }

  private static double seconds(Path directory, ReportContent content) {
    long start = System.nanoTime();
    endemic.report.Samples.write(directory, content).forEach(System.err::println);
    return (System.nanoTime() - start) / 1e9;
  }
}
