package endemic.run;

import endemic.network.NetworkPlan;
import endemic.report.Report;
import endemic.report.ReportContent;
import endemic.results.Results;
import endemic.run.sweep.PointResults;
import endemic.settings.Settings;
import endemic.store.Inputs;
import endemic.store.ResultDirectory;
import endemic.store.StoredResults;
import endemic.store.migration.Migration;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Workload;
import endemic.support.AtomicFile;
import endemic.support.Formats;
import endemic.support.RunException;
import endemic.support.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Writes what has been found into a directory. */
record ResultWriter(ResultDirectory directory, StoredResults stored) {
  /** What the accepted records of a ledger show. */
  static StoredResults found(Workload workload, Inputs inputs, Ledger ledger) {
    return found(workload, inputs, ledger, workload.outcomes(ledger));
  }

  /** The same, where that is known of each experiment already. */
  static StoredResults found(
      Workload workload, Inputs inputs, Ledger ledger, List<Workload.Outcome> outcomes) {
    List<Experiment<?>> experiments = workload.experiments();
    List<StoredResults.Point> points = new ArrayList<>();
    List<Results> each = new ArrayList<>();
    for (Workload.Outcome outcome : outcomes) {
      List<NetworkPlan> plans = experiments.get(points.size()).networks();
      Map<String, String> values = workload.sweptValues(plans.get(0).id());
      each.add(outcome.results());
      points.add(
          new StoredResults.Point(
              values,
              outcome.finished(),
              plans.stream().flatMap(plan -> ledger.profile(plan.id()).stream()).toList(),
              values.isEmpty() ? List.of() : outcome.results().figures()));
    }
    StoredResults.Origin origin =
        new StoredResults.Origin(
            Version.current(),
            inputs,
            methods(experiments.stream().map(experiment -> experiment.study().methods())),
            describe(experiments),
            SettingsWarnings.forReport(workload.settings()),
            false);
    boolean finished = points.stream().allMatch(StoredResults.Point::finished);
    Results all = workload.combined(each);
    return new StoredResults(origin, points, finished ? all : all.unfinished());
  }

  /**
   * The files of the report and the figures.
   *
   * @param source the directory whose settings it shows
   * @param comparedRuns their names, in a comparison
   */
  Map<String, byte[]> report(ResultDirectory source, List<String> comparedRuns) throws IOException {
    StoredResults.Origin origin = stored.origin();
    Map<String, byte[]> files = new HashMap<>();
    if (origin.keepsReport()) {
      for (String name : Migration.outputFiles(source)) {
        if (!name.endsWith(".csv") && Files.exists(source.root().resolve(name))) {
          files.put(name, Files.readAllBytes(source.root().resolve(name)));
        }
      }
    }
    if (!files.containsKey("report.html")) {
      List<String> legends =
          PointResults.legendsOf(
              stored.points().stream().map(StoredResults.Point::values).toList());
      List<NetworkProfile> networks = new ArrayList<>();
      for (int i = 0; i < legends.size(); i++) {
        for (NetworkProfile network : stored.points().get(i).networks()) {
          networks.add(
              NetworkProfile.fromRecord(network.id().at(legends.get(i)), network.toRecord()));
        }
      }
      Report.Rendering drawn =
          Report.of(
              new ReportContent(
                  nameOf(directory.root()),
                  stored.isFinished(),
                  origin.version(),
                  new InputCopies(Settings.parse(origin.inputs().settings()), source)
                      .withoutLocalPaths(),
                  origin.methods(),
                  origin.network(),
                  networks,
                  stored.results().warningOf(origin.remarks()),
                  comparedRuns));
      drawn.problems().forEach(LoggerFactory.getLogger(ResultWriter.class)::warn);
      files.putAll(drawn.files());
    }
    return files;
  }

  /** Replaces the directory's outputs by the results, their tables and these files. */
  void write(Map<String, byte[]> report) throws IOException {
    directory.exclusively(() -> directory.outputs().replace(stored, report));
  }

  static RunException failure(Path directory, IOException e) {
    return new RunException(
        "cannot write to %s: %s; make room or allow writing there"
            .formatted(directory, AtomicFile.reason(e)),
        e);
  }

  private static String nameOf(Path directory) {
    return String.valueOf(directory.toAbsolutePath().normalize().getFileName());
  }

  /** The first experiment's methods, with the references of all. */
  static MethodsText methods(Stream<MethodsText> each) {
    List<MethodsText> all = each.distinct().toList();
    return new MethodsText(
        all.get(0).title(),
        all.get(0).text()
            + (all.size() > 1
                ? " This describes the first point; the others differ as their settings do."
                : ""),
        all.stream().flatMap(methods -> methods.references().stream()).distinct().toList());
  }

  /** The networks in a line. */
  static String describe(List<Experiment<?>> experiments) {
    List<String> all = experiments.stream().map(ResultWriter::describe).distinct().toList();
    long kinds = all.stream().map(one -> one.split(",", 2)[0]).distinct().count();
    if (kinds > 1) {
      return all.get(0) + "; and " + Formats.count(kinds - 1, "other");
    }
    return all.get(0) + (all.size() > 1 ? ", at the first point" : "");
  }

  private static String describe(Experiment<?> experiment) {
    List<NetworkPlan> plans = experiment.networks();
    NetworkPlan last = plans.get(plans.size() - 1);
    int sizes = plans.size() / last.id().realization();
    return last.spec().description()
        + (sizes > 1 ? " (the largest of " + sizes + " sizes)" : "")
        + (last.id().realization() > 1 ? ", " + last.id().realization() + " realizations" : "");
  }
}
