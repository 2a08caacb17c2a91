package endemic.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import java.io.PrintWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets Logback up: plain lines on standard error, and the same with dates in {@code run.log}. */
final class LogSetup implements AutoCloseable {
  private final LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
  private final ConsoleLog screen;

  LogSetup(PrintWriter err) {
    context.reset();
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.ERROR);
    context.getLogger("endemic").setLevel(Level.DEBUG);
    screen = new ConsoleLog(err);
    add(screen);
  }

  ConsoleLog screen() {
    return screen;
  }

  void add(Appender<ILoggingEvent> appender) {
    appender.setContext(context);
    appender.addFilter(new RepeatedLines());
    appender.start();
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
  }

  @Override
  public void close() {
    screen.hideBar();
    context.getLogger(Logger.ROOT_LOGGER_NAME).detachAndStopAllAppenders();
  }
}
