package endemic.study;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Results;
import java.util.List;
import java.util.Set;

/**
 * One kind of experiment, built from its settings. It plans tasks, runs one when asked, and turns
 * their records into results; it knows nothing of workers, checkpoints or the log.
 *
 * <p>A study is immutable, and everything that it does follows from its settings and the records
 * that it is shown. So no plan is ever stored.
 *
 * @param <F> the immutable findings about one network
 */
public interface Study<F> {

  /** How to estimate and to plan on one network. */
  Analysis<F> analyse(NetworkProfile network);

  /** The random stream of a task, at its beginning. */
  default RandomStream stream(Task task, NetworkProfile network, long seed) {
    return task.stream(seed);
  }

  /** Starts a task from its beginning. All of its randomness comes from {@code random}. */
  Job start(Task task, Graph graph, NetworkProfile network, RandomStream random);

  /** Combines the findings about the networks that have been started so far, in their order. */
  Results results(List<F> findings);

  /** The memory that one running task needs beside the graph. */
  long taskBytes(long nodes, long edges);

  /** The memory that a task which runs once per network needs beyond {@link #taskBytes}. */
  default long networkBytes(long nodes, long edges) {
    return 0;
  }

  /**
   * The memory that one network's tasks and rows take until the run ends: see {@link LedgerSize}.
   */
  default long ledgerBytes(long nodes, long edges) {
    return 0;
  }

  /** The settings of this study that a resumed run may change: no task's records depend on them. */
  default Set<String> adjustableSettings() {
    return Set.of();
  }

  /** The unit of the work that jobs report, in the plural, such as "flips". */
  String workUnit();

  /** The method in a few sentences, with its references. */
  MethodsText methods();
}
