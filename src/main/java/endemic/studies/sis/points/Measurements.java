package endemic.studies.sis.points;

import endemic.study.Task;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The records of a completed round: for each task exactly as many as were ordered. */
public record Measurements(Map<Task, List<double[]>> records) {
  public static final Measurements NONE = new Measurements(Map.of());

  public boolean has(Task task) {
    return records.containsKey(task);
  }

  /** The records of a task from its first, which the caller must not change. */
  public List<double[]> of(Task task) {
    return Objects.requireNonNull(records.get(task), () -> "the round did not order " + task);
  }
}
