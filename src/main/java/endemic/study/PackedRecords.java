package endemic.study;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list of records in one array, which halves the memory of many short ones. */
final class PackedRecords extends AbstractList<double[]> implements RandomAccess {
  private final double[] values;
  private final int[] starts;

  private PackedRecords(List<double[]> records) {
    starts = new int[records.size() + 1];
    values = new double[records.stream().mapToInt(record -> record.length).sum()];
    int index = 0;
    for (double[] record : records) {
      System.arraycopy(record, 0, values, starts[index], record.length);
      starts[index + 1] = starts[index] + record.length;
      index++;
    }
  }

  static List<double[]> of(List<double[]> records) {
    return records instanceof PackedRecords ? records : new PackedRecords(records);
  }

  @Override
  public double[] get(int index) {
    return Arrays.copyOfRange(values, starts[index], starts[index + 1]);
  }

  @Override
  public int size() {
    return starts.length - 1;
  }
}
