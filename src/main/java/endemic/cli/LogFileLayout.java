package endemic.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The lines of {@code run.log}. Only an event's first line starts at the margin. */
final class LogFileLayout extends LayoutBase<ILoggingEvent> {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss ", Locale.ROOT)
          .withZone(ZoneId.systemDefault());

  @Override
  public String doLayout(ILoggingEvent event) {
    String level = event.getLevel().equals(Level.INFO) ? "" : event.getLevel() + ": ";
    String trace = ThrowableProxyUtil.asString(event.getThrowableProxy());
    return TIME.format(event.getInstant())
        + level
        + ConsoleLog.printable(event.getFormattedMessage())
        + "\n"
        + ConsoleLog.printableLines(trace.replace("\t", "  ")).indent(2);
  }
}
