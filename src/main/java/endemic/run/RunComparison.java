package endemic.run;

import endemic.results.Results;
import endemic.results.TableBuilder;
import endemic.run.sweep.PointResults;
import endemic.run.sweep.SweepResults;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.store.Inputs;
import endemic.store.ResultDirectory;
import endemic.store.StoredResults;
import endemic.store.migration.Migration;
import endemic.study.Experiment;
import endemic.support.InputException;
import endemic.support.Lists;
import endemic.support.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Several result directories in the view of a sweep, by the settings in which they differ. */
public final class RunComparison {
  private static final String RUN = "run";

  /** The table that lists the runs, and that marks a directory as a comparison's. */
  private static final String RUNS = "runs";

  /** The keys that begin so may be unset. */
  private static final List<String> OPTIONAL =
      List.of(
          "model.",
          "immunization.",
          "interventions.",
          "outbreak.start.",
          "sir.seed",
          "network.path");

  /** One run, or one point of a run that is a sweep. */
  private record Entry(
      String run,
      Experiment<?> experiment,
      FileDigests files,
      StoredResults.Origin origin,
      StoredResults.Point point,
      Results results) {
    /** A key's value, which is a file's digest, or empty if the run did not use it. */
    String content(String key) {
      Settings settings = experiment.settings();
      return files
          .of(settings, key)
          .orElseGet(() -> settings.wasRead(key) ? SweepPoint.identity(settings, key) : "");
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<Path> directories;
  private final List<String> runs;

  /** Reads the directories, and changes none of them. */
  public RunComparison(List<Path> directories) {
    this.directories = directories;
    List<String> paths =
        directories.stream().map(path -> path.toAbsolutePath().normalize().toString()).toList();
    for (String path : paths) {
      if (paths.indexOf(path) != paths.lastIndexOf(path)) {
        throw new InputException(path + " is named twice; give each directory once");
      }
    }
    runs = paths.stream().map(InputFiles.shortNames(paths)::get).toList();
    for (int i = 0; i < runs.size(); i++) {
      StoredRun run = new StoredRun(directories.get(i));
      StoredResults stored = run.results();
      Inputs inputs = stored.origin().inputs();
      List<Experiment<?>> experiments = run.workload(inputs).experiments();
      List<Results> each = SweepResults.split(stored);
      for (int point = 0; point < each.size(); point++) {
        entries.add(
            new Entry(
                runs.get(i),
                experiments.get(point),
                new FileDigests(inputs.digests()),
                stored.origin(),
                stored.points().get(point),
                each.get(point)));
      }
    }
  }

  /** Writes tables, figures, the report and the status, and returns the last. */
  public Status write(Path out) {
    requireFree(out);
    List<Map<String, String>> values = distinguishingValues();
    List<PointResults> points =
        IntStream.range(0, entries.size())
            .mapToObj(i -> new PointResults(values.get(i), entries.get(i).results()))
            .toList();
    List<String> unfinished =
        entries.stream()
            .filter(entry -> !entry.point().finished())
            .map(
                entry -> "The run " + entry.run() + " is unfinished; resume it, and compare again.")
            .distinct()
            .toList();
    Results results = withRuns(SweepResults.of(points), values).warningOf(unfinished);
    Settings first = entries.get(0).experiment().settings();
    StoredResults.Origin origin =
        new StoredResults.Origin(
            Version.current(),
            new Inputs(first.render(), Map.of()),
            ResultWriter.methods(entries.stream().map(entry -> entry.origin().methods())),
            ResultWriter.describe(entries.stream().<Experiment<?>>map(Entry::experiment).toList()),
            List.of(),
            false);
    List<StoredResults.Point> stored = new ArrayList<>();
    for (Entry entry : entries) {
      StoredResults.Point own = entry.point();
      stored.add(
          new StoredResults.Point(
              values.get(stored.size()), own.finished(), own.networks(), List.of()));
    }
    ResultDirectory directory = new ResultDirectory(out);
    ResultWriter writer = new ResultWriter(directory, new StoredResults(origin, stored, results));
    try {
      Migration.adoptOutputs(directory);
      writer.write(writer.report(new ResultDirectory(directories.get(0)), runs));
    } catch (IOException e) {
      throw ResultWriter.failure(out, e);
    }
    Status status =
        Status.ofResults(
            first.choice("study", Studies.names()),
            List.copyOf(values.get(0).keySet()),
            results,
            unfinished.isEmpty());
    status.keep(directory);
    return status;
  }

  private static void requireFree(Path out) {
    String[] names = out.toFile().list();
    boolean ours =
        Files.exists(out.resolve(RUNS + ".csv"))
            && Files.exists(out.resolve("thresholds.csv"))
            && Files.notExists(new ResultDirectory(out).experimentFile());
    if (Files.exists(out) && !ours && (names == null || names.length > 0)) {
      throw new InputException(
          out
              + " exists and is not the directory of a comparison; choose a new or empty one with --out");
    }
  }

  /** For each entry its run, and the keys on which two entries that use them disagree. */
  private List<Map<String, String>> distinguishingValues() {
    List<Map<String, String>> values = new ArrayList<>();
    entries.forEach(entry -> values.add(new LinkedHashMap<>(Map.of(RUN, entry.run()))));
    for (String key :
        SweepPoint.resultKeys(entries.stream().map(entry -> entry.experiment().settings()))) {
      List<String> contents = entries.stream().map(entry -> entry.content(key)).toList();
      if (differ(key, contents)) {
        List<String> shown = InputFiles.mayNameFile(key) ? withFileNames(key, contents) : contents;
        IntStream.range(0, values.size()).forEach(i -> values.get(i).put(key, shown.get(i)));
      }
    }
    return values;
  }

  /** A key that is unset is never read, so to leave it unset is a choice too. */
  private static boolean differ(String key, List<String> contents) {
    boolean optional = OPTIONAL.stream().anyMatch(key::startsWith);
    return contents.stream().filter(content -> optional || !content.isEmpty()).distinct().count()
        > 1;
  }

  /** Files by their names, and where different files have one name, by their runs too. */
  private List<String> withFileNames(String key, List<String> contents) {
    List<Optional<String>> files =
        entries.stream()
            .map(
                entry ->
                    InputFiles.named(entry.experiment().settings(), key)
                        .filter(entry.files().byPath()::containsKey))
            .toList();
    Map<String, String> byContent = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      String content = contents.get(i);
      String name = files.get(i).map(InputFiles::fileName).orElse(content);
      byContent.putIfAbsent(
          content,
          byContent.containsValue(name)
              ? "%s (%s, %.6s)".formatted(name, entries.get(i).run(), content)
              : name);
    }
    return contents.stream().map(byContent::get).toList();
  }

  private static Results withRuns(Results results, List<Map<String, String>> values) {
    TableBuilder<Map<String, String>> table = new TableBuilder<>(RUNS, values::stream);
    values.get(0).keySet().forEach(key -> table.column(key, point -> point.getOrDefault(key, "")));
    return results.withTables(Lists.concat(List.of(table.build()), results.tables()));
  }
}
