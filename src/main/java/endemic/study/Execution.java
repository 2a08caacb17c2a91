package endemic.study;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.ArrayList;
import java.util.List;

/** A task being carried out: its job, its random stream and its records. One thread owns it. */
public final class Execution {
  private final Job job;
  private final RandomStream random;
  private final List<double[]> records;
  private long work;

  /** Takes a task up where it was left. */
  public Execution(
      Experiment<?> experiment, Task task, Graph graph, Survey survey, Progress progress) {
    random = task.stream(experiment.seed());
    job =
        task.equals(Survey.task(task.network()))
            ? out -> {
              out.accept(survey.toRecord());
              return 0;
            }
            : experiment.study().start(task, graph, survey, random);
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

  public Progress progress() {
    StateWriter out = new StateWriter();
    random.save(out);
    job.save(out);
    return new Progress(records, out.toBytes(), work);
  }
}
