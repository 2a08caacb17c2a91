package endemic.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import endemic.results.Results;
import endemic.results.Table;
import endemic.run.Run;
import endemic.settings.Settings;
import endemic.stats.Estimate;
import endemic.support.Formats;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs the papers' experiments, and sets their results beside {@code experiments/published.csv}.
 */
@Command(
    name = "tools/reproduce",
    mixinStandardHelpOptions = true,
    description =
        "Runs the quick variant of every figure, and compares it with the published numbers.")
public final class Reproduction implements Callable<Integer> {
  private static final Path EXPERIMENTS = Commands.HOME.resolve("experiments");

  @Parameters(
      paramLabel = "PART",
      description = "Only experiments whose path holds one of these, such as wei-wang or fig1.")
  private List<String> parts = List.of("");

  @Option(
      names = "--full",
      description = "Runs the papers' own sizes, which takes days of processor time. It resumes.")
  private boolean full;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the runs go (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("results", "papers");

  /**
   * A number from a paper, and where ours stands.
   *
   * @param where {@code column=cell} conditions, parted by spaces; the last row that meets them
   *     counts
   */
  record Published(
      String experiment,
      String what,
      BigDecimal value,
      double error,
      String table,
      String where,
      String column) {
    static List<Published> all() throws IOException {
      try (CsvReader<NamedCsvRecord> csv =
          CsvReader.builder().ofNamedCsvRecord(EXPERIMENTS.resolve("published.csv"))) {
        return csv.stream().map(Published::of).toList();
      }
    }

    private static Published of(NamedCsvRecord row) {
      BigDecimal value = new BigDecimal(row.getField("value"));
      String error = row.getField("value_error");
      // Without a stated error, two errors span the rounding: half of the last digit.
      double known = error.isEmpty() ? value.ulp().doubleValue() / 4 : Double.parseDouble(error);
      return new Published(
          row.getField("experiment"),
          row.getField("what"),
          value,
          known,
          row.getField("table"),
          row.getField("where"),
          row.getField("column"));
    }

    String compare(Results results) {
      Table found = results.table(table);
      int row =
          IntStream.range(0, found.rows().size())
              .filter(
                  i ->
                      Stream.of(where.split(" ", -1))
                          .filter(condition -> !condition.isEmpty())
                          .map(condition -> condition.split("=", 2))
                          .allMatch(pair -> found.texts(pair[0]).get(i).equals(pair[1])))
              .max()
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          experiment + ": no row of " + table + " has " + where));
      boolean hasError = found.columns().contains(column + "_error");
      Estimate ours =
          new Estimate(
              found.numbers(column)[row],
              hasError ? found.numbers(column + "_error")[row] : Double.NaN);
      double allowed = 2 * Math.hypot(error, ours.error() > 0 ? ours.error() : 0);
      String size =
          found.columns().contains("nodes") && found.numbers("nodes")[row] > 0
              ? " at N = " + Formats.count((long) found.numbers("nodes")[row])
              : "";
      boolean agrees = Math.abs(ours.value() - value.doubleValue()) <= allowed;
      return "%s: paper %s, ours %s%s: %s"
          .formatted(what, value, ours, size, agrees ? "agrees" : "DIFFERS");
    }
  }

  public static void main(String[] args) {
    System.exit(new CommandLine(new Reproduction()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Published> published = Published.all();
    for (String name : experiments()) {
      String variant = name + (full ? "" : ".quick");
      Settings settings = Settings.load(EXPERIMENTS.resolve(variant + ".conf"), List.of());
      Run run = new Run(settings, out.resolve(variant), Runtime.getRuntime().availableProcessors());
      Results results = run.execute(new Run.Listener() {}).results();
      System.out.println(out.resolve(variant).resolve("report.html"));
      published.stream()
          .filter(number -> number.experiment().equals(name))
          .forEach(number -> System.out.println("    " + number.compare(results)));
    }
    System.out.println(
        "Numbers agree within two joint standard errors."
            + (full
                ? ""
                : " A quick variant is smaller than the paper's network, and what depends on the size differs."));
    return 0;
  }

  private List<String> experiments() throws IOException {
    try (Stream<Path> files = Files.walk(EXPERIMENTS)) {
      return files
          .map(file -> EXPERIMENTS.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(".quick.conf") && parts.stream().anyMatch(name::contains))
          .map(name -> name.replace(".quick.conf", ""))
          .sorted()
          .toList();
    }
  }
}
