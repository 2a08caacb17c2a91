package endemic.cli;

import endemic.run.StoredRun;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code endemic resume}. */
@Command(
    name = "resume",
    description = "Continues a run from its directory alone. --set may ask for more work.",
    footer = {
      "  endemic resume results/quickstart",
      "  endemic resume results/quickstart --set target-error=0.001"
    })
final class ResumeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The result directory.")
  private Path directory;

  @Mixin private RunLauncher launcher;
  @Mixin private Overrides overrides;

  @Override
  public Integer call() throws InterruptedException {
    return launcher.run(overrides.over(new StoredRun(directory).settings()), directory);
  }
}
