package endemic.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Appends to {@code run.log}, which alone gets the stack traces of bugs. Only an event's first line
 * starts at the margin.
 */
final class LogFile extends AppenderBase<ILoggingEvent> {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss ", Locale.ROOT)
          .withZone(ZoneId.systemDefault());

  private final Path file;

  LogFile(Path file) {
    this.file = file;
  }

  @Override
  protected void append(ILoggingEvent event) {
    String level = event.getLevel().equals(Level.INFO) ? "" : event.getLevel() + ": ";
    List<String> lines = new ArrayList<>();
    lines.add(TIME.format(event.getInstant()) + level + event.getFormattedMessage());
    ThrowableProxyUtil.asString(event.getThrowableProxy())
        .lines()
        .forEach(line -> lines.add("  " + line.replace("\t", "  ")));
    lines.replaceAll(ConsoleLog::printable);
    try {
      Files.write(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      // Of a full disk the checkpoints warn.
    }
  }
}
