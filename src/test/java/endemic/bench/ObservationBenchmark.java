package endemic.bench;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.graph.Graph;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.observe.Observer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What observing ρₖ and storing states cost: the time per flip against that of a plain reflecting
 * chain, in turns within one run. The argument is the number of nodes, by default 10^6.
 */
public final class ObservationBenchmark {
  private static final int TURNS = 9;
  private static final int STEPS_PER_TURN = 6_000_000;
  private static final int SLICE = 1 << 16;

  private ObservationBenchmark() {}

  public static void main(String[] args) {
    String nodes = "nodes = " + (args.length > 0 ? args[0] : "1e6");
    compare(nodes + ", gamma = 2.8, degrees = expected-counts", 0.06, 0.0895);
    compare(nodes + ", gamma = 2.3, min-degree = 3", 0.016);
    compare(nodes + ", type = random-regular", 0.204);
  }

  private static void compare(String network, double... lambdas) {
    Graph graph = Networks.of(Settings.parse("network { " + network + " }")).get(0).build();
    for (double lambda : lambdas) {
      List<Variant> variants =
          List.of(
              new Variant(graph, lambda, Boundary.REFLECTING, Set.of()),
              new Variant(graph, lambda, Boundary.REFLECTING, Set.of(Observable.DEGREES)),
              new Variant(graph, lambda, Boundary.STORED_STATES, Set.of()));
      double[][] ratios = new double[variants.size()][TURNS];
      for (int turn = -2; turn < TURNS; turn++) {
        double[] times = variants.stream().mapToDouble(Variant::timePerFlip).toArray();
        for (int v = 0; turn >= 0 && v < times.length; v++) {
          ratios[v][turn] = times[v] / times[0];
        }
      }
      double[] tally = variants.get(0).stationary.process().tally().take();
      System.out.printf(
          Locale.ROOT,
          "%s, λ = %s, %.0f infected: degrees %.3f, stored states %.3f%n",
          network,
          lambda,
          tally[1] / tally[0],
          median(ratios[1]),
          median(ratios[2]));
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static final class Variant {
    final StationaryProcess stationary;
    final Observer observer;

    Variant(Graph graph, double lambda, Boundary boundary, Set<Observable> observables) {
      stationary =
          new StationaryProcess(
              SisSystem.of(Model.PLAIN, graph),
              lambda,
              boundary,
              0,
              RandomStream.of(1, "observation"));
      IntStream.range(0, graph.nodes() / 100).forEach(stationary.process()::infect);
      observer = new Observer(graph.degrees(), 1, observables);
      observer.start(0);
    }

    double timePerFlip() {
      long flips = stationary.process().flips();
      long began = System.nanoTime();
      for (int steps = 0; steps < STEPS_PER_TURN; steps += SLICE) {
        observer.follow(stationary, Double.POSITIVE_INFINITY, SLICE);
      }
      return (double) (System.nanoTime() - began) / (double) (stationary.process().flips() - flips);
    }
  }
}
