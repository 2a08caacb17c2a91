package endemic.bench;

import endemic.engine.sis.AbsorbingChain;
import endemic.engine.sis.MasterEquation;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.SmallGraphs;
import endemic.results.Results;
import endemic.settings.Settings;
import endemic.studies.sis.Runs;
import endemic.studies.sis.SisScan;
import endemic.studies.sis.outbreaks.SisLifespan;
import endemic.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How well the errors of the stored-states boundary, of ρₖ and of the lifespan's peak cover exact
 * values: over many seeds, the mean and the root mean square of (value − exact)/error. Ideally they
 * are 0 and 1. The arguments are {@code stored-states} or {@code lifespan}, and the number of
 * seeds.
 */
public final class SisCoverage {
  private SisCoverage() {}

  public static void main(String[] args) {
    int seeds = Integer.parseInt(args[1]);
    if (args[0].equals("lifespan")) {
      lifespanPeaks(seeds);
    } else {
      storedStates(seeds);
    }
  }

  private static void storedStates(int seeds) {

    Graph small = SmallGraphs.irregular();
    for (String time : List.of("2e3", "5e4")) {
      stored("eight nodes", small, 0.5, time, new AbsorbingChain(small, 0.5).conditioned(), seeds);
    }
    for (double lambda : new double[] {0.0025, 0.005, 0.006}) {
      stored(
          "complete graph of 200",
          SmallGraphs.complete(200),
          lambda,
          "1e4",
          AbsorbingChain.completeConditioned(200, lambda),
          seeds);
    }
  }

  private static void lifespanPeaks(int seeds) {
    for (int nodes : new int[] {100, 1000}) {
      Graph graph = SmallGraphs.complete(nodes);
      List<Results> searches =
          repeat(seeds, graph, SisLifespan::new, "target-error = 0.02, theory.max-nodes = 0");
      print(
          "lifespan peak, complete graph of " + nodes,
          searches.stream().map(results -> Runs.threshold(results, "lambda_c").value()),
          AbsorbingChain.completeLifespanPeak(nodes));
    }
  }

  private static void stored(
      String name,
      Graph graph,
      double lambda,
      String time,
      MasterEquation.Moments exact,
      int seeds) {
    List<Results> scans =
        repeat(
            seeds,
            graph,
            SisScan::new,
            "lambda = %s, sis { boundary = stored-states, sampling-time = %s }"
                .formatted(lambda, time));
    String label = "stored states, %s, λ = %s, time %s: ".formatted(name, lambda, time);
    print(
        label + "ρ",
        scans.stream().map(results -> Runs.estimates(results.table("points"), "rho").get(0)),
        exact.infected() / graph.nodes());
    print(
        label + "χ",
        scans.stream().map(results -> Runs.estimates(results.table("points"), "chi").get(0)),
        exact.chi());
    if (graph.degrees().runs() == 1) {
      print(
          label + "ρₖ",
          scans.stream().map(results -> Runs.estimates(results.table("degrees"), "rho_k").get(0)),
          exact.infected() / graph.nodes());
    }
  }

  private static List<Results> repeat(
      int seeds, Graph graph, Function<Settings, Study<?>> study, String text) {
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(seed -> Runs.on(graph, study, text + ", seed = " + seed))
        .toList();
  }

  private static void print(String label, Stream<Estimate> estimates, double exact) {
    double[] scores =
        estimates.mapToDouble(estimate -> (estimate.value() - exact) / estimate.error()).toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: mean %.2f, root mean square %.2f%n",
        label,
        Arrays.stream(scores).average().orElseThrow(),
        Math.sqrt(Arrays.stream(scores).map(z -> z * z).average().orElseThrow()));
  }
}
