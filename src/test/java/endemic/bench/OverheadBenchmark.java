package endemic.bench;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.graph.Graph;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.run.Run;
import endemic.run.Status;
import endemic.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What actors, statistics, the log and checkpoints cost: the wall time per flip of a run with one
 * worker against that of the bare kernel, in turns. Arguments are {@code KEY=VALUE} overrides.
 */
public final class OverheadBenchmark {
  private static final SpeedCase CASE = SpeedCase.ABOVE_PEAK;
  private static final int TURNS = 9;
  private static final double TIME = 12 * CASE.time;

  private OverheadBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Settings settings = Settings.parse(CASE.experiment(Path.of(""), TIME)).override(List.of(args));
    Graph graph = Networks.of(settings).get(0).build();
    double[] ratios = new double[TURNS];
    for (int turn = -1; turn < TURNS; turn++) {
      ratios[Math.max(0, turn)] = nanosPerFlipOfRun(settings) / nanosPerFlipOfKernel(graph);
    }
    System.out.printf(
        Locale.ROOT,
        "run over kernel: median %.3f, quartiles %.3f and %.3f%n",
        StatUtils.percentile(ratios, 50),
        StatUtils.percentile(ratios, 25),
        StatUtils.percentile(ratios, 75));
  }

  private static double nanosPerFlipOfKernel(Graph graph) {
    StationaryProcess stationary =
        new StationaryProcess(
            SisSystem.of(Model.PLAIN, graph),
            CASE.lambda,
            Boundary.REFLECTING,
            0,
            RandomStream.of(1, "speed"));
    IntStream.range(0, graph.nodes() / 100).forEach(stationary.process()::infect);
    long began = System.nanoTime();
    while (stationary.process().time() < TIME) {
      stationary.run(1 << 16);
    }
    return (double) (System.nanoTime() - began) / (double) stationary.process().flips();
  }

  /** The slope of the clock against the flips, which leaves out the network and the report. */
  private static double nanosPerFlipOfRun(Settings settings)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("endemic-benchmark");
    SimpleRegression clock = new SimpleRegression();
    new Run(settings, folder, 1)
        .execute(
            new Run.Listener() {
              @Override
              public void progressed(Status status) {
                if (status.work().done() > 0) {
                  clock.addData((double) status.work().done(), (double) System.nanoTime());
                }
              }
            });
    Commands.delete(folder);
    return clock.getSlope();
  }
}
