package endemic.bench;

import endemic.estimate.Estimate;
import endemic.input.NetworkExport;
import endemic.network.Networks;
import endemic.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What a threshold costs the C baseline: {@code BaselineGrid SEEDS SECONDS_PER_POINT}.
 *
 * <p>On Wei and Wang's network of 10^6 nodes with γ = 2.8 it runs 21 values of λ over ±10%, each
 * for the same processor time, and prints the scatter over seeds of the parabola through the
 * highest χ and its neighbours. {@link Calibration} gives the same figures for endemic.
 */
public final class BaselineGrid {
  private static final double CENTRE = 0.0887;
  private static final int POINTS = 21;
  private static final double SPACING = 0.01 * CENTRE;

  private BaselineGrid() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int seeds = Integer.parseInt(args[0]);
    double seconds = Double.parseDouble(args[1]);
    Path folder = Files.createTempDirectory("endemic-benchmark");
    Path baseline = Commands.baseline(folder);
    Path edges = folder.resolve("edges.txt");
    new NetworkExport(edges)
        .write(Networks.of(Settings.parse(SpeedCase.GAMMA_2_8.settings(folder))).get(0).build());
    double[][] chi = new double[seeds][POINTS];
    for (int point = 0; point < POINTS; point++) {
      double lambda = lambda(point);
      String trial = Commands.output(baseline, edges, lambda, 1000, lambda < CENTRE ? 20_000 : 500);
      double time =
          seconds
              * Commands.number(trial, "flips_per_second=(\\S+)")
              / (2 * Commands.number(trial, "mean_infected=(\\S+)"));
      for (int seed = 0; seed < seeds; seed++) {
        chi[seed][point] =
            Commands.number(
                Commands.output(
                    baseline, edges, lambda, 0.2 * time, 0.8 * time, 100 * seed + point),
                "chi=(\\S+)");
      }
    }
    Estimate mean = Estimate.meanOf(Arrays.stream(chi).mapToDouble(BaselineGrid::peak).toArray());
    System.out.printf(
        Locale.ROOT,
        "%.0f s a scan: lambda_c %s, scatter %.2f%%%n",
        POINTS * seconds,
        mean,
        100 * mean.relativeError() * Math.sqrt(seeds));
    Commands.delete(folder);
  }

  private static double lambda(double point) {
    return CENTRE + (point - (POINTS - 1) / 2.0) * SPACING;
  }

  private static double peak(double[] chi) {
    int top =
        IntStream.range(1, POINTS - 1)
            .boxed()
            .max(Comparator.comparingDouble(point -> chi[point]))
            .orElseThrow();
    return lambda(
        top + (chi[top + 1] - chi[top - 1]) / (2 * (2 * chi[top] - chi[top - 1] - chi[top + 1])));
  }
}
