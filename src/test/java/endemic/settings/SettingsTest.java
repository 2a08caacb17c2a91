package endemic.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.run.Run;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @TempDir Path folder;

  private Settings load(String text, String... overrides) throws IOException {
    return Settings.load(Files.writeString(folder.resolve("a.conf"), text), List.of(overrides));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "network.gama = 3 | a.conf:2: unknown key network.gama; did you mean network.gamma?",
        "gamma = 3 | a.conf:2: unknown key gamma; did you mean network.gamma?",
        "netwrok { nodes = 5 } | a.conf:2: unknown key netwrok.nodes; did you mean network.nodes?",
        "network = 5 | a.conf:2: network is a section",
        "lambda = [0.1, -0.2] | a.conf:2: lambda must be auto, or rates from 0",
        "lambda { from = 1, too = 2, points = 3 } | a.conf:2: lambda must be a grid such as",
        "lambda = [] | a.conf:2: lambda is an empty list",
        "network.nodes = 10.5 | a.conf:2: network.nodes must be a whole number",
        "sis.boundary = mirror | a.conf:2: sis.boundary must be one of reflecting",
        "target-error = 0,01 | a.conf:",
        "checkpoint.interval = 5 | a.conf:2: checkpoint.interval must be a time above 0 with its unit",
        "network.type = file | network.path is not set"
      })
  void aMistakeIsNamedWithItsPlace(String line, String message) {
    assertThatThrownBy(() -> new Run(load("seed = 2\n" + line + "\n"), folder.resolve("out"), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGridHoldsTheNumbersThatAListWouldSpell() throws IOException {
    assertThat(load("lambda { from = 0.1, to = 0.4, points = 4 }").grid("lambda", Range.ANY))
        .containsExactly(0.1, 0.2, 0.3, 0.4);
  }

  @Test
  void aPathIsRelativeToTheFileThatNamesIt() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("sub")).resolve("b.conf"), "network.path = g.txt");
    assertThat(load("include \"sub/b.conf\"").path("network.path"))
        .isEqualTo(folder.resolve("sub/g.txt"));
    assertThat(load("seed = 1", "network.path=x: #1/g.txt").path("network.path"))
        .isEqualTo(Path.of("x: #1/g.txt").toAbsolutePath());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarksAndCarriageReturnsChangeNothing(String charset) throws IOException {
    Path file =
        Files.write(
            folder.resolve("b.conf"), "\uFEFFseed = 4\r# λ\rreplicas = 3\r".getBytes(charset));
    assertThat(Settings.load(file, List.of()).values())
        .isEqualTo(load("seed = 4, replicas = 3").values());
  }

  @Test
  void aMissingOrCircularIncludeIsRefused() {
    assertThatThrownBy(() -> load("include \"a.conf\""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("circle");
    assertThatThrownBy(() -> load("include \"absent.conf\""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent.conf");
  }

  @Test
  void renderedSettingsReadBackEqual() throws IOException {
    Settings settings =
        load(
            "seed = 9007199254740993, network.nodes = [1e3, 1e4]", "lambda={from=1,to=2,points=3}");
    Settings again = Settings.parse(settings.render());
    assertThat(again.values()).isEqualTo(settings.values());
    assertThat(again.longInteger("seed")).isEqualTo(9007199254740993L);
  }

  @Test
  void everyFormOfIncludeIsReadOrRefused() throws IOException {
    Path included = Files.writeString(folder.resolve("b.conf"), "seed = 7");
    assertThat(load("include file(\"b.conf\")").longInteger("seed")).isEqualTo(7);
    for (String form :
        List.of(
            "file(\"absent.conf\")",
            "classpath(\"b.conf\")",
            "url(\"" + included.toUri() + "\")")) {
      assertThatThrownBy(() -> load("include " + form))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("includes");
    }
  }

  @Test
  void anEmptyFileIsNotTakenForTheDefaults() {
    assertThatThrownBy(() -> load("# nothing\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sets nothing");
  }
}
