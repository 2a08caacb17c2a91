package endemic.cli;

import endemic.run.StoredRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code endemic report}. */
@Command(
    name = "report",
    description = "Writes tables, figures and report.html from what a run has saved so far.",
    footer = "  endemic report results/quickstart")
final class ReportCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The result directory, of a running run too.")
  private Path directory;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new directory to write to, as when the run's own is read-only.")
  private @Nullable Path out;

  @Override
  public void run() {
    if (out == null) {
      new StoredRun(directory).report();
    } else {
      new StoredRun(directory).reportTo(out);
    }
    Path page = Objects.requireNonNullElse(out, directory).resolve("report.html");
    ConsoleLog.print(command, List.of(page.toString()));
  }
}
