package endemic.store.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import endemic.estimate.Estimate;
import endemic.results.Conclusion;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.store.Checkpoint;
import endemic.store.CsvFile;
import endemic.store.Inputs;
import endemic.store.ResultDirectory;
import endemic.store.StoredResults;
import endemic.study.Ledger;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.support.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The results of the formats 1 and 2, which are read back from their tables, {@code status.json}
 * and {@code figures.json}. Their report says how they were measured, so it is kept as it is.
 */
final class OldResults {
  /** The tables that those releases wrote, beside the thresholds. */
  private static final List<String> TABLES =
      List.of(
          "averages",
          "chains",
          "collapse",
          "conclusions",
          "crossovers",
          "curve",
          "degrees",
          "distances",
          "distribution",
          "epidemic",
          "exponents",
          "fractal-exponents",
          "griffiths",
          "nodes",
          "participation",
          "peaks",
          "points",
          "ranking",
          "reinfection",
          "reinfection-trials",
          "runs",
          "scaling",
          "series",
          "time-course",
          "transitions",
          "warnings");

  private static final Pattern LINK =
      Pattern.compile("href=\"(?:\\./)?((?:figures/)?\\w[\\w.+-]*\\.(?:csv|pdf|svg|png))\"");
  private static final Pattern OWN_COLUMN =
      Pattern.compile("realization|_error|_exponent|,warning$");
  private static final String THRESHOLDS = "thresholds";
  private static final String REPORT = "report.html";
  private static final String FIGURES = "figures/figures.json";

  private final ResultDirectory directory;
  private final Path root;

  OldResults(ResultDirectory directory) {
    this.directory = directory;
    root = directory.root();
  }

  /** Empty if no tables were ever written. */
  Optional<StoredResults> read() throws IOException {
    if (!has(THRESHOLDS + ".csv") || !Files.exists(directory.statusFile())) {
      return Optional.empty();
    }
    JsonNode status = new ObjectMapper().readTree(directory.statusFile().toFile());
    boolean finished = status.path("state").asText().equals("finished");
    List<String> keys = status.path("sweep").valueStream().map(JsonNode::asText).toList();
    // Tables that an earlier form of the experiment has left behind are not in the last report.
    List<String> current = finished && has(REPORT) ? linked() : files();
    List<Table> tables = new ArrayList<>();
    for (String file : current) {
      if (file.endsWith(".csv") && !file.equals(THRESHOLDS + ".csv") && has(file)) {
        tables.add(table(file.substring(0, file.lastIndexOf('.'))));
      }
    }
    Results results =
        new Results(
            tables,
            thresholds(keys, status),
            status.path("warnings").valueStream().map(JsonNode::asText).toList(),
            finished && has(FIGURES) ? OldFigures.read(root.resolve(FIGURES)) : List.of(),
            status.path("conclusions").valueStream().map(row -> conclusion(row, keys)).toList());
    Optional<Checkpoint> checkpoint = Migration.checkpoint(directory);
    String settings =
        Files.exists(directory.experimentFile())
            ? OldCheckpoint.withTodaysKeys(Files.readString(directory.experimentFile()))
            : "";
    StoredResults.Origin origin =
        new StoredResults.Origin(
            "0.1.0",
            new Inputs(
                settings,
                checkpoint.isPresent()
                    ? checkpoint.get().inputs().digests()
                    : digestsOfCopies(InputFiles.anchored(Settings.parse(settings)))),
            new MethodsText(
                "Method",
                "An earlier release measured these numbers, and its report describes how.",
                List.of()),
            "as in the settings",
            List.of(),
            finished);
    Ledger ledger = new Ledger(checkpoint.map(Checkpoint::tasks).orElse(Map.of()));
    return Optional.of(
        new StoredResults(origin, points(Settings.parse(settings), finished, ledger), results));
  }

  /**
   * All that those releases have written here. A file of the user's may have the name of a table.
   */
  List<String> files() throws IOException {
    Set<String> files = new LinkedHashSet<>(linked());
    for (String name : TABLES) {
      if (has(name + ".csv")
          && OWN_COLUMN.matcher(String.join(",", table(name).columns())).find()) {
        files.add(name + ".csv");
      }
    }
    files.addAll(List.of(THRESHOLDS + ".csv", REPORT, FIGURES));
    return files.stream().filter(this::has).toList();
  }

  /** Without a checkpoint, only the copies of the input files tell what was measured. */
  private Map<String, String> digestsOfCopies(Settings settings) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (Path file : InputFiles.all(settings)) {
      Path copy = directory.copyOf(file.toString(), settings);
      if (Files.exists(copy)) {
        digests.put(file.toString(), Digests.ofFile(copy));
      }
    }
    return digests;
  }

  private List<String> linked() throws IOException {
    String page = has(REPORT) ? Files.readString(root.resolve(REPORT)) : "";
    return LINK.matcher(page).results().map(link -> link.group(1)).toList();
  }

  private boolean has(String file) {
    return Files.isRegularFile(root.resolve(file));
  }

  private Table table(String name) throws IOException {
    return CsvFile.read(name, Files.readAllBytes(root.resolve(name + ".csv")));
  }

  private static List<StoredResults.Point> points(
      Settings settings, boolean finished, Ledger ledger) {
    Map<String, List<NetworkProfile>> byPoint =
        ledger.snapshot().keySet().stream()
            .map(Task::network)
            .distinct()
            .flatMap(id -> ledger.profile(id).stream())
            .collect(Collectors.groupingBy(network -> network.id().point()));
    return SweepPoint.allOf(settings).stream()
        .map(
            point ->
                new StoredResults.Point(
                    point.values(),
                    finished,
                    byPoint.getOrDefault(SweepPoint.name(point.identity()), List.of()),
                    List.of()))
        .toList();
  }

  /** The table does not say which quantities are measured, but the status does. */
  private List<Threshold> thresholds(List<String> keys, JsonNode status) throws IOException {
    Set<String> predicted =
        status
            .path(THRESHOLDS)
            .valueStream()
            .filter(row -> !row.path("measured").asBoolean())
            .map(row -> row.path("quantity").asText())
            .collect(Collectors.toSet());
    List<Threshold> rows = new ArrayList<>();
    for (List<String> cells : table(THRESHOLDS).rows()) {
      Map<String, String> swept = new LinkedHashMap<>();
      keys.forEach(key -> swept.put(key, cells.get(swept.size())));
      List<String> own = cells.subList(keys.size(), cells.size());
      rows.add(
          new Threshold(
              own.get(0).isEmpty() ? 0 : Long.parseLong(own.get(0)),
              own.get(1).equals("all") ? Threshold.ALL : Integer.parseInt(own.get(1)),
              own.get(2),
              !predicted.contains(own.get(2)),
              new Estimate(number(own.get(3)), number(own.get(4))),
              own.get(5),
              swept));
    }
    return rows;
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  private static Conclusion conclusion(JsonNode row, List<String> keys) {
    Map<String, String> swept = new LinkedHashMap<>();
    keys.forEach(key -> swept.put(key, row.path("sweep").path(key).asText()));
    return new Conclusion(
        row.path("nodes").asLong(),
        row.path("quantity").asText(),
        new Estimate(
            row.path("value").asDouble(Double.NaN), row.path("value_error").asDouble(Double.NaN)),
        row.path("note").asText(),
        swept);
  }
}
