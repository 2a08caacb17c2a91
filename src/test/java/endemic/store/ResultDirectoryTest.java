package endemic.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.estimate.Estimate;
import endemic.results.TableBuilder;
import endemic.support.AtomicFile;
import endemic.support.HostName;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultDirectoryTest {
  @TempDir Path folder;

  @Test
  void tablesAreRfc4180AndLabelsStayText() throws IOException {
    var rows =
        List.of(
            Map.entry("a,\"b\"", new Estimate(-1.5e-9, Double.NaN)),
            Map.entry("=1+1", new Estimate(1e6, 1.0 / 3)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvFile.write(
        new TableBuilder<>("t", rows::stream)
            .column("label", Map.Entry::getKey)
            .estimate("x", Map.Entry::getValue)
            .build(),
        CsvFile::inert,
        out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("label,x,x_error\r\n\"a,\"\"b\"\"\",-1.5e-9,\r\n'=1+1,1000000,0.3333333333\r\n");
  }

  @Test
  void aClaimLastsUntilItIsClosed() throws IOException {
    ResultDirectory directory = new ResultDirectory(folder);
    DirectoryLock lock = directory.claim();
    assertThat(directory.isLocked()).isTrue();
    assertThatThrownBy(directory::claim).hasMessageContaining("in use");
    lock.close();
    assertThat(directory.isLocked()).isFalse();
  }

  private Path beatOn(String host, Instant time) throws IOException {
    Path file = folder.resolve("checkpoints").resolve(DirectoryLock.HEARTBEAT_FILE);
    new Heartbeat(host, 4711, time).write(file);
    return file;
  }

  @Test
  void aRunOnAnotherMachineIsLiveThoughTheLockIsFreeHere() throws IOException {
    ResultDirectory directory = new ResultDirectory(folder);
    directory.claim().close();
    beatOn("other-node", Instant.now());
    assertThat(directory.isLocked()).isTrue();
    CompletableFuture<Void> claim =
        CompletableFuture.runAsync(
            () -> assertThatThrownBy(directory::claim).hasMessageContaining("4711 on other-node"));
    while (!claim.isDone()) {
      beatOn("other-node", Instant.now());
      LockSupport.parkNanos(20_000_000);
    }
    claim.join();
  }

  @Test
  void aDeadRunIsTakenOverAtOnceOnItsMachineAndElsewhereWhenItsHeartbeatExpires()
      throws IOException {
    ResultDirectory directory = new ResultDirectory(folder);
    directory.claim().close();
    beatOn(HostName.get(), Instant.now());
    assertThat(directory.isLocked()).isFalse();
    Instant expiry = Instant.now().plusMillis(400);
    Path file = beatOn("other-node", expiry.minus(Heartbeat.EXPIRY));
    directory.claim().close();
    assertThat(Instant.now()).isAfter(expiry.minusMillis(1));
    assertThat(file).doesNotExist();
  }

  @Test
  void aProcessThatWasTakenForDeadGivesWay() throws IOException {
    try (DirectoryLock lock = new ResultDirectory(folder).claim()) {
      lock.beat();
      lock.requireHeld();
      beatOn("other-node", Instant.now());
      lock.beat();
      assertThatThrownBy(lock::requireHeld).hasMessageContaining("taken over by process 4711");
    }
    assertThat(new ResultDirectory(folder).isLocked()).isTrue();
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space");
    assertThat(ResultDirectory.entries(folder)).containsExactly(file);
    assertThat(file).hasContent("old");
  }
}
