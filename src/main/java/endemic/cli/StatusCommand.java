package endemic.cli;

import endemic.run.AnswerText;
import endemic.run.Status;
import endemic.run.StatusText;
import endemic.run.StoredRun;
import endemic.support.Formats;
import java.nio.file.Path;
import java.util.List;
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
    if (json) {
      command.commandLine().getOut().println(status.toJson().toPrettyString());
      return;
    }
    ConsoleLog.print(
        command,
        List.of(status.study() + ": " + describe(status), StatusText.line(status).strip()));
    ConsoleLog.print(command, StatusText.machines(status));
    List<String> warnings = status.findings().warnings().stream().map("warning: "::concat).toList();
    ConsoleLog.print(command, AnswerText.of(status, warnings));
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
