package endemic.engine.sis;

import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The nodes among which an epidemic lives: those of the largest component, by falling degree. They
 * are kept as runs of consecutive nodes, so a network that is nearly connected takes next to no
 * memory. Immutable.
 */
public final class Population {
  /** For each run, its first node and the number of members before it. */
  private final int[] firstNodes;

  private final int[] before;
  private final int size;

  Population(int nodes, IntPredicate inside) {
    IntArrayList firsts = new IntArrayList();
    IntArrayList counts = new IntArrayList();
    int members = 0;
    for (int node = 0, next = -1; node < nodes; node++) {
      if (inside.test(node)) {
        if (node != next) {
          firsts.add(node);
          counts.add(members);
        }
        members++;
        next = node + 1;
      }
    }
    firstNodes = firsts.toIntArray();
    before = counts.toIntArray();
    size = members;
  }

  public int size() {
    return size;
  }

  /** The member that so many come before. */
  public int member(int index) {
    int found = Arrays.binarySearch(before, index);
    int run = found >= 0 ? found : -found - 2;
    return firstNodes[run] + index - before[run];
  }

  public int pick(RandomStream random) {
    return member(random.nextInt(size));
  }
}
