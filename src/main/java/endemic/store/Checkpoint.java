package endemic.store;

import endemic.study.Ledger;
import endemic.study.Task;
import java.util.Map;

/**
 * All that a run needs to go on.
 *
 * @param version of the format from which it was read
 */
public record Checkpoint(int version, Inputs inputs, Map<Task, Ledger.Entry> tasks) {
  public Checkpoint(Inputs inputs, Map<Task, Ledger.Entry> tasks) {
    this(CheckpointFormat.VERSION, inputs, tasks);
  }
}
