package endemic.run;

import endemic.network.NetworkPlan;
import endemic.report.Report;
import endemic.report.ReportContent;
import endemic.results.Results;
import endemic.results.Table;
import endemic.settings.Settings;
import endemic.store.ResultDirectory;
import endemic.study.Experiment;
import endemic.study.NetworkProfile;
import endemic.support.Version;
import java.io.IOException;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Writes what a run has found into its directory. */
record ResultWriter(
    ResultDirectory directory,
    Experiment<?> experiment,
    List<NetworkProfile> networks,
    Results results,
    boolean finished) {

  void writeTables() throws IOException {
    for (Table table : results.allTables()) {
      directory.write(table);
    }
  }

  void writeReport() {
    ReportContent content =
        new ReportContent(
            String.valueOf(directory.root().toAbsolutePath().normalize().getFileName()),
            finished,
            Version.current(),
            withoutLocalPath(experiment.settings()),
            experiment.study().methods(),
            describe(experiment.networks()),
            networks,
            results);
    Report.write(directory.root(), content)
        .forEach(LoggerFactory.getLogger(ResultWriter.class)::warn);
  }

  /** A report is passed around, so it names the directory's own copy of a network file. */
  private Settings withoutLocalPath(Settings settings) {
    return settings.is("network.type", "file")
        ? settings.with(
            "network.path",
            directory.networkFolder().getFileName()
                + "/"
                + settings.path("network.path").getFileName())
        : settings;
  }

  /** The networks of an experiment in a line. */
  static String describe(List<NetworkPlan> plans) {
    NetworkPlan last = plans.get(plans.size() - 1);
    int sizes = plans.size() / last.id().realization();
    return last.spec().description()
        + (sizes > 1 ? " (the largest of " + sizes + " sizes)" : "")
        + (last.id().realization() > 1 ? ", " + last.id().realization() + " realizations" : "");
  }
}
