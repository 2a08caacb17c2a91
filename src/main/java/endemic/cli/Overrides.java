package endemic.cli;

import endemic.settings.Settings;
import endemic.support.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --set} option, and the settings that a command's argument stands for. */
final class Overrides {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a setting. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  List<String> list() {
    return overrides;
  }

  Settings ofExperiment(Path file) {
    return Settings.load(file, overrides);
  }

  /** The default experiment on a network file; {@code -} stands for standard input. */
  Settings ofNetworkFile(Path file) {
    Path path = file.toString().equals("-") ? spoolStandardInput() : file;
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new InputException(path + ": no such network file; check the path");
    }
    return Settings.parse("network.type = file")
        .with("network.path", path.toString())
        .override(overrides);
  }

  /** An experiment file if the name ends in {@code .conf}, and else a network file. */
  Settings ofEither(Path file) {
    return file.toString().endsWith(".conf") ? ofExperiment(file) : ofNetworkFile(file);
  }

  private static Path spoolStandardInput() {
    try {
      Path file = Files.createTempDirectory("endemic").resolve("stdin");
      Files.copy(System.in, file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("standard input cannot be saved to a temporary file", e);
    }
  }
}
