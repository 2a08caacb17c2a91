package endemic.report;

import endemic.estimate.Estimate;
import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.Results;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Made-up results: figures of every kind, and the awkward cases. */
public final class Samples {
  private Samples() {}

  public static double[] grid(double from, double to, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> from + (to - from) * i / Math.max(1, points - 1))
        .toArray();
  }

  public static Series points(
      String label, double[] x, DoubleUnaryOperator f, double relativeError) {
    return Series.points(
        label,
        x,
        Arrays.stream(x).map(f).mapToObj(y -> new Estimate(y, relativeError * y)).toList());
  }

  public static Series line(String label, double[] x, DoubleUnaryOperator f) {
    return Series.line(label, x, Arrays.stream(x).map(f).toArray());
  }

  public static Figure linear(String name, Series... series) {
    return new Figure(
        name,
        "The figure " + name + ".",
        Axis.linear("infection rate λ"),
        Axis.linear("prevalence ρ"),
        List.of(series));
  }

  public static Figure logarithmic(String name, Series... series) {
    return new Figure(
        name,
        "The figure " + name + ".",
        Axis.log("degree k"),
        Axis.log("ρ_k / ⟨ρ⟩"),
        List.of(series));
  }

  private static Series peak(String label, double centre, double height) {
    return points(
        label, grid(0.06, 0.14, 25), x -> height / (1 + Math.pow((x - centre) / 0.008, 2)), 0.15);
  }

  /** What a run typically yields. */
  public static List<Figure> typical() {
    double[] degrees = Arrays.stream(grid(0.3, 3, 20)).map(power -> Math.pow(10, power)).toArray();
    double[] sizes = {1e3, 1e4, 1e5, 1e6};
    return List.of(
        new Figure(
            "susceptibility",
            "The susceptibility χ against λ; its peak marks λ_c.",
            Axis.linear("infection rate λ"),
            Axis.log("susceptibility χ_R"),
            List.of(
                peak("N = 1,000", 0.11, 10),
                peak("N = 10,000", 0.095, 40),
                peak("N = 100,000", 0.085, 150),
                Series.mark("λ_c, N = 100,000", 0.085),
                Series.mark("QMF", 0.052))),
        linear(
            "prevalence",
            points("simulation", grid(0.1, 0.5, 17), x -> 1 - 0.1 / x, 0.04),
            line("HMF", grid(0.09, 0.5, 100), x -> 1 - 0.09 / x),
            Series.mark("λ_c", 0.1)),
        logarithmic(
            "degree-classes",
            points("λ = 0.1", degrees, k -> 1e-4 * k, 0.2),
            points("λ = 0.15", degrees, k -> k / (300 + k), 0.2),
            line("HMF, λ = 0.15", degrees, k -> k / (250 + k)),
            line("k^{γ − 3} k_max^-0.5", degrees, k -> 1e-3 * Math.pow(k, -0.2))),
        new Figure(
            "finite-size",
            "The threshold against the size.",
            Axis.log("nodes N"),
            Axis.log("threshold λ_c"),
            List.of(
                points("measured", sizes, n -> 0.4 * Math.pow(n, -0.15), 0.05),
                line("HMF", sizes, n -> 0.25 * Math.pow(n, -0.1)),
                line("QMF", sizes, n -> 0.35 * Math.pow(n, -0.17)))));
  }

  public static List<Figure> awkward() {
    double nan = Double.NaN;
    return List.of(
        linear(
            "empty",
            Series.line("nothing", new double[0], new double[0]),
            Series.mark("unknown", nan)),
        logarithmic(
            "single",
            points("one point", new double[] {30}, k -> 2e-7, nan),
            line("one vertex", new double[] {31}, k -> 3e-7)),
        linear("only-mark", Series.mark("λ_c", 0.25)),
        logarithmic(
            "gaps",
            Series.line("broken", grid(1, 7, 7), new double[] {1, 2, nan, 3, 0, 4, 5}),
            points("errors beyond zero", grid(0, 6, 7), k -> k - 2, 2),
            Series.mark("far", 1e6),
            Series.mark("negative", -1)),
        linear(
            "tiny",
            points("narrow", grid(1.00001, 1.00002, 9), x -> 3e-9 * Math.sin(4e5 * x), 0.1),
            line("diverging", grid(1.00001, 1.0000199, 50), x -> 1e-14 / (1.00002 - x))),
        linear(
            "fifty",
            IntStream.range(0, 50)
                .mapToObj(i -> peak("realization " + i, 0.07 + i * 0.001, 10 + i))
                .toArray(Series[]::new)),
        sizes(),
        named("strategies", List.of("random", "degree", "acquaintance", "eigenvector", "core")),
        named(
            "ranking",
            IntStream.range(0, 20)
                .mapToObj(i -> i % 2 == 0 ? "a_" + i : "<b>Жёлтая улица</b> ".repeat(i) + i)
                .toList()));
  }

  /** Three sizes of two realizations, each with its mark. */
  public static Figure sizes() {
    List<Series> series = new ArrayList<>();
    for (int decade : new int[] {4, 5, 3}) {
      Group size = Group.ordered(decade);
      double centre = 0.14 - 0.01 * decade;
      series.add(peak("N = 10^" + decade, centre, decade).joined().in(size));
      series.add(peak("again", centre + 0.002, decade).joined().in(size).faint());
      series.add(Series.mark("λ_c", centre).in(size));
    }
    return linear("sizes", series.toArray(Series[]::new));
  }

  public static Figure named(String name, List<String> names) {
    double[] x = grid(0, names.size() - 1, names.size());
    return new Figure(
        name,
        "By name.",
        Axis.named("what", names),
        Axis.linear("⟨k²⟩ / ⟨k⟩"),
        List.of(
            points("first", x, i -> 2 + i, 0.1),
            points("second", x, i -> 1.5 + i, 0.1),
            line("HMF", x, i -> 1 + i)));
  }

  /** A noisy decay of 100,000 points, as markers and as a line. */
  public static Figure crowded() {
    Random random = new Random(1);
    double[] x = grid(1, 1e5, 100_000);
    return logarithmic(
        "crowded",
        points("points", x, t -> Math.exp(0.3 * random.nextGaussian()) / t, 0.3),
        line("line", x, t -> Math.exp(0.1 * random.nextGaussian()) * 30 / t));
  }

  static List<Threshold> thresholds() {
    return Threshold.withAverages(
        List.of(
            Threshold.predicted(1000, 1, "hmf", 0.0912, ""),
            Threshold.measured(1000, 1, "lambda_c", new Estimate(0.1103, 0.0021), ""),
            Threshold.measured(100_000, 1, "lambda_c", new Estimate(0.085, 0.0004), ""),
            Threshold.measured(100_000, 2, "lambda_c", new Estimate(0.087, 0.0004), "")));
  }

  static Results results(List<Figure> figures) {
    return new Results(
        List.of(),
        thresholds(),
        List.of("At N = 1,000 the peak of χ is not bracketed."),
        figures,
        List.of());
  }

  public static ReportContent reportContent(List<Figure> figures) {
    return reportContent(results(figures), true);
  }

  static ReportContent reportContent(Results results, boolean finished) {
    Settings settings = Settings.parse("seed = 42, network.nodes = 1000");
    NetworkPlan plan = Networks.of(settings).get(0);
    MethodsText methods =
        new MethodsText(
            "SIS threshold",
            "The threshold λ_c is the peak of χ.",
            List.of("A reference, Journal 1, 2 (2000)."));
    return new ReportContent(
        "sample",
        finished,
        "0.1.0",
        settings,
        methods,
        "power law, γ = 2.8",
        List.of(NetworkProfile.of(plan.id(), plan.build())),
        results,
        List.of());
  }

  /**
   * Writes the typical report into a directory, and prints the problems: for tests of bare JVMs.
   */
  public static void main(String[] arguments) {
    Samples.write(Path.of(arguments[0]), reportContent(typical())).forEach(System.out::println);
  }

  /** Writes a report's files, and returns its problems. */
  public static List<String> write(Path directory, ReportContent content) {
    Report.Rendering drawn = Report.of(content);
    try {
      Files.createDirectories(directory.resolve("figures"));
      for (Map.Entry<String, byte[]> file : drawn.files().entrySet()) {
        Files.write(directory.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return drawn.problems();
  }
}
