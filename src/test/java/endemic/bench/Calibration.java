package endemic.bench;

import endemic.graph.Graph;
import endemic.graph.SmallGraphs;
import endemic.network.Networks;
import endemic.results.Results;
import endemic.results.Table;
import endemic.settings.Settings;
import endemic.sis.Boundary;
import endemic.sis.MasterEquation;
import endemic.sis.MasterEquation.Moments;
import endemic.stats.Estimate;
import endemic.study.DirectRun;
import endemic.study.Ledger;
import endemic.study.Progress;
import endemic.study.sis.SisScan;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Checks the error bars of {@code lambda = auto} over many seeds.
 *
 * <p>{@code Calibration SEEDS exact [KEY=VALUE…]} prints how often value ± 2 errors holds the exact
 * ρ, χ and λc on three graphs. {@code Calibration SEEDS scatter [KEY=VALUE…]} compares the scatter
 * of λc on one power-law network of 10^5 nodes with the reported errors.
 */
public final class Calibration {
  private Calibration() {}

  public static void main(String[] args) {
    int seeds = Integer.parseInt(args[0]);
    List<String> overrides = List.of(args).subList(2, args.length);
    Settings settings =
        Settings.parse("network.nodes = 1e5, theory.max-nodes = 0").override(overrides);
    if (args[1].equals("scatter")) {
      scatter(seeds, settings);
      return;
    }
    Graph irregular = SmallGraphs.irregular();
    coverage(
        "irregular, 8 nodes",
        irregular,
        lambda -> MasterEquation.of(irregular, lambda, Boundary.REFLECTING),
        seeds,
        settings);
    coverage(
        "star, 400 leaves",
        SmallGraphs.star(400),
        lambda -> MasterEquation.star(400, lambda),
        seeds,
        settings);
    coverage(
        "complete, 1,000 nodes",
        SmallGraphs.complete(1000),
        lambda -> MasterEquation.complete(1000, lambda),
        seeds,
        settings);
  }

  /** One scan's results, and the flips that it took. */
  private record Scan(Results results, long flips) {
    Estimate threshold() {
      return results.thresholds().get(0).value();
    }
  }

  private static List<Scan> scans(Graph graph, int seeds, Settings settings) {
    return IntStream.rangeClosed(1, seeds)
        .parallel()
        .mapToObj(
            seed -> {
              Settings seeded = settings.override(List.of("seed=" + seed));
              Ledger ledger = new Ledger();
              Results results =
                  DirectRun.of(
                      DirectRun.on(graph, seeded, new SisScan(seeded)), ledger, Integer.MAX_VALUE);
              return new Scan(
                  results, ledger.snapshot().values().stream().mapToLong(Progress::work).sum());
            })
        .toList();
  }

  private static void coverage(
      String name, Graph graph, DoubleFunction<Moments> solve, int seeds, Settings settings) {
    List<Scan> scans = scans(graph, seeds, settings);
    double typical = scans.get(0).threshold().value();
    double peak = MasterEquation.peak(solve, typical / 1.3, typical * 1.3);
    Map<Double, Moments> exact = new HashMap<>();
    DoubleArrayList rho = new DoubleArrayList();
    DoubleArrayList chi = new DoubleArrayList();
    for (Scan scan : scans) {
      Table points = scan.results().table("points");
      double[] lambdas = points.numbers("lambda");
      for (int row = 0; row < lambdas.length; row++) {
        Moments moments = exact.computeIfAbsent(lambdas[row], solve::apply);
        rho.add(pull(points, "rho", row, moments.infected() / graph.nodes()));
        chi.add(pull(points, "chi", row, moments.chi()));
      }
    }
    double[] threshold =
        scans.stream()
            .map(Scan::threshold)
            .mapToDouble(e -> (e.value() - peak) / e.error())
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%-22s rho %s  chi %s  lambda_c %s  exact %.6g  %s%n",
        name,
        summary(rho.toDoubleArray()),
        summary(chi.toDoubleArray()),
        summary(threshold),
        peak,
        cost(scans));
  }

  /** The deviation from the exact value, in standard errors. */
  private static double pull(Table points, String column, int row, double exact) {
    return (points.numbers(column)[row] - exact) / points.numbers(column + "_error")[row];
  }

  private static String summary(double[] pulls) {
    double covered = Arrays.stream(pulls).filter(pull -> Math.abs(pull) <= 2).count();
    return String.format(
        Locale.ROOT,
        "%.1f%% (bias %+.2f)",
        100 * covered / pulls.length,
        Estimate.meanOf(pulls).value());
  }

  private static String cost(List<Scan> scans) {
    long noted =
        scans.stream().filter(scan -> !scan.results().thresholds().get(0).note().isEmpty()).count();
    return Formats.metric(scans.stream().mapToLong(Scan::flips).average().orElseThrow())
        + " flips a scan, "
        + noted
        + " with a note";
  }

  private static void scatter(int seeds, Settings settings) {
    List<Scan> scans = scans(Networks.of(settings).get(0).build(), seeds, settings);
    Estimate mean =
        Estimate.meanOf(scans.stream().mapToDouble(scan -> scan.threshold().value()).toArray());
    double scatter = mean.error() * Math.sqrt(seeds);
    double reported =
        Math.sqrt(
            scans.stream()
                .mapToDouble(scan -> Math.pow(scan.threshold().error(), 2))
                .average()
                .orElseThrow());
    System.out.printf(
        Locale.ROOT,
        "lambda_c %s  scatter %.3g  reported %.3g  ratio %.2f  %s%n",
        mean,
        scatter,
        reported,
        scatter / reported,
        cost(scans));
  }
}
