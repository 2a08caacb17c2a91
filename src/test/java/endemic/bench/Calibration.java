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
import endemic.studies.sis.Runs;
import endemic.studies.sis.SisScan;
import endemic.studies.sis.points.ChainSpec;
import endemic.study.DirectRun;
import endemic.study.Ledger;
import endemic.study.Task;
import endemic.support.Formats;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks the errors and the cost of {@code lambda = auto} over many seeds on one network of each
 * kind: {@code Calibration KIND,… SEEDS TARGET,… [KEY=VALUE…]}. A kind may also be the path of a
 * file.
 *
 * <p>Deviations are from the exact peak where a master equation gives it, from that of a much
 * longer run where one is listed, and otherwise from the mean over the seeds.
 */
public final class Calibration {
  private static final int FIRST_SEED = Integer.getInteger("first-seed", 9001);

  /** Settings, and for each boundary and quantity that has one the reference value. */
  private record Kind(String settings, Map<String, Double> references) {}

  private static final String WAITS =
      """
      model {
        states = [S, I, Q], infected = [I, Q]
        transitions {
          infection { from = S, to = I, by = I, profile { type = gamma, mean = 0.5, shape = 2 } }
          isolation { from = I, to = Q, rate = 0.3 }
          recovery  { from = I, to = S, after { type = gamma, mean = 1, shape = 3 } }
          release   { from = Q, to = S, after { type = fixed, mean = 1 } }
        }
      }
      """;

  private static final Map<String, Kind> KINDS = new LinkedHashMap<>();

  static {
    mixing(
        "complete",
        "type = complete, nodes = 500",
        MasterEquation.peak(lambda -> MasterEquation.complete(500, lambda), 0.0018, 0.003));
    mixing(
        "star",
        "type = star, leaves = 300",
        MasterEquation.peak(lambda -> MasterEquation.star(300, lambda), 0.07, 0.2));
    KINDS.put(
        "stored-states",
        new Kind(
            "type = complete, nodes = 500 }, sis { boundary = stored-states",
            Map.of(
                "stored-states lambda_c",
                MasterEquation.peak(
                    lambda -> MasterEquation.conditionedComplete(500, lambda), 0.0018, 0.003))));
    KINDS.put(
        "own-model",
        new Kind(
            "type = random-regular, degree = 6, nodes = 1000 }, "
                + GeneralBenchmark.MODEL
                + "sis { observe = none",
            Map.of()));
    KINDS.put(
        "own-waits",
        new Kind("gamma = 2.7, nodes = 2000 }, " + WAITS + "sis { observe = none", Map.of()));
    KINDS.put(
        "sfhh",
        new Kind(
            file("networks/SFHH_tij.dat.gz").replace("weighted = false, ", "")
                + ", time = 1, time-unit = 3600 }, model { recovery-rate = 0.1",
            Map.of()));
    mixing("cubic", "type = lattice, dimension = 3, side = 8", 0.22505);
    mixing("square", "type = lattice, dimension = 2, side = 24", 0.4128);
    mixing("flower", flower(3), 0.7914);
    mixing("large-flower", flower(4), 0.7304);
    mixing("regular", "type = random-regular, degree = 4, nodes = 5000", 0.35172);
    mixing("hubs", "nodes = 2e4, gamma = 3.5, min-degree = 3, max-degree = natural", 0.185055);
    mixing("karate", file("networks/karate.gml"), 0.25004);
    mixing("airports", file("networks/USAir97.net"), 0.03144);
    mixing("enron", file("networks/email-Enron.txt.gz"), 0.009557);
    mixing("gnutella", file("networks/p2p-Gnutella08.txt"), 0.04378);
    mixing("weighted", "type = random-regular, degree = 6, nodes = 1000", 0.0992);
    mixing(
        "sirs",
        "type = random-regular, degree = 6, nodes = 2000 }, model { waning-rate = 0.5",
        0.24811);
    mixing("large-regular", "type = random-regular, degree = 5, nodes = 1e6", 0.25545);
    mixing("power-law", "nodes = 1e6, gamma = 2.8, degrees = expected-counts", 0.08792);
    modular(
        "power-grid",
        file("networks/power.gml"),
        Map.of(
            "lambda_c",
            0.3520,
            "peak_2",
            0.2608,
            "lambda_1_percent",
            0.3362,
            "lambda_10_percent",
            0.4804));
    modular("grqc", file("networks/ca-GrQc.txt"), Map.of("lambda_c", 0.03255));
    modular(
        "facebook",
        file("networks/facebook_combined.txt.gz"),
        Map.of("lambda_c", 0.007177, "peak_2", 0.009455));
    modular("netscience", file("networks/ca-netscience.mtx"), Map.of());
    modular("clique-30", file("faults/regular-with-clique-30.txt"), Map.of());
    modular("clique-60", file("faults/regular-with-clique-60.txt"), Map.of());
    modular("ring", file("faults/ring-beside-clique.txt"), Map.of());
    modular("outlier", file("faults/power-law-with-outlier.txt.gz"), Map.of());
    modular("flower-5", flower(5), Map.of("lambda_c", 0.700));
    modular("flower-6", flower(6), Map.of());
    modular("gamma-4", "nodes = 1e6, gamma = 4, max-degree = natural", Map.of());
  }

  /** One search's results, and the flips that it took for each use of a chain. */
  private record Search(Results results, Map<String, Long> flips) {
    Threshold row(String quantity) {
      return Runs.threshold(results, quantity);
    }

    /** All that should be the same for every seed. */
    String decisions() {

      Table peaks = results.table("peaks");
      return peaks.rows().stream()
          .map(
              row ->
                  Stream.of("quantity", "extent", "boundary")
                      .map(column -> row.get(peaks.columns().indexOf(column)))
                      .collect(Collectors.joining(" ")))
          .collect(Collectors.joining(", "));
    }
  }

  private Calibration() {}

  private static void mixing(String name, String network, double peak) {
    KINDS.put(name, new Kind(network, Map.of("reflecting lambda_c", peak)));
  }

  private static void modular(String name, String network, Map<String, Double> references) {
    KINDS.put(
        name,
        new Kind(
            network,
            references.entrySet().stream()
                .collect(
                    Collectors.toMap(
                        one -> "imported-cases " + one.getKey(), Map.Entry::getValue))));
  }

  private static String flower(int generation) {
    return "type = flower, u = 3, v = 3, generation = " + generation;
  }

  private static String file(String name) {
    return "type = file, weighted = false, directed = false, path = \""
        + Path.of("../shared").resolve(name).toAbsolutePath()
        + "\"";
  }

  public static void main(String[] args) {
    List<String> overrides = List.of(args).subList(3, args.length);
    for (String name : args[0].split(",", -1)) {
      Kind kind = KINDS.getOrDefault(name, new Kind(file(name), Map.of()));
      Settings settings =
          Settings.parse("theory.max-nodes = 0, network { " + kind.settings + " }")
              .override(overrides);
      Graph built = Networks.of(settings).get(0).build();
      Graph graph =
          name.equals("weighted")
              ? RandomModels.weighted(built, 2, RandomStream.of(1, "weights"))
              : built;
      for (String target : args[2].split(",", -1)) {
        List<Search> searches =
            searches(
                graph,
                settings.override(List.of("target-error=" + target)),
                Integer.parseInt(args[1]));
        print(name + " at " + target, kind, searches);
      }
    }
  }

  /** The chains that are the same for every seed are run once, and counted each time. */
  private static List<Search> searches(Graph graph, Settings settings, int count) {
    Ledger first = new Ledger();
    Search one = search(graph, settings, FIRST_SEED, first);
    Map<Task, Ledger.Entry> common = new LinkedHashMap<>(first.snapshot());
    common
        .keySet()
        .removeIf(task -> ChainSpec.isChain(task) && ChainSpec.of(task).use().followsSeed());
    return Stream.concat(
            Stream.of(one),
            IntStream.range(1, count)
                .parallel()
                .mapToObj(i -> search(graph, settings, FIRST_SEED + i, new Ledger(common))))
        .toList();
  }

  private static Search search(Graph graph, Settings settings, int seed, Ledger ledger) {
    Settings seeded = settings.override(List.of("seed=" + seed));
    Results results =
        DirectRun.of(DirectRun.on(graph, seeded, new SisScan(seeded)), ledger, Integer.MAX_VALUE);
    Map<String, Long> flips = new TreeMap<>();
    ledger
        .snapshot()
        .forEach(
            (task, entry) ->
                flips.merge(
                    ChainSpec.isChain(task) ? Settings.word(ChainSpec.of(task).use()) : "extent",
                    entry.progress().work(),
                    Long::sum));
    return new Search(results, flips);
  }

  private static void print(String title, Kind kind, List<Search> searches) {
    Map<String, Long> flips = new TreeMap<>();
    searches.forEach(
        search ->
            search.flips.forEach((use, own) -> flips.merge(use, own / searches.size(), Long::sum)));
    List<String> decisions = searches.stream().map(Search::decisions).distinct().toList();
    System.out.printf(
        "%s: %s flips (%s); %s%n",
        title,
        Formats.metric(flips.values().stream().mapToDouble(Long::doubleValue).sum()),
        flips.entrySet().stream()
            .map(use -> use.getKey() + " " + Formats.metric(use.getValue()))
            .collect(Collectors.joining(", ")),
        String.join(" OR ", decisions));
    String boundary = decisions.get(0).substring(decisions.get(0).lastIndexOf(' ') + 1);
    for (Threshold row : searches.get(0).results.thresholds()) {
      if (row.measured() && !row.quantity().equals("lambda_onset")) {
        List<Estimate> values =
            searches.stream()
                .map(search -> search.row(row.quantity()).value())
                .filter(Estimate::isKnown)
                .toList();
        System.out.printf(
            "  %-18s %s%s%n",
            row.quantity(),
            summary(values, kind.references.get(boundary + " " + row.quantity())),
            values.size() < searches.size()
                ? "  UNRESOLVED " + (searches.size() - values.size())
                : "");
      }
    }
  }

  private static String summary(List<Estimate> values, Double reference) {
    Estimate mean = Estimate.meanOf(values.stream().mapToDouble(Estimate::value).toArray());
    double truth = reference == null ? mean.value() : reference;
    double[] deviations =
        values.stream().mapToDouble(one -> (one.value() - truth) / one.error()).toArray();
    double squares = Arrays.stream(deviations).map(z -> z * z).sum();
    return String.format(
        Locale.ROOT,
        "%-22s error %.2f%%  rms %.2f  %s  worst %.1f",
        mean,
        100 * values.stream().mapToDouble(Estimate::relativeError).average().orElse(Double.NaN),
        Math.sqrt(squares / (values.size() - (reference == null ? 1 : 0))),
        reference == null
            ? "no reference"
            : String.format(Locale.ROOT, "bias %+.2f", Estimate.meanOf(deviations).value()),
        Arrays.stream(deviations).map(Math::abs).max().orElse(Double.NaN));
  }
}
