package endemic.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.results.Table;
import endemic.stats.Estimate;
import endemic.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultDirectoryTest {
  @TempDir Path folder;

  @Test
  void tablesAreRfc4180AndLabelsStayText() throws IOException {
    Table.Builder table = Table.builder("t", "label", "x", "x_error");
    table.row("a,\"b\"", new Estimate(-1.5e-9, Double.NaN));
    table.row("=1+1", new Estimate(1e6, 1.0 / 3));
    new ResultDirectory(folder).write(table.build());
    assertThat(Files.readString(folder.resolve("t.csv")))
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
