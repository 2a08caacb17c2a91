package endemic.cli;

import endemic.run.Studies;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.apache.commons.io.IOUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code endemic init}. The files that it prints are those of {@code experiments/examples}. */
@Command(
    name = "init",
    description = "Prints a commented experiment file to start from.",
    footer = "  endemic init sis-scan > scan.conf")
final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "STUDY",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String study;

  /** The studies, for help and completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Studies.names().iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    if (!Studies.names().contains(study)) {
      throw new InputException(
          "there is no study " + study + "; choose one of " + String.join(", ", Studies.names()));
    }
    String example = "/endemic/examples/" + study + ".conf";
    command.commandLine().getOut().print(IOUtils.resourceToString(example, StandardCharsets.UTF_8));
    return ExitStatus.FINISHED;
  }
}
