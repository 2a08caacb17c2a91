package endemic.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LibraryTest {
  @TempDir Path folder;

  /** Every Java block of the manual is a whole program, and runs. */
  @Test
  void theManualsExamplesCompileAndRun() throws IOException, ReflectiveOperationException {
    List<MatchResult> examples =
        Pattern.compile("```java\n(.*?public class (\\w+).*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/install.md")))
            .results()
            .toList();
    assertThat(examples).hasSize(2);
    for (MatchResult example : examples) {
      Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(
                      null,
                      null,
                      null,
                      "-proc:none",
                      "-encoding",
                      "UTF-8",
                      "-cp",
                      System.getProperty("java.class.path"),
                      source.toString()))
          .isZero();
      try (URLClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
        loader
            .loadClass(example.group(2))
            .getMethod("main", String[].class)
            .invoke(null, (Object) new String[] {folder.resolve("out").toString()});
      }
    }
    assertThat(folder.resolve("out/thresholds.csv")).content().contains("lambda_c");
  }

  @Test
  void aCancelledRunReportsProgressAndResumes() throws InterruptedException {
    CountDownLatch heard = new CountDownLatch(1);
    StudyRequest request =
        StudyRequest.of("sis-scan", Network.generate("nodes = 500", 3))
            .with("lambda", List.of(0.3, 0.4))
            .with("sis.boundary", "reflecting");
    StudyRun endless =
        request
            .with("sis.sampling-time", 1e12)
            .onProgress(progress -> heard.countDown())
            .start(folder);
    heard.await();
    endless.cancel();
    assertThat(endless.await().isFinished()).isFalse();
    StudyResult result =
        request.with("sis.sampling-time", 500).withWorkers(1).start(folder).await();
    assertThat(result.isFinished()).isTrue();
    assertThat(result.table("points").numbers("lambda")).containsExactly(0.3, 0.4);
    assertThat(result.threshold("hmf").orElseThrow().realization()).hasValue(1);
  }

  @Test
  void mistakesAreExplained() throws IOException {
    assertThatThrownBy(() -> Network.generate("gama = 3", 1))
        .isInstanceOfSatisfying(EndemicException.class, e -> assertThat(e.isBadInput()).isTrue())
        .hasMessageContaining("network.gamma");
    Files.writeString(folder.resolve("mine.txt"), "a b\nb c\n");
    StudyRun run =
        StudyRequest.of("sis-scan", Network.load(folder.resolve("mine.txt"))).start(folder);
    assertThatThrownBy(run::await)
        .isInstanceOf(EndemicException.class)
        .hasMessageContaining("not the directory");
  }

  @Test
  void simulationsUseTheFilesLabelsAndKeepTimeAfterExtinction() throws IOException {
    Network network = Network.load(Files.writeString(folder.resolve("path.txt"), "a b\nb c\n"));
    int middle = network.find("b").orElseThrow();
    assertThat(Arrays.stream(network.neighbours(middle)).mapToObj(network::label))
        .containsExactlyInAnyOrder("a", "c");
    SisSimulation sis = new SisSimulation(network, 0, 1);
    sis.infect(middle);
    sis.advanceTo(100);
    assertThat(sis.infected()).isZero();
    sis.infect(middle);
    sis.advanceTo(100 + 1e-9);
    assertThat(sis.isInfected(middle)).isTrue();
    SirSimulation sir = new SirSimulation(network, 1e9, 1);
    sir.infect(middle);
    sir.advanceTo(100);
    assertThat(sir.removed()).isEqualTo(3);
  }
}
