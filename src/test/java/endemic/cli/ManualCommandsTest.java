package endemic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The shell examples of each page, in their order and in an empty directory. A run is stopped after
 * a moment. The guide's commands run to their end, in a test of their own.
 */
class ManualCommandsTest {
  private static final Pattern SCRIPT = Pattern.compile("(?ms)^```sh\\n(.*?)^```");
  private static final Pattern SAVED =
      Pattern.compile("(?ms)Save this as `(.+?)`.*?^```hocon\\n(.*?)^```");
  private static final Pattern COMMAND = Pattern.compile("(?:tools/)?endemic ([^#]*).*");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern OWN_FILE = Pattern.compile("results/.*|\\w+(\\.\\w+)+");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "immunization",
        "models",
        "network-files",
        "networks",
        "running",
        "sweeps",
        "temporal-networks"
      })
  void theCommandsOfAPageRun(String name) throws IOException, InterruptedException {
    String page = Files.readString(Path.of("docs", name + ".md"));
    for (MatchResult saved : SAVED.matcher(page).results().toList()) {
      Files.writeString(directory.resolve(saved.group(1)), saved.group(2));
    }
    int commands = 0;
    for (MatchResult script : SCRIPT.matcher(page).results().toList()) {
      for (String line : script.group(1).replace("\\\n", "").lines().toList()) {
        Matcher command = COMMAND.matcher(line);
        if (command.matches()) {
          Cli.Result result = Cli.run(arguments(command.group(1)).toArray());
          assertThat(result.status()).as("%s%n%s", line, result.err()).isIn(0, 75);
          commands++;
        } else if (line.contains(" > ")) {
          new ProcessBuilder("sh", "-c", line).directory(directory.toFile()).start().waitFor();
        }
      }
    }
    assertThat(commands).isPositive();
  }

  private List<String> arguments(String command) {
    List<String> words =
        new ArrayList<>(
            WORD.matcher(command)
                .results()
                .map(word -> word.group(word.start(1) < 0 ? 0 : 1))
                .toList());
    if (words.get(0).matches("run|scan") && !words.contains("--out")) {
      words.addAll(List.of("--out", "results/" + words.get(1).replaceAll(".*/|\\..*", "")));
    }
    if (words.get(0).matches("run|scan|resume") && !words.contains("--max-time")) {
      words.addAll(List.of("--max-time", "300ms"));
    }
    words.replaceAll(
        word -> OWN_FILE.matcher(word).matches() ? directory.resolve(word).toString() : word);
    return words;
  }
}
