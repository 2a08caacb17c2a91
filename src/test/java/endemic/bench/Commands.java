package endemic.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the programs that benchmarks compare, and reads numbers from what they print. */
final class Commands {
  static final Path HOME = Path.of(System.getProperty("endemic.home", "."));
  static final Path LAUNCHER = HOME.resolve("tools/endemic");

  private Commands() {}

  /** Standard output and error together, of a command that must succeed. */
  static String output(Object... command) throws IOException, InterruptedException {
    List<String> words = Stream.of(command).map(Object::toString).toList();
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(words + " failed:\n" + output);
    }
    return output;
  }

  /** The number that the one group of a pattern matches. */
  static double number(String output, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(output);
    if (!matcher.find()) {
      throw new IllegalStateException("no " + pattern + " in:\n" + output);
    }
    return Double.parseDouble(matcher.group(1));
  }

  /** Compiles the C baseline into a folder. */
  static Path baseline(Path folder) throws IOException, InterruptedException {
    Path executable = folder.resolve("sis_baseline");
    output("gcc", "-O3", "-march=native", "-o", executable, HOME.resolve("tools/sis_baseline.c"));
    return executable;
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
