package endemic.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code endemic scan}. */
@Command(
    name = "scan",
    description = "Finds the SIS threshold of a network file, with no experiment file.",
    footer = {
      "  endemic scan email-Enron.txt.gz",
      "  endemic scan contacts.csv --set target-error=0.001"
    })
final class ScanCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = "The network file, or - for standard input.")
  private Path network;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result directory (default: results/NAME).")
  private @Nullable Path out;

  @Mixin private RunLauncher launcher;
  @Mixin private Overrides overrides;

  @Override
  public Integer call() throws InterruptedException {
    return launcher.run(
        overrides.ofNetworkFile(network), out == null ? RunLauncher.defaultOut(network) : out);
  }
}
