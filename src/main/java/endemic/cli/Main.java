package endemic.cli;

import endemic.support.Formats;
import endemic.support.InputException;
import endemic.support.RunException;
import endemic.support.Version;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code endemic} command. */
@Command(
    name = "endemic",
    description = "Finds epidemic thresholds on networks, with honest error bars.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    footerHeading = "%nExamples:%n",
    footer = {"  endemic scan network.txt", "  endemic network info network.txt"},
    subcommands = {
      RunCommand.class,
      ScanCommand.class,
      ResumeCommand.class,
      StatusCommand.class,
      ReportCommand.class,
      CompareCommand.class,
      InitCommand.class,
      NetworkCommand.class,
      WorkerCommand.class,
      CredentialsCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Main {
  private final PrintWriter err;
  private @Nullable LogSetup log;

  /** For the build, which makes the shell completion from an instance. */
  Main() {
    this(new PrintWriter(Writer.nullWriter()));
  }

  private Main(PrintWriter err) {
    this.err = err;
  }

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    if (Embedding.isAsked()) {
      Embedding.stopOnInput();
    }
    int status = execute(out, err, args);
    out.flush();
    // Not System.exit: after a signal that would wait for ever, and the status would be lost.
    Runtime.getRuntime().halt(status);
  }

  /** Runs a command line and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main(err);
    CommandLine commandLine = new CommandLine(main).setOut(out).setErr(err).setExpandAtFiles(false);
    commandLine.getCommandSpec().version("endemic " + Version.current());
    try {
      return commandLine
          .setParameterExceptionHandler((e, unused) -> main.misused(e))
          .setExecutionExceptionHandler((e, command, parsed) -> main.failed(e))
          .setExecutionStrategy(main::execute)
          .execute(args);
    } catch (OutOfMemoryError e) {
      return main.failed(
          new RunException(
              "out of memory, with "
                  + Formats.bytes(Runtime.getRuntime().maxMemory())
                  + " available; use a smaller network or more memory (ENDEMIC_HEAP sets the heap)",
              e));
    } finally {
      if (main.log != null) {
        main.log.close();
      }
    }
  }

  private int execute(CommandLine.ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    log();
    try {
      return new CommandLine.RunLast().execute(parsed);
    } finally {
      parsed.asCommandLineList().stream()
          .flatMap(command -> command.getMixins().values().stream())
          .filter(Overrides.class::isInstance)
          .forEach(overrides -> ((Overrides) overrides).cleanUp());
    }
  }

  /** The log, which is set up when first needed: help has no use for it. */
  LogSetup log() {
    if (log == null) {
      log = new LogSetup(err);
    }
    return log;
  }

  private int misused(ParameterException e) {
    if (e.getCommandLine().getParseResult().originalArgs().isEmpty()) {
      e.getCommandLine().usage(err);
    } else {
      err.println("endemic: " + ConsoleLog.printable(String.valueOf(e.getMessage())));
      UnmatchedArgumentException.printSuggestions(e, err);
      err.println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    }
    return ExitStatus.BAD_INPUT;
  }

  private int failed(Exception e) {
    boolean explained = e instanceof InputException || e instanceof RunException;
    LoggerFactory.getLogger(Main.class)
        .error(explained ? String.valueOf(e.getMessage()) : "internal error, please report it:");
    if (!explained) {
      e.printStackTrace(err);
    }
    return e instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
  }
}
