package endemic.cli;

import endemic.input.NetworkExport;
import endemic.network.Networks;
import endemic.run.SettingsWarnings;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code endemic network export}. */
@Command(name = "export", description = "Writes the first realization of a network to a file.")
final class NetworkExportCommand implements Runnable {
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  @Parameters(
      index = "0",
      paramLabel = "EXPERIMENT.conf|NETWORK",
      description = "An experiment file, a network file, or - for standard input.")
  private Path source;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "Its ending names the format: .txt for an edge list, .graphml or .mtx; add .gz to compress.")
  private Path target;

  @Option(names = "--force", description = "Replaces FILE if it exists, unless it is an input.")
  private boolean force;

  @Mixin private Overrides overrides;

  @Override
  public void run() {
    NetworkExport export = new NetworkExport(target);
    // The source comes first, since reading standard input closes it.
    requireNotTarget(source.toString().equals("-") ? STANDARD_INPUT : source);
    Settings settings = overrides.ofEither(source);
    InputFiles.all(settings).forEach(this::requireNotTarget);
    if (!force && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          target + ": exists already; name another file, or add --force to replace it");
    }
    Settings first = Overrides.firstPoint(settings);
    export.write(Networks.of(first).get(0).build());
    SettingsWarnings.ofNetwork(first).forEach(LoggerFactory.getLogger(getClass())::warn);
  }

  private void requireNotTarget(Path input) {
    if (isTarget(input)) {
      throw new InputException(
          target + ": is an input of this export, and is never replaced; name another file");
    }
  }

  private boolean isTarget(Path input) {
    try {
      return Files.exists(target) && Files.isSameFile(input, target);
    } catch (IOException missingInput) {
      return false;
    }
  }
}
