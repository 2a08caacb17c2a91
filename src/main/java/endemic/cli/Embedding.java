package endemic.cli;

import ch.qos.logback.classic.Level;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import endemic.run.Status;
import endemic.run.StatusText;
import java.io.IOException;

/**
 * How a program drives the command line, once it has set {@code ENDEMIC_EMBEDDED=1}: the log comes
 * as lines of JSON, and a byte on standard input, or its end, stops a run as SIGTERM does.
 */
final class Embedding {
  private Embedding() {}

  static boolean isAsked() {
    return "1".equals(System.getenv("ENDEMIC_EMBEDDED"));
  }

  static String event(Level level, String message) {
    String name =
        level.equals(Level.ERROR) ? "error" : level.equals(Level.WARN) ? "warning" : "info";
    return line(name, message).toString();
  }

  static String progress(Status status) {
    return line("progress", StatusText.line(status)).set("status", status.toJson()).toString();
  }

  private static ObjectNode line(String level, String message) {
    return JsonNodeFactory.instance.objectNode().put("level", level).put("message", message);
  }

  static void stopOnInput() {
    Thread watcher = new Thread(Embedding::awaitInput, "endemic-input");
    watcher.setDaemon(true);
    watcher.start();
  }

  @SuppressWarnings("SystemExitOutsideMain") // it is the shutdown hook that saves the run
  private static void awaitInput() {
    try {
      System.in.read();
    } catch (IOException e) {
      // A broken pipe says the same as its end.
    }
    System.exit(ExitStatus.STOPPED);
  }
}
