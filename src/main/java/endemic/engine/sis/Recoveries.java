package endemic.engine.sis;

import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.Arrays;

/** A list of nodes, each with the time of its recovery. 12 bytes per node. */
final class Recoveries {
  /** So many are searched at a time, for which the other list must have room. */
  private static final int BLOCK = 256;

  double[] times = new double[16];
  int[] nodes = new int[16];
  int size;

  void add(int node, double time) {
    reserve(size + 1);
    times[size] = time;
    nodes[size++] = node;
  }

  void reserve(int capacity) {
    if (capacity > times.length) {
      times = Arrays.copyOf(times, capacity + capacity / 4);
      nodes = Arrays.copyOf(nodes, times.length);
    }
  }

  /** Moves those that are due by a time to another list, in place of what that held. */
  void moveDueBy(double limit, Recoveries due) {
    due.size = 0;
    for (int from = 0; from < size; from += BLOCK) {
      due.reserve(due.size + BLOCK);
      due.size = findDue(from, Math.min(size, from + BLOCK), limit, due.nodes, due.size);
    }
    for (int i = due.size - 1; i >= 0; i--) {
      int place = due.nodes[i];
      due.times[i] = times[place];
      due.nodes[i] = nodes[place];
      times[place] = times[--size];
      nodes[place] = nodes[size];
    }
  }

  /** Appends the places of those that are due to a list, without a branch. Returns its length. */
  private int findDue(int from, int to, double limit, int[] places, int length) {
    int found = length;
    for (int place = from; place < to; place++) {
      places[found] = place;
      found += (int) (~Double.doubleToRawLongBits(limit - times[place]) >>> 63);
    }
    return found;
  }

  void save(StateWriter out) {
    out.writeInts(nodes, size);
    Arrays.stream(times, 0, size).forEachOrdered(out::writeDouble);
  }

  /** Fills an empty list. */
  void restore(StateReader in) {
    for (int node : in.readInts()) {
      add(node, in.readDouble());
    }
  }
}
