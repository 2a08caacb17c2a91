package endemic.cli;

import endemic.support.InputException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code endemic} command. */
@Command(
    name = "endemic",
    description = "Finds epidemic thresholds on networks, with honest error bars.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {NetworkCommand.class})
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int status = execute(out, err, args);
    out.flush();
    // Not System.exit: after a signal that would wait for ever, and the status would be lost.
    Runtime.getRuntime().halt(status);
  }

  /** Runs a command line and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    return new CommandLine(new Main())
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof InputException) {
                err.println("endemic: " + e.getMessage());
                return 2;
              }
              throw e;
            })
        .execute(args);
  }
}
