package endemic.cli;

import endemic.graph.io.NetworkExport;
import endemic.network.Networks;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code endemic network export}. */
@Command(name = "export", description = "Writes the first realization of a network to a file.")
final class NetworkExportCommand implements Runnable {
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

  @Mixin private Overrides overrides;

  @Override
  public void run() {
    NetworkExport export = new NetworkExport(target);
    export.write(Networks.of(overrides.ofEither(source)).get(0).build());
  }
}
