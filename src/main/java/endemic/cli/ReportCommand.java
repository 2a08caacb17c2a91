package endemic.cli;

import endemic.run.StoredRun;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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

  @Override
  public void run() {
    new StoredRun(directory).report();
    command
        .commandLine()
        .getOut()
        .println(ConsoleLog.printable(directory.resolve("report.html").toString()));
  }
}
