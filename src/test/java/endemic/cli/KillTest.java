package endemic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, ended by real signals. {@code tools/kill-test} does the same a hundred times. */
@Timeout(300)
class KillTest {
  @TempDir Path folder;

  @Test
  void killedAndTerminatedRunsEndInTheTablesOfAnUndisturbedOne()
      throws IOException, InterruptedException {
    Path experiment =
        Files.writeString(
            folder.resolve("a.conf"),
            """
            network.nodes = 5000, lambda = [0.2, 0.25], checkpoint.interval = 20ms
            sis { boundary = reflecting, relaxation-time = 50, sampling-time = 7000 }
            """);
    Path out = folder.resolve("out");
    Path log = folder.resolve("log");
    for (int workers : new int[] {1, 3, 2}) {
      Process process = startAndWaitForWork(log, experiment, out, workers);
      process.destroyForcibly().waitFor();
    }
    assertThat(Cli.run("status", out).expect(0).out()).contains("dead");

    Process process = startAndWaitForWork(log, experiment, out, 1);
    try {
      assertThat(Cli.run("status", out).expect(0).out()).contains("running");
      assertThat(Cli.run("resume", out).expect(2).err()).contains("in use");
    } finally {
      process.destroy();
    }
    assertThat(process.waitFor()).as(Files.readString(log)).isEqualTo(75);

    assertThat(Cli.run("resume", out).expect(0).err())
        .contains("resuming")
        .doesNotContain("damaged");
    Cli.run("run", experiment, "--out", folder.resolve("whole"), "--set", "checkpoint.interval=5m")
        .expect(0);
    assertThat(Cli.tables(out)).isEqualTo(Cli.tables(folder.resolve("whole")));
  }

  /** Returns once the process has saved work of its own. */
  private static Process startAndWaitForWork(Path log, Path experiment, Path out, int workers)
      throws IOException, InterruptedException {
    long before = Cli.savedWork(out);
    Process process = Cli.start(log, "run", experiment, "--out", out, "--workers", workers);
    while (Cli.savedWork(out) <= before) {
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      Thread.sleep(30);
    }
    return process;
  }
}
