package endemic.cli;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.HashSet;
import java.util.Set;

/**
 * Keeps the lines about reading and building networks from filling the log of a sweep: each comes
 * once, and only the first of many. The warnings among them are in the results too.
 */
final class RepeatedLines extends Filter<ILoggingEvent> {
  private static final int MOST_LINES = 40;

  private final Set<String> seen = new HashSet<>();

  @Override
  public synchronized FilterReply decide(ILoggingEvent event) {
    boolean passes =
        !event.getLoggerName().matches("endemic\\.(input|network)\\..*")
            || (seen.size() < MOST_LINES && seen.add(event.getFormattedMessage()));
    return passes ? FilterReply.NEUTRAL : FilterReply.DENY;
  }
}
