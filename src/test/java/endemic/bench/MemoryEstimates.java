package endemic.bench;

import endemic.run.Run;
import endemic.run.Studies;
import endemic.runtime.resources.Resources;
import endemic.settings.Settings;
import endemic.study.Workload;
import endemic.support.Formats;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Holds the memory estimate against the peak of the live heap. Each experiment runs to its end in a
 * JVM whose heap is just the estimate, so one that is too low fails, and one that is too high shows
 * in the ratio. An argument is an experiment file or its text; without any, every study is tried on
 * one large network and on many small ones. With {@code -Dheap=BYTES} the heap is at least that, to
 * find the peak where the estimate is too low.
 *
 * <pre>tools/run-class endemic.bench.MemoryEstimates [EXPERIMENT.conf | 'study = sir-scan, …']…
 * </pre>
 */
public final class MemoryEstimates {
  private static final int WORKERS = 2;
  private static final List<String> CASES =
      """
      study = sis-scan, network.nodes = 1e6
      study = sis-scan, network { nodes = 100, realizations = 80 }, target-error = 0.01
      study = sis-scan, network { nodes = 2e5, gamma = 2.5 }, lambda { from = 0.14, to = 0.22, points = 5 }, replicas = 80, sis { relaxation-time = 4, sampling-time = 1 }
      study = sis-scan, network.nodes = 1e6, lambda = [2, 3], replicas = 4, theory.max-nodes = 0, sis { relaxation-time = 1, sampling-time = 0.5 }
      study = sis-scan, network { nodes = 1e5, gamma = 2.7 }, lambda = [0.4, 0.5], replicas = 40, sis { boundary = stored-states, relaxation-time = 12, sampling-time = 1 }
      study = sis-scan, network.nodes = 1e6, lambda = [0.1, 0.2], replicas = 4, theory.max-nodes = 0, sis { relaxation-time = 5, sampling-time = 20, observe = nodes }
      study = sis-lifespan, network.nodes = 3e6, lambda = [0.02, 0.2], sis.runs = 20, replicas = 2, theory.max-nodes = 0
      study = sis-lifespan, network { nodes = 100, realizations = 100 }, lambda { from = 0.01, to = 0.05, points = 40 }, replicas = 20, sis.runs = 200
      study = sis-decay, network.nodes = 3e6, lambda = [0.1, 0.3], sis { runs = 2, decay.last-time = 10 }, theory.max-nodes = 0
      study = sis-decay, network { nodes = 100, realizations = 100 }, lambda { from = 0.01, to = 0.05, points = 20 }, sis.runs = 40
      study = sis-survival, network.nodes = 3e6, lambda = 0.3, sis { runs = 2, start = all, time-limit = 20 }, theory.max-nodes = 0
      study = sis-survival, network { nodes = 100, realizations = 100 }, lambda { from = 0.01, to = 0.05, points = 40 }, replicas = 20, sis.runs = 200
      study = sis-theory, network { nodes = 8e5, gamma = 2.5 }, lambda = [0.3, 0.4]
      study = sis-theory, network { nodes = 100, realizations = 300 }, lambda { from = 0.3, to = 0.5, points = 200 }
      study = sir-scan, network.nodes = 3e6, lambda = [0.3, 0.6, 2], sir.trials = 10
      study = sir-scan, network { nodes = 200, realizations = 100 }, sir.trials = 500
      study = degree-percolation, network.nodes = 5e6, percolation.trials = 4
      study = degree-percolation, network { nodes = 1000, realizations = 1000 }
      study = merging-percolation, network { nodes = 5e6, gamma = 3.5 }, percolation.active-degrees = [2, 8, 16]
      study = merging-percolation, network { nodes = 1000, realizations = 4000 }
      """
          .lines()
          .toList();

  private MemoryEstimates() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (String source : args.length == 0 ? CASES : List.of(args)) {
      Workload experiment = Studies.workload(settings(source));
      long estimate = Resources.plan(experiment, WORKERS, Long.MAX_VALUE).neededInAll(experiment);
      System.out.println(source);
      System.out.println(
          "    estimate " + Formats.bytes(estimate) + ", " + trial(source, estimate));
    }
  }

  private static Settings settings(String source) {
    return source.endsWith(".conf")
        ? Settings.load(Path.of(source), List.of())
        : Settings.evaluate(source);
  }

  private static String trial(String source, long estimate)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory("endemic");
    try {
      String output =
          Commands.output(
              Path.of(System.getProperty("java.home"), "bin", "java"),
              "-XX:+UseG1GC",
              "-Xmx" + (Math.max(estimate, Long.getLong("heap", 0)) / 1024 + 1) + "k",
              "-cp",
              System.getProperty("java.class.path"),
              Sampled.class.getName(),
              source,
              out);
      long peak = (long) Commands.number(output, "peak (\\d+)");
      return String.format(
          Locale.ROOT,
          "peak %s, ratio %.2f",
          Formats.bytes(peak),
          (double) estimate / (double) peak);
    } catch (IOException e) {
      return "FAILED: "
          + Stream.of(String.valueOf(e.getMessage()).split("\n", 0))
              .filter(line -> line.contains("Exception") || line.contains("Error"))
              .findFirst()
              .orElse(String.valueOf(e.getMessage()));
    } finally {
      Commands.delete(out);
    }
  }

  /**
   * Runs an experiment that saves every second, and collects the garbage as often as a third of the
   * time allows.
   */
  public static final class Sampled {
    private Sampled() {}

    public static void main(String[] args) throws Exception {
      Run run =
          new Run(
              settings(args[0]).override(List.of("checkpoint.interval=1s")),
              Path.of(args[1]),
              WORKERS);
      FutureTask<Run.Ending> ending = new FutureTask<>(() -> run.execute(new Run.Listener() {}));
      new Thread(ending).start();
      long peak = 0;
      while (!ending.isDone()) {
        long began = System.nanoTime();
        System.gc();
        peak = Math.max(peak, live());
        TimeUnit.NANOSECONDS.sleep(2 * (System.nanoTime() - began));
      }
      ending.get();
      System.out.println("peak " + peak);
    }

    private static long live() {
      return ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .map(MemoryPoolMXBean::getCollectionUsage)
          .mapToLong(MemoryUsage::getUsed)
          .sum();
    }
  }
}
