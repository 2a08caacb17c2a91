package endemic.cli;

import endemic.run.AnswerText;
import endemic.run.Status;
import endemic.run.StatusText;
import endemic.run.StoredRun;
import endemic.support.Formats;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code endemic status}. */
@Command(
    name = "status",
    description = "Shows the progress and current estimates of a running, stopped or finished run.",
    footer = {"  endemic status results/quickstart", "  endemic status results/quickstart --json"})
final class StatusCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The result directory.")
  private Path directory;

  @Option(names = "--json", description = "Prints one JSON object.")
  private boolean json;

  @Override
  public void run() {
    Status status = new StoredRun(directory).status();
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(status.toJson());
      return;
    }
    out.println(ConsoleLog.printable(status.study() + ": " + describe(status)));
    out.println(ConsoleLog.printable(StatusText.line(status).strip()));
    StatusText.machines(status).forEach(line -> out.println(ConsoleLog.printable(line)));
    out.print(ConsoleLog.printableLines(AnswerText.of(status)));
    status
        .findings()
        .warnings()
        .forEach(warning -> out.println("warning: " + ConsoleLog.printable(warning)));
  }

  private String describe(Status status) {
    return switch (status.state()) {
      case Status.RUNNING -> "running on " + Formats.count(status.workers(), "worker");
      case "finished" -> "finished";
      case "dead" -> "dead (its process was killed); go on with: endemic resume " + directory;
      default -> status.state() + "; go on with: endemic resume " + directory;
    };
  }
}
