package endemic.runtime.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.runtime.Engine;
import endemic.runtime.SumStudy;
import endemic.runtime.cluster.Endpoint;
import endemic.runtime.cluster.Loopback;
import endemic.runtime.resources.Resources;
import endemic.settings.Settings;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.Task;
import endemic.support.InputException;
import endemic.support.Version;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A hub and its worker processs in one JVM, over real sockets on loopback. */
@Timeout(600)
class WorkerProcessTest {
  private static final String SETTINGS =
      "network.realizations = 2, cluster.lost-after = 2m, checkpoint.interval = 1h";
  private static final long HEAP = 1L << 30;

  /** Many times the 256 KiB of a frame of Akka's, and more than a link's window. */
  private static final int STATE_BYTES = 5_000_000;

  private static final SumStudy CALM = new SumStudy(3, 200, task -> {}, STATE_BYTES);

  private Endpoint endpoint;

  private WorkerProcess workerProcess(
      String name, String version, long heap, Function<Settings, Experiment<?>> studies) {
    return new WorkerProcess(
        endpoint,
        Optional.empty(),
        Optional.empty(),
        new MachineOffer(version, name, 2, heap, studies));
  }

  private WorkerProcess workerProcess(String name, Consumer<Task> beforeSlice) {
    SumStudy study = new SumStudy(CALM.tasks(), CALM.records(), beforeSlice, STATE_BYTES);
    return workerProcess(name, Version.current(), HEAP, settings -> Experiment.of(settings, study));
  }

  private static Future<Boolean> serve(WorkerProcess workerProcess) {
    FutureTask<Boolean> serving =
        new FutureTask<>(() -> workerProcess.serve(Duration.ofMinutes(5)));
    new Thread(serving).start();
    return serving;
  }

  @Test
  void theRunOutlivesEveryKindOfUnfitMachineAndLosesNothingToOneThatLeaves() throws Exception {
    endpoint = Loopback.freePort();
    Experiment<?> experiment = CALM.experiment(SETTINGS);
    Function<Settings, Experiment<?>> calm = settings -> Experiment.of(settings, CALM);
    Engine engine = new Engine(experiment, new Ledger(), new Resources(0, 0, false), tasks -> {});
    Future<Boolean> last;
    try (CoordinatorPort coordinatorPort =
        new CoordinatorPort(new ListenSettings(endpoint, Optional.empty()), experiment)) {
      coordinatorPort.serve(engine, Map.of());
      Future<Boolean> old = serve(workerProcess("old", "0.0.1", HEAP, calm));
      Future<Boolean> tiny = serve(workerProcess("tiny", Version.current(), 1 << 20, calm));
      CountDownLatch begun = new CountDownLatch(10);
      WorkerProcess leaver =
          workerProcess(
              "leaver",
              task -> {
                begun.countDown();
                LockSupport.parkNanos(50_000_000);
              });
      Future<Boolean> left = serve(leaver);
      begun.await();
      leaver.stop();
      assertThat(left.get()).isFalse();
      assertThatThrownBy(old::get)
          .hasCauseInstanceOf(InputException.class)
          .hasMessageContaining("this machine 0.0.1");
      assertThatThrownBy(tiny::get)
          .hasCauseInstanceOf(InputException.class)
          .hasMessageContaining("smallest network");

      Future<Boolean> different =
          serve(
              workerProcess(
                  "different",
                  Version.current(),
                  HEAP,
                  settings -> calm.apply(settings.override(List.of("seed=2")))));
      assertThatThrownBy(different::get).hasMessageContaining("came out differently");
      Future<Boolean> starved =
          serve(
              workerProcess(
                  "starved",
                  task -> {
                    throw new OutOfMemoryError();
                  }));
      assertThatThrownBy(starved::get).hasMessageContaining("out of memory");

      last = serve(workerProcess("last", task -> {}));
      assertThat(engine.await(Duration.ofMinutes(5)).orElseThrow().finished()).isTrue();
    }
    assertThat(last.get()).isTrue();
    assertThat(engine.state().results().get(0).tables())
        .isEqualTo(DirectRun.of(experiment).tables());
    assertThat(engine.state().snapshot().machines().get("leaver").work())
        .isGreaterThanOrEqualTo(10);
    assertThat(engine.state().snapshot().effort().work()).isEqualTo(2 * 3 * 400);
  }
}
