package endemic.cli;

import endemic.run.AnswerText;
import endemic.run.RunComparison;
import endemic.run.Status;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code endemic compare}. */
@Command(
    name = "compare",
    description = "Gives one table of thresholds, figures and a report for several runs.",
    footer = "  endemic compare results/school results/office --out results/both")
final class CompareCommand implements Runnable {
  /** The report has the others. */
  private static final int MOST_WARNINGS = 20;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The result directories.")
  private List<Path> directories;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: results/comparison).")
  private Path out = Path.of("results", "comparison");

  @Override
  public void run() {
    Status status = new RunComparison(directories).write(out);
    Logger log = LoggerFactory.getLogger(CompareCommand.class);
    status.findings().warnings().stream().limit(MOST_WARNINGS).forEach(log::warn);
    log.info("the comparison is in {}", out);
    ConsoleLog.print(command, AnswerText.of(status));
  }
}
