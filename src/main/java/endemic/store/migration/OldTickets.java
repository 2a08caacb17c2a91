package endemic.store.migration;

import endemic.graph.Degrees;
import endemic.study.Task;
import endemic.study.TaskProgress;
import endemic.support.StateReader;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The SIS states of format 1, whose tickets had another rate than today's. A node was infected if
 * it had all its tickets, and who is infected is all that the process needs to go on with the same
 * law.
 */
final class OldTickets {
  private static final int STREAM_BYTES = 32;

  private OldTickets() {}

  /** The same progress, with the infected nodes in place of any such tickets. */
  static TaskProgress converted(Task task, TaskProgress progress, Degrees degrees) {
    byte[] state = progress.state();
    StateReader in = new StateReader(state);
    if (state.length <= STREAM_BYTES || !skipToTickets(task, in)) {
      return progress;
    }
    int start = in.position();
    int[] tickets = in.readInts();
    if (Arrays.equals(tickets, new int[] {-1})) {
      return progress; // it has gone on in format 2
    }
    int[] infected = infected(tickets, degrees, task.parameter(0));
    ByteBuffer converted =
        ByteBuffer.allocate(state.length - Integer.BYTES * (tickets.length - infected.length));
    converted.put(state, 0, start).putInt(infected.length);
    Arrays.stream(infected).forEachOrdered(converted::putInt);
    converted.put(state, in.position(), state.length - in.position());
    return new TaskProgress(progress.records(), converted.array(), progress.work());
  }

  /** False if the state has no process. */
  private static boolean skipToTickets(Task task, StateReader in) {
    in.skip(STREAM_BYTES);
    if (task.kind().startsWith("chain-by-")) {
      in.skip(Double.BYTES + Integer.BYTES); // its start and its blocks
    } else if (task.kind().equals("runs")) {
      in.readDoubles(); // the open batch
      in.skip(Integer.BYTES); // the number of batches
      if (in.readInt() == 0) {
        return false; // between two runs
      }
    } else {
      return false;
    }
    in.skip(6 * Double.BYTES + Integer.BYTES); // the clock, counts and integrals of the process
    return true;
  }

  private static int[] infected(int[] tickets, Degrees degrees, double lambda) {
    double rate = rate(degrees, lambda);
    Int2IntMap counts = new Int2IntOpenHashMap();
    return Arrays.stream(tickets)
        .filter(
            node ->
                counts.mergeInt(node, 1, Integer::sum)
                    == Math.ceil((1 + lambda * degrees.degree(degrees.runOf(node))) / rate))
        .toArray();
  }

  /** The one with the fewest steps per infection, if nodes are infected in proportion to degree. */
  private static double rate(Degrees degrees, double lambda) {
    DoubleUnaryOperator cost =
        rate -> degrees.average(k -> k * (Math.ceil((1 + lambda * k) / rate) * (rate + 1) - 1));
    double widest = 1 + lambda * degrees.max();
    double best = widest;
    double tried = widest;
    for (int run = 1; run < degrees.runs(); run++) {
      double candidate = Math.max(widest / 126, 1 + lambda * degrees.degree(run));
      if (candidate < 0.98 * tried) {
        tried = candidate;
        best = cost.applyAsDouble(candidate) < cost.applyAsDouble(best) ? candidate : best;
      }
    }
    return best;
  }
}
