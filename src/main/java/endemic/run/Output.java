package endemic.run;

import endemic.network.NetworkPlan;
import endemic.results.Results;
import endemic.results.Table;
import endemic.store.ResultDirectory;
import endemic.study.Experiment;
import endemic.study.Survey;
import java.io.IOException;
import java.util.List;

/** Writes what a run has found into its directory. */
record Output(
    ResultDirectory directory,
    Experiment<?> experiment,
    List<Survey> networks,
    Results results,
    boolean finished) {

  void writeTables() throws IOException {
    for (Table table : results.allTables()) {
      directory.write(table);
    }
  }

  void writeReport() {}

  /** The networks of an experiment in a line. */
  static String describe(List<NetworkPlan> plans) {
    NetworkPlan last = plans.get(plans.size() - 1);
    int sizes = plans.size() / last.id().realization();
    return last.blueprint().description()
        + (sizes > 1 ? " (the largest of " + sizes + " sizes)" : "")
        + (last.id().realization() > 1 ? ", " + last.id().realization() + " realizations" : "");
  }
}
