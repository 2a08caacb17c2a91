package endemic.bench;

import endemic.engine.general.Epidemic;
import endemic.engine.general.EpidemicSystem;
import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.graph.Graph;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.study.ModelSettings;
import endemic.support.Formats;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * The events per second of the general engine, in turns with the plain SIS kernel: {@code
 * GeneralBenchmark [NODES]}. The model has five states, and stays endemic on a 6-regular network
 * and on a power law, with about as many nodes infected as SIS has. The last case is an SIR
 * outbreak on ten contacts in time for each node.
 */
public final class GeneralBenchmark {
  private static final int REPEATS = 3;
  private static final int STEPS = 20_000_000;
  static final String MODEL =
      """
      model {
        states = [S, E, I, A, R], infected = [E, I, A]
        transitions {
          infection { from = S, to = E, by = I }
          silent    { from = S, to = E, by = A, factor = 0.5 }
          onset     { from = E, to { I = 0.6, A = 0.4 }, rate = 2 }
          recovery  { from = I, to = R, rate = 1 }
          clearance { from = A, to = R, rate = 0.5 }
          waning    { from = R, to = S, rate = 1 }
        }
      }
      """;

  private GeneralBenchmark() {}

  public static void main(String[] args) {
    String nodes = args.length > 0 ? args[0] : "1e6";
    compare("type = random-regular, degree = 6, nodes = " + nodes, 0.205, 0.225);
    compare("gamma = 2.8, degrees = expected-counts, nodes = " + nodes, 0.1, 0.11);
    Settings settings =
        Settings.parse(
            "study = outbreak, network { type = activity-driven, gamma = 2.1, min-activity = 0.01, steps = 700, time-unit = 20, nodes = %s }"
                .formatted(Double.parseDouble(nodes) / 10));
    Graph graph = Networks.of(settings).get(0).build();
    Epidemic epidemic =
        new Epidemic(
            EpidemicSystem.of(ModelSettings.read(settings), graph),
            4,
            RandomStream.of(1, "timed"),
            new Epidemic.Observer() {});
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      double rate =
          perSecond(
              epidemic::changes,
              () -> {
                for (int run = 0; run < 10; run++) {
                  epidemic.reset(0);
                  IntStream.range(0, 10)
                      .forEach(node -> epidemic.move(node, 1, Epidemic.NO_SOURCE));
                  epidemic.advance(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
                }
              });
      System.out.printf(
          "%,d contacts in time, %,d removed: %s events/s%n",
          graph.contacts().orElseThrow().count(), epidemic.count(2), Formats.metric(rate));
    }
  }

  private static void compare(String network, double plainLambda, double lambda) {
    Settings settings = Settings.parse(MODEL + "network { " + network + " }");
    Graph graph = Networks.of(settings).get(0).build();
    SisProcess plain =
        SisProcess.of(SisSystem.of(Model.PLAIN, graph), plainLambda, RandomStream.of(1, "plain"));
    Epidemic general =
        new Epidemic(
            EpidemicSystem.of(ModelSettings.read(settings), graph),
            lambda,
            RandomStream.of(1, "general"),
            new Epidemic.Observer() {});
    general.reset(0);
    for (int node = 0; node < graph.nodes() / 200; node++) {
      plain.infect(node);
      general.move(node, 2, Epidemic.NO_SOURCE);
    }
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      double ofPlain =
          perSecond(
              plain::flips,
              () -> IntStream.range(0, STEPS >> 16).forEach(slice -> plain.run(1 << 16)));
      double ofGeneral =
          perSecond(
              general::changes,
              () ->
                  IntStream.range(0, STEPS >> 17)
                      .forEach(slice -> general.advance(Double.POSITIVE_INFINITY, 1 << 16)));
      System.out.printf(
          Locale.ROOT,
          "%s: SIS %s events/s with %,d infected, five states %s with %,d, ratio %.2f%n",
          network,
          Formats.metric(ofPlain),
          plain.infected(),
          Formats.metric(ofGeneral),
          general.infected(),
          ofGeneral / ofPlain);
    }
  }

  private static double perSecond(LongSupplier events, Runnable work) {
    long before = events.getAsLong();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return 1e9
        * (double) (events.getAsLong() - before)
        / (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
  }
}
