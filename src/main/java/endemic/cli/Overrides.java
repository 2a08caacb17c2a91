package endemic.cli;

import com.typesafe.config.ConfigUtil;
import endemic.results.SweptValues;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.support.AtomicFile;
import endemic.support.InputException;
import endemic.support.RunException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/**
 * The options {@code --set} and {@code --env}, and the settings that a command's argument stands
 * for.
 */
final class Overrides {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a setting. May be repeated.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--env",
      paramLabel = "NAME",
      description =
          "Lets an experiment file read this environment variable, beside SLURM_* and ENDEMIC_*. May be repeated.")
  private List<String> variables = new ArrayList<>();

  /** The temporary copies of piped networks, and then their folders. */
  private final Deque<Path> spool = new ArrayDeque<>();

  Settings over(Settings settings) {
    return settings.override(overrides, variables);
  }

  Settings ofExperiment(Path file) {
    return Settings.load(file, overrides, variables);
  }

  /** The default experiment on a network file, or its sweep over several. */
  Settings ofNetworkFiles(List<Path> files) {
    if (files.size() == 1) {
      return over(
          Settings.parse("network.type = file").with("network.path", files.get(0).toString()));
    }
    String list =
        files.stream()
            .map(file -> ConfigUtil.quoteString(file.toString()))
            .collect(Collectors.joining(", ", "[", "]"));
    return over(Settings.parse("sweep.network.path = " + list));
  }

  static boolean isPipe(Path file) {
    return file.toString().equals("-")
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  /** A network argument as a file that can be read often; {@code -} stands for standard input. */
  Path readable(Path file) {
    Path path = isPipe(file) ? spool(file) : file;
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new InputException(path + ": no such network file; check the path");
    }
    return path;
  }

  /** An experiment file if the name ends in {@code .conf}, and else a network file. */
  Settings ofEither(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".conf")
        ? ofExperiment(file)
        : ofNetworkFiles(List.of(readable(file)));
  }

  /** The settings of the first network: in a sweep, those of its first point. */
  static Settings firstPoint(Settings settings) {
    SweepPoint first = SweepPoint.allOf(settings).get(0);
    if (!first.values().isEmpty()) {
      LoggerFactory.getLogger(Overrides.class)
          .info("taking the sweep's first point, {}", SweptValues.describe(first.values()));
    }
    return first.settings();
  }

  /** Removes the temporary copies of piped networks. */
  void cleanUp() {
    spool.forEach(path -> path.toFile().delete());
  }

  /** A pipe can be read only once, and a network is read more often. */
  private Path spool(Path pipe) {
    try (InputStream in = pipe.toString().equals("-") ? System.in : Files.newInputStream(pipe)) {
      Path folder = Files.createTempDirectory("endemic");
      Path file = folder.resolve(spool.isEmpty() ? "stdin" : "stdin-" + (spool.size() / 2 + 1));
      spool.addFirst(file);
      spool.addLast(folder);
      Files.copy(in, file);

      return file;
    } catch (IOException e) {
      throw new RunException(
          "the piped network cannot be saved to a temporary file: "
              + AtomicFile.reason(e)
              + "; give it as a file",
          e);
    }
  }
}
