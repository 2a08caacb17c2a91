package endemic.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.run.Run;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        "lambda = 0,15 | a.conf:2: the comma in 0,15 separates values, and marks neither decimals nor thousands; write 0.15",
        "lambda { from = 0,1, to = 0,2, points = 3 } | a.conf:2: the comma in 0,1",
        "network.nodes = 1,000,000 | write 1000000",
        "lambda = [0,15, 0,25] | a.conf:2: lambda = [0,15, 0,25] is read as 0 and 15 and 0 and 25",
        "lambda = [0,15,0,25] | a comma separates values",
        "lambda = [1,5, 2, 2,5] | a comma separates values",
        "lambda = [0,05] | a comma separates values",
        "lambda = [0,15; 0,25] | with a decimal point",
        "network.nodes = [1,000, 10,000] | a comma separates values",
        "network.nodes = 10.000 | a.conf:2: network.nodes = 10.000 is unclear",
        "network.nodes = [100, 1.000.000] | for thousands write 1000000",
        "network.nodes = 10 000 | without gaps",
        "network.path = “g.txt” | a.conf:2: curly (smart) quotes",
        "network.type = 'star' | single quotes",
        "network.path = data\\g.txt | a.conf:2: a backslash",
        "network.path = \"C:\\Users\\g.txt\" | a.conf:2: a backslash",
        "network.path = \"data\\new.txt\" | forward slashes",
        "λ = 0.2 | unknown key λ; the infection rate per edge is lambda",
        "model.type = SIRS | model.waning-rate makes SIRS",
        "beta = 0.3 | the infection rate per edge is lambda",
        "sir.mu = 0.3 | the recovery rate is model.recovery-rate",
        "recovery_rate = 2 | the recovery rate is model.recovery-rate",
        "γ = 2 | network.gamma? That is the degree exponent",
        "R0 = 2 | model.r0 sets the infection rate",
        "vaccinate.fraction = 0.1 | immunization.strategy and",
        "targetError = 0.1 | did you mean target-error?",
        "network.ndoes = 10 | did you mean network.nodes?",
        "network_nodes = 10 | did you mean network.nodes?",
        "sis.lambda = 1 | did you mean lambda?",
        "realisations = 3 | did you mean network.realizations?",
        "interventions.a.fraction = 1 | did you mean interventions.a.move.fraction?",
        "model.latent-period.shape = 2 | from exposed to infectious is model.latency-rate",
        "network.type = file | network.path is not set"
      })
  void aMistakeIsNamedWithItsPlace(String line, String message) {
    assertThatThrownBy(() -> new Run(load("seed = 2\n" + line + "\n"), folder.resolve("out"), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log.colour",
        "network.w",
        "network.mean-degree",
        "sis.trials",
        "model.immune-phase.shape"
      })
  void anUnknownKeyGetsNoListAndNoKeyOfAnotherMeaning(String key) {
    assertThatThrownBy(() -> load(key + " = 2"))
        .hasMessageEndingWith(
            "unknown key "
                + key
                + "; remove it, or look it up in application.conf, which lists the settings");
  }

  @ParameterizedTest
  @CsvSource({
    "1_000_000, 1e6",
    "10^6, 1e6",
    "2.5*10^-3, 0.0025",
    "3 x 10^4, 3e4",
    "2^10, 1024",
    "10**3, 1e3",
    "0.5%, 0.005",
    "0.7 %, 0.007",
    "1E3, 1e3",
    "10.000, 10"
  })
  void aNumberIsReadAsPeopleTypeIt(String typed, double number) throws IOException {
    for (Settings settings :
        List.of(
            load("lambda = " + typed + " # 10^6 “”\\"),
            load("lambda = [" + typed + "]"),
            load("seed = 1", "lambda=" + typed))) {
      assertThat(settings.grid("lambda", AllowedRange.ANY)).containsExactly(number);
    }
    assertThat(load("lambda = " + typed).values()).isEqualTo(load("lambda = " + number).values());
  }

  @ParameterizedTest
  @CsvSource({
    "1h30m, PT90M",
    "1H 30MIN, PT90M",
    "2 days 1h, PT49H",
    "1e3s, PT1000S",
    "1.5h, PT90M"
  })
  void aTimeMayHaveSeveralParts(String typed, Duration time) {
    assertThat(Durations.parse(typed)).contains(time);
    assertThat(Durations.parse(typed + "5")).isEmpty();
  }

  @Test
  void wordsAreReadInAnyCaseAndLabelsLetterForLetter() throws IOException {
    Settings settings =
        load(
            "lambda = AUTO, network { type = Lattice, header = TRUE }, sir.seed-nodes = [Ann,007,008]");
    assertThat(settings.isAuto("lambda")).isTrue();
    assertThat(settings.choice("network.type", List.of("star", "lattice"))).isEqualTo("lattice");
    assertThat(settings.flag("network.header")).isTrue();
    assertThat(settings.texts("sir.seed-nodes")).containsExactly("Ann", "007", "008");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[0.1,0.2] | 0",
        "[4,8,16] | 0",
        "[5,1,2] | 0",
        "[0, 15, 0, 25] | 0",
        "[0,1,2] | 0",
        "[0,15] | 1",
        "[1,5, 10] | 1"
      })
  void aListThatMayBeMeantIsReadAndWarnedOfIfItMayNot(String list, int doubts) throws IOException {
    Settings settings = load("lambda = " + list);
    assertThat(settings.grid("lambda", AllowedRange.ANY)).hasSizeGreaterThan(1);
    assertThat(settings.doubts()).hasSize(doubts);
  }

  @Test
  void aPathMeansAFileUnlessATypeIsGiven() throws IOException {
    assertThat(load("network.path = g.txt").is("network.type", "file")).isTrue();
    assertThat(load("seed = 1").override(List.of("network.path=g")).is("network.type", "file"))
        .isTrue();
    assertThat(load("network { path = g.txt, type = power-law }").is("network.type", "file"))
        .isFalse();
  }

  @Test
  void deepNestingIsRefusedAtItsLimit() {
    for (String deep :
        List.of(
            "lambda = " + "[".repeat(5000) + "]".repeat(5000),
            "a {".repeat(5000),
            "lambda" + ".a".repeat(40) + " = 1",
            "lambda" + ".a".repeat(10_000) + " = 1")) {
      assertThatThrownBy(() -> load(deep))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("a.conf", "more than 32 deep");
    }
  }

  @Test
  void storedAndReceivedSettingsArePlainData() throws IOException {
    Path other = Files.writeString(folder.resolve("b.conf"), "seed = 7");
    for (String text :
        List.of(
            "include \"" + other + "\"",
            "include file(\"" + other + "\")",
            "include url(\"" + other.toUri() + "\")",
            "network { include classpath(\"endemic/akka.conf\") }",
            "network.path = ${PATH}",
            "network.path = ${?PATH}",
            "lambda += 1")) {
      assertThatThrownBy(() -> Settings.parse(text)).hasMessageContaining("plain data");
      Path stored = Files.writeString(folder.resolve("experiment.conf"), text);
      assertThatThrownBy(() -> Settings.loadStored(stored, UnaryOperator.identity()))
          .hasMessageContainingAll("experiment.conf", "plain data");
    }
  }

  @Test
  void aGridHoldsTheNumbersThatAListWouldSpell() throws IOException {
    assertThat(load("lambda { from = 0.1, to = 0.4, points = 4 }").grid("lambda", AllowedRange.ANY))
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
