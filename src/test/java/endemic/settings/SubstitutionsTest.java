package endemic.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigOriginFactory;
import endemic.api.EndemicException;
import endemic.api.StudyRequest;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SubstitutionsTest {
  private static final List<String> NONE = List.of();

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network.path = ${PATH}",
        "network.path = ${?PATH}",
        "network.path = ${ \"PATH\" }",
        "network { include \"b.conf\" }"
      })
  void aFileReadsAVariableOnlyIfTheCommandNamesIt(String line) throws IOException {
    write("b.conf", "\npath = ${PATH}");
    Path file = write("a.conf", "seed = 2 # ${HOME}\n" + line);
    assertThatThrownBy(() -> Settings.load(file, NONE, List.of("HOME")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(".conf:2: reads the environment variable PATH", "add --env PATH")
        .hasMessageNotContaining(System.getenv("PATH"));
    assertThat(
            List.of(
                Settings.load(file, NONE, List.of("PATH")),
                Settings.load(file, List.of("sir.seed-nodes=[${PATH}]"))))
        .extracting(settings -> settings.text("network.path"))
        .containsOnly(System.getenv("PATH"));
  }

  @Test
  void theLibraryHoldsFilesToTheSameRule() throws IOException {
    Path file = write("a.conf", "network.path = ${PATH}");
    assertThatThrownBy(() -> StudyRequest.fromFile(file))
        .isInstanceOf(EndemicException.class)
        .hasMessageContaining("variable PATH");
    assertThatThrownBy(
            () -> StudyRequest.fromFile(file, Set.of("PATH")).start(folder.resolve("out")))
        .hasMessageContaining(System.getenv("PATH").substring(0, 4))
        .hasMessageNotContaining("--env");
    assertThatThrownBy(() -> Settings.evaluate("include \"" + file + "\""))
        .hasMessageContaining("variable PATH");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SLURM_ARRAY_TASK_ID", "ENDEMIC_SEED"})
  void theVariablesOfSlurmAndEndemicAreOpen(String name) {
    Substitutions substitutions = new Substitutions(Map.of(name, "7"), NONE);
    substitutions.add(name, ConfigOriginFactory.newSimple("file a.conf"));
    assertThat(substitutions.resolve(ConfigFactory.parseString("a = ${" + name + "}")).getInt("a"))
        .isEqualTo(7);
  }

  @Test
  void anUnsetVariableAndASystemPropertyAreMissing() throws IOException {
    Path file = write("a.conf", "seed = 3, seed = ${?NO_SUCH_VARIABLE}, seed = ${?user.home}");
    assertThat(Settings.load(file, NONE, List.of("user.home")).longInteger("seed")).isEqualTo(3);
  }

  /** In each line, # stands for its number and @ for that of the line before. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a0 = x | a# = ${a@}${a@}",
        "a0 = [1] | a# = ${a@} ${a@}",
        "a0 = [1] | a# = [${a@}, ${a@}]",
        "a0 = {x = 1} | a# { left = ${a@}, right = ${a@} }",
        "lambda = [1] | lambda = ${lambda} ${lambda}",
        "lambda = [1] | lambda += ${lambda}",
        "\"λ 0\" = x | \"λ #\" = ${\"λ @\"}${?\"λ @\"}"
      })
  void fortyDoublingsAreRefusedAtOnce(String pattern) throws IOException {
    String[] parts = pattern.split("\\|", -1);
    String doublings =
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> parts[1].replace("#", "" + i).replace("@", "" + (i - 1)))
            .collect(Collectors.joining("\n", parts[0] + "\n", "\n"));
    for (Path file :
        List.of(write("a.conf", doublings), write("b.conf", "sis { include \"a.conf\" }"))) {
      assertThatThrownBy(() -> Settings.load(file, NONE))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*a.conf:\\d+: .* more than 64 MiB; write the values out plainly");
    }
  }

  @Test
  void includesThatDoubleAreRefused() throws IOException {
    write("0.conf", "seed = 2");
    for (int i = 1; i < 20; i++) {
      write(i + ".conf", ("include \"" + (i - 1) + ".conf\"\n").repeat(2));
    }
    assertThatThrownBy(() -> Settings.load(folder.resolve("19.conf"), NONE))
        .hasMessageContaining("included more than 1000 times");
  }

  @Test
  void manyPlainCopiesAndAFewNestedOnesAreMade() throws IOException {
    String text =
        "seed = 4, replicas = ${seed}, network.realizations = ${replicas}, sir.seed-nodes = []\n"
            + "sir.seed-nodes += ${seed}\n".repeat(50);
    Settings settings = Settings.load(write("a.conf", text), NONE);
    assertThat(settings.longInteger("network.realizations")).isEqualTo(4);
    assertThat(settings.texts("sir.seed-nodes")).hasSize(50).containsOnly("4");
  }
}
