package endemic.study;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.ArrayList;
import java.util.List;

/** A task being carried out: its job, its random stream and its records. One thread owns it. */
public final class TaskExecution {
  private final Job job;
  private final RandomStream random;
  private final List<double[]> records;
  private long work;

  /** Takes a task up where it was left. */
  public TaskExecution(
      Experiment<?> experiment,
      Task task,
      Graph graph,
      NetworkProfile profile,
      TaskProgress progress) {
    random = experiment.study().stream(task, profile, experiment.seed());
    job =
        task.equals(NetworkProfile.task(task.network()))
            ? out -> {
              out.accept(profile.toRecord());
              return 0;
            }
            : experiment.study().start(task, graph, profile, random);
    records = new ArrayList<>(progress.records());
    work = progress.work();
    if (progress.state().length > 0) {
      StateReader in = new StateReader(progress.state());
      random.restore(in);
      job.restore(in);
    }
  }

  /** Does one slice. */
  public void advance() {
    work += job.advance(records::add);
  }

  public int records() {
    return records.size();
  }

  public long work() {
    return work;
  }

  public TaskProgress progress() {
    StateWriter out = new StateWriter();
    random.save(out);
    job.save(out);
    return new TaskProgress(records, out.toBytes(), work);
  }
}
