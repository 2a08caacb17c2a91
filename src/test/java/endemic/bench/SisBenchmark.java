package endemic.bench;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.graph.Graph;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Flips per second of the bare kernel: {@code tools/run-class org.openjdk.jmh.Main SisBenchmark}.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SisBenchmark {
  private static final int FLIPS = 1_000_000;

  @Param({"GAMMA_2_8", "GAMMA_2_3", "GAMMA_3_5", "REGULAR", "BELOW_PEAK", "SMALL", "LARGE"})
  public SpeedCase speedCase = SpeedCase.GAMMA_2_8;

  private StationaryProcess stationary;

  @Setup
  public void start() {
    Graph graph = Networks.of(Settings.parse(speedCase.settings(Path.of("")))).get(0).build();
    stationary =
        new StationaryProcess(
            SisSystem.of(Model.PLAIN, graph),
            speedCase.lambda,
            Boundary.REFLECTING,
            0,
            RandomStream.of(1, "speed"));
    IntStream.range(0, graph.nodes() / 100).forEach(stationary.process()::infect);
  }

  @Benchmark
  @OperationsPerInvocation(FLIPS)
  public void flips() {
    long end = stationary.process().flips() + FLIPS;
    while (stationary.process().flips() < end) {
      stationary.run(2000);
    }
  }
}
