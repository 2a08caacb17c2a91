package endemic.study;

import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.stream.Stream;

/**
 * How far a task has come: its records and the state that continues it, which are only ever stored
 * together. Immutable.
 *
 * @param work done so far, in the study's unit
 */
public record TaskProgress(List<double[]> records, byte[] state, long work) {
  /** A task that has not started. */
  public static final TaskProgress NONE = new TaskProgress(List.of(), new byte[0], 0);

  public TaskProgress {
    records = PackedRecords.of(records);
  }

  public boolean fulfils(Order order) {
    return records.size() >= order.records();
  }

  public void write(StateWriter out) {
    out.writeLong(work);
    out.writeInt(records.size());
    records.forEach(out::writeDoubles);
    out.writeBytes(state);
  }

  public static TaskProgress read(StateReader in) {
    long work = in.readLong();
    List<double[]> records = Stream.generate(in::readDoubles).limit(in.readInt()).toList();
    return new TaskProgress(records, in.readBytes(), work);
  }
}
