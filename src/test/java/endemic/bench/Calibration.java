package endemic.bench;

import endemic.engine.sis.MasterEquation;
import endemic.engine.sis.RandomModels;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.SisScan;
import endemic.study.DirectRun;
import endemic.study.Ledger;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Checks the errors and the cost of {@code lambda = auto} over many seeds on one network of each
 * kind: {@code Calibration KIND,… SEEDS TARGET,… [KEY=VALUE…]}.
 *
 * <p>Deviations are from the exact peak where a master equation gives it, and otherwise from the
 * given one of a much longer run.
 */
public final class Calibration {
  private static final int FIRST_SEED = 9001;
  private static final double LONG_RUN_ERROR = 0.0006;

  /** A network, with its exact law, or its peak from a long run, or neither for one to be made. */
  private record Kind(
      String network,
      String model,
      double decadesOfWeights,
      DoubleFunction<MasterEquation.Moments> exact,
      double peak) {
    Kind(String network, DoubleFunction<MasterEquation.Moments> exact, double peak) {
      this(network, "", 0, exact, peak);
    }

    Kind(String network, String model, double decadesOfWeights, double peak) {
      this(network, model, decadesOfWeights, null, peak);
    }

    Kind(String network) {
      this(network, Double.NaN);
    }

    Kind(String network, double peak) {
      this(network, null, peak);
    }
  }

  private static final Map<String, Kind> KINDS =
      Map.ofEntries(
          Map.entry(
              "complete",
              new Kind(
                  "type = complete, nodes = 500",
                  lambda -> MasterEquation.complete(500, lambda),
                  Double.NaN)),
          Map.entry(
              "star",
              new Kind(
                  "type = star, leaves = 300",
                  lambda -> MasterEquation.star(300, lambda),
                  Double.NaN)),
          Map.entry("cubic", new Kind("type = lattice, dimension = 3, side = 8", 0.22505)),
          Map.entry("square", new Kind("type = lattice, dimension = 2, side = 24", 0.4128)),
          Map.entry("flower", new Kind("type = flower, u = 3, v = 3, generation = 3", 0.7914)),
          Map.entry(
              "large-flower", new Kind("type = flower, u = 3, v = 3, generation = 4", 0.7304)),
          Map.entry(
              "regular", new Kind("type = random-regular, degree = 4, nodes = 5000", 0.35172)),
          Map.entry(
              "barabasi-albert",
              new Kind("type = barabasi-albert, nodes = 1e4, edges-per-node = 4")),
          Map.entry(
              "hubs",
              new Kind("nodes = 2e4, gamma = 3.5, min-degree = 3, max-degree = natural", 0.185055)),
          Map.entry("enron", new Kind(file("email-Enron.txt.gz"), 0.009557)),
          Map.entry("gnutella", new Kind(file("p2p-Gnutella08.txt"), 0.04378)),
          Map.entry("karate", new Kind(file("karate.gml"), 0.25004)),
          Map.entry("airports", new Kind(file("USAir97.net"), 0.03144)),
          Map.entry(
              "weighted",
              new Kind("type = random-regular, degree = 6, nodes = 1000", "", 2, 0.0992)),
          Map.entry(
              "sirs",
              new Kind(
                  "type = random-regular, degree = 6, nodes = 2000",
                  "waning-rate = 0.5",
                  0,
                  0.24811)),
          Map.entry(
              "large-regular", new Kind("type = random-regular, degree = 5, nodes = 1e6", 0.25545)),
          // The mean of a direct grid, 0.087888(23), and of pooled fits of 2e10 flips in all.
          Map.entry(
              "power-law",
              new Kind("nodes = 1e6, gamma = 2.8, degrees = expected-counts", 0.08792)));

  /** One search's results, and the flips that it took. */
  private record Search(Results results, long flips) {
    Threshold threshold() {
      return results.thresholds().get(0);
    }
  }

  private Calibration() {}

  private static String file(String name) {
    return "type = file, path = \"" + Path.of("../shared/networks", name).toAbsolutePath() + "\"";
  }

  public static void main(String[] args) {
    List<String> overrides = List.of(args).subList(3, args.length);
    for (String name : args[0].split(",", -1)) {
      Kind kind = KINDS.get(name);
      Settings settings =
          Settings.parse(
                  "theory.max-nodes = 0, network { "
                      + kind.network
                      + " }, model { "
                      + kind.model
                      + " }")
              .override(overrides);
      Graph graph = Networks.of(settings).get(0).build();
      if (kind.decadesOfWeights > 0) {
        graph = RandomModels.weighted(graph, kind.decadesOfWeights, RandomStream.of(1, "weights"));
      }
      double peak = peak(kind, graph, settings);
      for (String target : args[2].split(",", -1)) {
        Settings aimed = settings.override(List.of("target-error=" + target));
        List<Search> searches = searches(graph, aimed, FIRST_SEED, Integer.parseInt(args[1]));
        System.out.printf(
            Locale.ROOT, "%-16s target %-6s %s%n", name, target, summary(searches, peak));
        if (kind.exact != null && settings.is("sis.boundary", "reflecting")) {
          System.out.printf(
              "  rms of ρ and χ: points without a note %s; fitted curve %s%n",
              rms(searches, "points", kind, graph), rms(searches, "curve", kind, graph));
        }
      }
    }
  }

  private static double peak(Kind kind, Graph graph, Settings settings) {
    if (kind.exact != null && settings.is("sis.boundary", "reflecting")) {
      double near =
          searches(graph, settings.override(List.of("target-error=0.05")), 1, 1)
              .get(0)
              .threshold()
              .value()
              .value();
      return MasterEquation.peak(kind.exact, near / 1.5, near * 1.5);
    }
    if (!Double.isNaN(kind.peak) && settings.is("sis.boundary", "reflecting")) {
      return kind.peak;
    }
    Settings longRun =
        settings.override(
            List.of("sis.observe=none", "target-error=" + Math.sqrt(2) * LONG_RUN_ERROR));
    List<Estimate> two =
        searches(graph, longRun, 1, 2).stream().map(search -> search.threshold().value()).toList();
    System.out.println("  two long runs: " + two);
    return (two.get(0).value() + two.get(1).value()) / 2;
  }

  private static List<Search> searches(Graph graph, Settings settings, int firstSeed, int count) {
    return IntStream.range(firstSeed, firstSeed + count)
        .parallel()
        .mapToObj(
            seed -> {
              Settings seeded = settings.override(List.of("seed=" + seed));
              Ledger ledger = new Ledger();
              Results results =
                  DirectRun.of(
                      DirectRun.on(graph, seeded, new SisScan(seeded)), ledger, Integer.MAX_VALUE);
              return new Search(results, ledger.work());
            })
        .toList();
  }

  private static String summary(List<Search> searches, double peak) {
    double[] deviations =
        searches.stream()
            .map(search -> search.threshold().value())
            .mapToDouble(e -> (e.value() - peak) / e.error())
            .toArray();
    return String.format(
        Locale.ROOT,
        "error %.3f%%  rms %.2f  bias %+.2f  worst %.1f  within 2: %.1f%%  %s flips  %d of %d with a note",
        100
            * searches.stream()
                .mapToDouble(search -> search.threshold().value().relativeError())
                .average()
                .orElseThrow(),
        rms(deviations),
        Estimate.meanOf(deviations).value(),
        Arrays.stream(deviations).map(Math::abs).max().orElseThrow(),
        100.0
            * (double) Arrays.stream(deviations).filter(z -> Math.abs(z) <= 2).count()
            / deviations.length,
        Formats.metric(searches.stream().mapToLong(Search::flips).average().orElseThrow()),
        searches.stream().filter(search -> !search.threshold().note().isEmpty()).count(),
        searches.size());
  }

  /** The deviations of ρ and χ in a table, from one row of each search. */
  private static String rms(List<Search> searches, String name, Kind kind, Graph graph) {
    DoubleArrayList rho = new DoubleArrayList();
    DoubleArrayList chi = new DoubleArrayList();
    for (Search search : searches) {
      Table table = search.results().table(name);
      int note = table.columns().indexOf("note");
      int[] rows =
          IntStream.range(0, table.rows().size())
              .filter(row -> note < 0 || table.rows().get(row).get(note).isEmpty())
              .toArray();
      if (rows.length > 0) {
        int row = rows[rho.size() % rows.length];
        MasterEquation.Moments exact = kind.exact.apply(table.numbers("lambda")[row]);
        rho.add(
            (table.numbers("rho")[row] - exact.infected() / graph.nodes())
                / table.numbers("rho_error")[row]);
        chi.add((table.numbers("chi")[row] - exact.chi()) / table.numbers("chi_error")[row]);
      }
    }
    return String.format(
        Locale.ROOT, "%.2f, %.2f", rms(rho.toDoubleArray()), rms(chi.toDoubleArray()));
  }

  private static double rms(double[] deviations) {
    return Math.sqrt(Arrays.stream(deviations).map(z -> z * z).average().orElse(Double.NaN));
  }
}
