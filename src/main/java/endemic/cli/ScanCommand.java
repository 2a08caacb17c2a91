package endemic.cli;

import endemic.store.ResultDirectory;
import endemic.support.AtomicFile;
import endemic.support.Digests;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code endemic scan}. */
@Command(
    name = "scan",
    description = "Finds the SIS threshold of network files, with no experiment file.",
    footer = {
      "  endemic scan email-Enron.txt.gz",
      "  endemic scan contacts.csv --set target-error=0.001",
      "  endemic scan school.csv office.csv --out results/both"
    })
final class ScanCommand implements Callable<Integer> {
  private static final int DIGEST_LENGTH = 8;

  @Parameters(
      paramLabel = "NETWORK",
      arity = "1..*",
      description = "The network files, or - for standard input. Several make one run.")
  private List<Path> networks;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result directory (default: results/NAME).")
  private @Nullable Path out;

  @Mixin private RunLauncher launcher;
  @Mixin private Overrides overrides;

  @Override
  public Integer call() throws InterruptedException {
    List<Path> files = networks.stream().map(overrides::readable).toList();
    return launcher.run(overrides.ofNetworkFiles(files), out == null ? defaultOut(files) : out);
  }

  /** Several files are named by the first, and by a digest of all their paths. */
  private Path defaultOut(List<Path> files) {
    Path first = RunLauncher.defaultOut(networks.get(0));
    try {
      if (files.size() == 1) {
        return Overrides.isPipe(networks.get(0)) ? forPiped(files.get(0), first) : first;
      }
      StringBuilder all = new StringBuilder();
      for (int i = 0; i < files.size(); i++) {
        Path file = files.get(i);
        all.append(Overrides.isPipe(networks.get(i)) ? Digests.ofFile(file) : file.toRealPath())
            .append('\n');
      }
      return suffixed(
          first, "and-more-" + Digests.ofText(all.toString()).substring(0, DIGEST_LENGTH));
    } catch (IOException e) {
      throw new InputException(e.getMessage() + " cannot be read: " + AtomicFile.reason(e), e);
    }
  }

  /** The usual directory, unless it holds another graph: then one named by the graph's digest. */
  static Path forPiped(Path graph, Path usual) throws IOException {
    Path own = suffixed(usual, Digests.ofFile(graph).substring(0, DIGEST_LENGTH));
    Path held = new ResultDirectory(usual).networkFolder().resolve(graph.getFileName());
    boolean free =
        Files.notExists(usual) || (Files.exists(held) && Files.mismatch(held, graph) < 0);
    return free && Files.notExists(own) ? usual : own;
  }

  private static Path suffixed(Path directory, String suffix) {
    return directory.resolveSibling(directory.getFileName() + "-" + suffix);
  }
}
