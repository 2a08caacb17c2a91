package endemic.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.network.NetworkId;
import endemic.study.Ledger;
import endemic.study.Task;
import endemic.study.TaskProgress;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointsTest {
  @TempDir Path folder;

  private static Checkpoint checkpoint(String name) {
    Task task = Task.of(new NetworkId(10, 2), "chain", 3, 0.5, 7);
    return new Checkpoint(
        new Inputs(name, Map.of("file", "digest")),
        Map.of(
            task,
            new Ledger.Entry(
                new TaskProgress(
                    List.of(new double[] {1, 2}, new double[] {3}), new byte[] {4, 5}, 6),
                1,
                7)));
  }

  private List<Path> writeGenerations(String... names) throws IOException {
    Checkpoints checkpoints = new Checkpoints(folder);
    for (String name : names) {
      checkpoints.write(checkpoint(name));
    }
    return ResultDirectory.entries(folder).stream().sorted().toList();
  }

  private String latest() throws IOException {
    return new Checkpoints(folder).latest(null).orElseThrow().inputs().settings();
  }

  @Test
  void theNewestOfTwoKeptGenerationsReadsBackWhole() throws IOException {
    assertThat(writeGenerations("a", "b", "c")).hasSize(2);
    Checkpoint read = new Checkpoints(folder).latest(null).orElseThrow();
    assertThat(read.inputs()).isEqualTo(checkpoint("c").inputs());
    assertThat(read.tasks().keySet()).isEqualTo(checkpoint("c").tasks().keySet());
    Ledger.Entry entry = read.tasks().values().iterator().next();
    TaskProgress progress = entry.progress();
    assertThat(List.of(entry.accepted(), entry.ordered())).containsExactly(1, 7);
    assertThat(progress.records()).containsExactly(new double[] {1, 2}, new double[] {3});
    assertThat(progress.state()).containsExactly(4, 5);
    assertThat(progress.work()).isEqualTo(6);
  }

  @Test
  void anyTruncationOrFlippedBitFallsBackOnThePreviousGeneration() throws IOException {
    Path newest = writeGenerations("previous", "newest").get(1);
    byte[] intact = Files.readAllBytes(newest);
    for (int at = 0; at < intact.length; at++) {
      Files.write(newest, Arrays.copyOf(intact, at));
      assertThat(latest()).isEqualTo("previous");
      byte[] flipped = intact.clone();
      flipped[at] ^= (byte) (1 << (at % 8));
      Files.write(newest, flipped);
      assertThat(latest()).isEqualTo("previous");
    }
  }

  @Test
  void aDamagedGenerationNeverDisplacesAnIntactOne() throws IOException {
    Files.write(writeGenerations("previous", "damaged").get(1), new byte[50]);
    Checkpoints checkpoints = new Checkpoints(folder);
    checkpoints.latest(null);
    checkpoints.write(checkpoint("next"));
    Files.delete(Collections.max(ResultDirectory.entries(folder)));
    assertThat(latest()).isEqualTo("previous");
  }

  @Test
  void aNewerFormatIsRefusedByItsVersion() throws IOException {
    Path newest = writeGenerations("a", "b").get(1);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(newest)).putInt(8, 99);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, bytes.limit() - 4);
    Files.write(newest, bytes.putInt(bytes.limit() - 4, (int) checksum.getValue()).array());
    assertThatThrownBy(this::latest)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format version 99");
  }
}
