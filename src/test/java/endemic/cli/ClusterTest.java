package endemic.cli;

import static endemic.runtime.cluster.Loopback.await;
import static org.assertj.core.api.Assertions.assertThat;

import endemic.runtime.cluster.Endpoint;
import endemic.runtime.cluster.Loopback;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.io.TempDir;

/** A coordinator and its workers as real processes on loopback, ended by real signals. */
@Timeout(900)
class ClusterTest {
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();
  private final Set<String> logs = new TreeSet<>();

  @RegisterExtension
  final TestExecutionExceptionHandler showLogs =
      (context, failure) -> {
        StringBuilder text = new StringBuilder(failure.toString());
        for (String name : logs) {
          text.append("\n--- ").append(name).append('\n').append(log(name));
        }
        throw new AssertionError(text.toString(), failure);
      };

  @AfterEach
  void endAll() {
    started.forEach(Process::destroyForcibly);
  }

  private Process start(String log, Object... args) throws IOException {
    Process process = Cli.start(folder.resolve(log), args);
    started.add(process);
    logs.add(log);
    return process;
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void killedAndFrozenMachinesEndInTheTablesOfOneMachine()
      throws IOException, InterruptedException {
    Path network = folder.resolve("edges.txt");
    Path generated = Files.writeString(folder.resolve("g.conf"), "network.nodes = 5e4");
    Cli.run("network", "export", generated, network).expect(0);
    assertThat(Files.size(network)).isGreaterThan(2 * 256 * 1024);
    for (String name : List.of("1", "2")) {
      Files.writeString(
          Files.createDirectory(folder.resolve(name)).resolve("immune.txt"), name + "\n");
    }
    Path experiment =
        Files.writeString(
            folder.resolve("a.conf"),
            """
            network { type = file, path = edges.txt }, lambda = 0.225
            immunization.strategy = listed, sweep.immunization.nodes = [1/immune.txt, 2/immune.txt]
            sis { boundary = reflecting, relaxation-time = 50, sampling-time = 800, observe = none }
            checkpoint.interval = 50ms, cluster.lost-after = 5s
            """);
    Cli.run("run", experiment, "--out", folder.resolve("whole"), "--set", "checkpoint.interval=5m")
        .expect(0);
    Path secret = folder.resolve("cluster.pem");
    Cli.run("credentials", secret).expect(0);
    Path out = folder.resolve("out");
    Endpoint address = Loopback.freePort();
    Object[] run = {
      "run", experiment, "--out", out, "--listen", address, "--credentials", secret, "--workers", 0
    };
    Object[] join = {"worker", "--join", address, "--credentials", secret, "--workers", 1};

    Process killed = start("killed.log", join);
    await(() -> log("killed.log").contains("looking for the coordinator"));
    Process coordinator = start("run.log", run);
    awaitMoreWork(out, coordinator, killed);
    killed.destroyForcibly().waitFor();
    Files.delete(network);
    awaitLoss(killed);

    Process survivor = start("survivor.log", join);
    awaitMoreWork(out, coordinator, survivor);
    signal("STOP", survivor);
    awaitLoss(survivor);
    await(() -> Cli.run("status", out).expect(0).out().contains("waiting for workers"));
    signal("CONT", survivor);
    awaitMoreWork(out, coordinator, survivor);

    coordinator.destroyForcibly().waitFor();
    assertThat(awaitExit(out, start("run.log", run))).isZero();
    assertThat(awaitExit(out, survivor)).isZero();

    assertThat(Cli.tables(out)).isEqualTo(Cli.tables(folder.resolve("whole")));
    assertThat(log("run.log")).contains("resuming").doesNotContain("\tat ");
    assertThat(log("survivor.log")).contains("lost the coordinator").doesNotContain("\tat ");
    assertThat(Cli.run("status", out).out())
        .containsPattern("/" + survivor.pid() + ": .* flips/s per worker");
    assertHoldsNo(Files.readAllLines(secret).get(2), out);
  }

  private void awaitLoss(Process worker) throws IOException, InterruptedException {
    int before = log("run.log").length();
    await(() -> log("run.log").indexOf("/" + worker.pid() + " after", before) >= 0);
  }

  private void awaitMoreWork(Path out, Process coordinator, Process worker)
      throws IOException, InterruptedException {
    long before = Cli.savedWork(out);
    await(
        () -> {
          assertThat(coordinator.isAlive() && worker.isAlive()).as("both are alive").isTrue();
          return Cli.savedWork(out) > before;
        });
  }

  /** Waits for as long as work is being saved. */
  private static int awaitExit(Path out, Process process) throws IOException, InterruptedException {
    while (process.isAlive()) {
      long before = Cli.savedWork(out);
      await(() -> !process.isAlive() || Cli.savedWork(out) > before);
      process.waitFor(1, TimeUnit.SECONDS);
    }
    return process.exitValue();
  }

  private static void signal(String name, Process process)
      throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  private static void assertHoldsNo(String secret, Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain(secret);
      }
    }
  }

  @Test
  void aWorkerThatFindsNobodyGivesUpAfterItsWait() throws IOException {
    assertThat(Cli.run("worker", "--join", Loopback.freePort(), "--wait", "1s").expect(1).err())
        .contains("gave up", "nothing answers");
  }

  @Test
  void optionsThatNeedListenAreRefusedWithoutIt() throws IOException {
    Path experiment = Files.writeString(folder.resolve("a.conf"), "seed = 1");
    Path out = folder.resolve("out");
    assertThat(Cli.run("run", experiment, "--out", out, "--workers", 0).expect(2).err())
        .contains("from 1");
    assertThat(Cli.run("run", experiment, "--out", out, "--credentials", "c.pem").expect(2).err())
        .contains("add --listen");
    assertThat(
            Cli.run(
                    "run",
                    experiment,
                    "--out",
                    out,
                    "--listen",
                    Loopback.freePort(),
                    "--credentials",
                    out.resolve("c.pem"))
                .expect(2)
                .err())
        .contains("is secret");
  }
}
