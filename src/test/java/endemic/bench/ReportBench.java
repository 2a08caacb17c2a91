package endemic.bench;

import endemic.report.Report;
import endemic.report.ReportContent;
import endemic.report.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times the report: {@code ReportBench DIR}. A run pays the first time, in a cold JVM. */
public final class ReportBench {
  private ReportBench() {}

  public static void main(String[] arguments) {
    Path directory = Path.of(arguments[0]);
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
    Report.write(directory, content).forEach(System.err::println);
    return (System.nanoTime() - start) / 1e9;
  }
}
