package endemic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.store.ResultDirectory;
import endemic.store.migration.Migration;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs the command line for tests: in this JVM, or as a process that can be killed. */
public final class Cli {
  private Cli() {}

  /** What a command printed, and its exit status. */
  public record Result(int status, String out, String err) {
    public Result expect(int expected) {
      assertThat(status).as(err).isEqualTo(expected);
      assertThat(err).doesNotContain("\tat ");
      return this;
    }
  }

  public static Result run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Result(status, out.toString(), err.toString());
  }

  /** Starts a JVM for a short run, in which the optimizing compiler would not pay for itself. */
  public static Process start(Path output, Object... args) throws IOException {
    return start(List.of("-XX:TieredStopAtLevel=1"), output, args);
  }

  /** Starts a JVM whose output is appended to a file. */
  public static Process start(List<String> flags, Path output, Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(
        List.of(
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    Stream.of(args).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()))
        .start();
  }

  /** The name and content of every table in a result directory. */
  public static Map<String, String> tables(Path directory) throws IOException {
    Map<String, String> tables = new TreeMap<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        tables.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    assertThat(tables).containsKeys("points.csv", "thresholds.csv");
    return tables;
  }

  /** The work that the newest checkpoint of a result directory holds. */
  static long savedWork(Path directory) throws IOException {
    return Migration.checkpoint(new ResultDirectory(directory)).stream()
        .flatMap(checkpoint -> checkpoint.tasks().values().stream())
        .mapToLong(task -> task.progress().work())
        .sum();
  }
}
