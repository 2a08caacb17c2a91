package endemic.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import endemic.run.Run;
import endemic.run.Status;
import endemic.run.StatusText;
import java.io.PrintWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** The log on standard error. On a terminal a live bar stands in for the progress lines. */
final class ConsoleLog extends AppenderBase<ILoggingEvent> {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int BAR_WIDTH = 12;

  private final PrintWriter err;

  /** The terminal's width, which the launcher passes on; 0 if standard error is no terminal. */
  private final int columns = Integer.getInteger("endemic.terminal-columns", 0);

  private final boolean embedded = Embedding.isAsked();
  private boolean barShown;

  ConsoleLog(PrintWriter err) {
    this.err = err;
  }

  @Override
  protected synchronized void append(ILoggingEvent event) {
    Level level = event.getLevel();
    if (level.isGreaterOrEqual(Level.INFO)
        && !((embedded || columns > 0) && event.getLoggerName().equals(Run.PROGRESS_LOGGER))) {
      hideBar();
      String prefix =
          level.equals(Level.ERROR)
              ? "endemic: "
              : TIME.format(event.getInstant()) + (level.equals(Level.WARN) ? " warning: " : " ");
      String message = printable(event.getFormattedMessage());
      err.println(embedded ? Embedding.event(level, message) : prefix + message);
    }
  }

  /** Keeps a file name or a label from steering the terminal or forging a line. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]", "?");
  }

  /** Prints a command's answer on standard output. */
  static void print(CommandSpec command, List<String> lines) {
    lines.forEach(line -> command.commandLine().getOut().println(printable(line)));
  }

  synchronized void showBar(Status status) {
    if (embedded) {
      err.println(Embedding.progress(status));
    } else if (columns > 0) {
      String text = StatusText.line(status);
      int width = Math.max(0, Math.min(BAR_WIDTH, columns - text.length() - 2));
      int filled = (int) (width * status.work().progress());
      String line = "█".repeat(filled) + "░".repeat(width - filled) + " " + text;
      err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), columns - 1)));
      err.flush();
      barShown = true;
    }
  }

  synchronized void hideBar() {
    if (barShown) {
      err.print(CLEAR_LINE);
      err.flush();
      barShown = false;
    }
  }
}
