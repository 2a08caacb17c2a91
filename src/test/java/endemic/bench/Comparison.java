package endemic.bench;

import endemic.graph.Graph;
import endemic.input.NetworkExport;
import endemic.network.Networks;
import endemic.settings.Settings;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.math3.stat.StatUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Flips per second on one core: the {@code run} command beside the C baseline and any peers. */
@Command(
    name = "tools/benchmark",
    mixinStandardHelpOptions = true,
    description = "Compares flips per second on one core, interleaved, by medians.")
public final class Comparison implements Callable<Integer> {
  /** endemic runs this many times longer than the baseline, for about the same wall time. */
  private static final int LONGER = 8;

  @Parameters(paramLabel = "CASE", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<SpeedCase> cases = List.of(SpeedCase.values());

  @Option(
      names = "--rounds",
      description = "Runs of each program per case (default: ${DEFAULT-VALUE}).")
  private int rounds = 3;

  @Option(
      names = "--peer",
      paramLabel = "NAME=EXECUTABLE",
      description = "A program with the arguments and the output of tools/sis_baseline.c.")
  private Map<String, Path> peers = new LinkedHashMap<>();

  @Option(
      names = "--networks",
      paramLabel = "DIR",
      description = "The folder of as-22july06.gml and email-Enron.txt.gz.")
  private Path networks = Path.of("");

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Comparison()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("endemic-benchmark");
    try {
      Map<String, Path> rivals = new LinkedHashMap<>(Map.of("baseline", Commands.baseline(folder)));
      rivals.putAll(peers);
      Map<String, DoubleArrayList> ratios = new LinkedHashMap<>();
      for (SpeedCase speedCase : cases) {
        if (speedCase.readsFile() && networks.toString().isEmpty()) {
          System.out.println(speedCase + " is left out: give --networks");
          continue;
        }
        compare(speedCase, rivals, folder)
            .forEach(
                (name, ratio) ->
                    ratios
                        .computeIfAbsent(name, unused -> new DoubleArrayList())
                        .add(ratio.doubleValue()));
      }
      ratios.forEach(
          (name, all) ->
              System.out.printf(
                  Locale.ROOT,
                  "geometric mean: %.2f times %s%n",
                  StatUtils.geometricMean(all.toDoubleArray()),
                  name));
    } finally {
      Commands.delete(folder);
    }
    return 0;
  }

  /** Prints one case, and returns how many times faster than each rival endemic is. */
  private Map<String, Double> compare(SpeedCase speedCase, Map<String, Path> rivals, Path folder)
      throws IOException, InterruptedException {
    Path experiment =
        Files.writeString(
            folder.resolve("case.conf"), speedCase.experiment(networks, LONGER * speedCase.time));
    Path edges = exportForRivals(experiment, folder);
    double[] ours = new double[rounds];
    Map<String, double[]> theirs = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      Path out = folder.resolve(speedCase + "-" + round);
      String log =
          Commands.output(Commands.LAUNCHER, "run", experiment, "--workers", 1, "--out", out);
      ours[round] = Commands.number(log, "([\\d.]+) M flips/s per worker");
      for (Map.Entry<String, Path> rival : rivals.entrySet()) {
        String output =
            Commands.output(
                rival.getValue(),
                edges,
                speedCase.lambda,
                SpeedCase.RELAXATION_TIME,
                speedCase.time,
                round + 1);
        theirs.computeIfAbsent(rival.getKey(), unused -> new double[rounds])[round] =
            Commands.number(output, "flips_per_second=\\s*(\\S+)") / 1e6;
      }
    }
    double median = StatUtils.percentile(ours, 50);
    Map<String, Double> ratios = new LinkedHashMap<>();
    System.out.printf(Locale.ROOT, "%-10s endemic %5.1f M/s", speedCase, median);
    theirs.forEach(
        (name, speeds) -> {
          double speed = StatUtils.percentile(speeds, 50);
          ratios.put(name, median / speed);
          System.out.printf(
              Locale.ROOT, " | %s %5.1f M/s, %5.2f times", name, speed, median / speed);
        });
    System.out.println();
    return ratios;
  }

  /** The edge list, with the numbers from 0 that rivals need in place of a file's own labels. */
  private static Path exportForRivals(Path experiment, Path folder) throws IOException {
    Graph graph = Networks.of(Settings.load(experiment, List.of())).get(0).build();
    Path edges = folder.resolve("edges.txt");
    new NetworkExport(edges)
        .write(new Graph(graph.offsets(), graph.neighbours(), Integer::toString));

    return edges;
  }
}
