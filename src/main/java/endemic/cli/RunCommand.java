package endemic.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code endemic run}. */
@Command(
    name = "run",
    description = "Runs an experiment. Run again with the same --out, it resumes.",
    footer = {
      "  endemic run experiments/quickstart.conf",
      "  endemic run night.conf --max-time 8h --set network.nodes=1e7 --out big"
    })
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "EXPERIMENT.conf", description = "The experiment file.")
  private Path file;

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
        overrides.ofExperiment(file), out == null ? RunLauncher.defaultOut(file) : out);
  }
}
