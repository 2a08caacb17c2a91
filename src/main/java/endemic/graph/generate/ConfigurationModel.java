package endemic.graph.generate;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.support.Formats;
import endemic.support.InputException;
import endemic.support.ParallelLoop;
import java.util.Arrays;

/**
 * Random simple graphs with exactly the given degrees (Catanzaro, Boguñá and Pastor-Satorras 2005).
 *
 * <p>Stubs are paired uniformly, and each loop or double edge is then switched with a random edge.
 * That takes linear time and no memory beyond the graph's own arrays. A sequence too dense for such
 * repairs is built by {@link DenseWiring} instead.
 */
public final class ConfigurationModel {
  /** Switches tried for one defect before the sequence counts as too dense. */
  private static final int PATIENCE = 2000;

  private static final int PAIRS_AT_ONCE = 512;

  /** Keeps the compiler from dropping the reads that only warm the cache. */
  int warmed;

  private final RandomStream random;
  private final StubOwners owners;
  private final int[] offsets;
  private final int[] rows;

  private ConfigurationModel(Degrees degrees, RandomStream random) {
    this.random = random;
    owners = new StubOwners(degrees);
    offsets = new int[degrees.nodes() + 1];
    for (int run = 0; run < degrees.runs(); run++) {
      for (int v = degrees.firstNode(run); v < degrees.firstNode(run + 1); v++) {
        offsets[v + 1] = offsets[v] + degrees.degree(run);
      }
    }
    rows = new int[offsets[degrees.nodes()]];
  }

  /** Whether some simple graph has these degrees: the Erdős–Gallai test, at the end of each run. */
  public static boolean isGraphical(Degrees degrees) {
    long demand = 0;
    for (int run = 0; run < degrees.runs(); run++) {
      long top = degrees.firstNode(run + 1);
      demand += (long) degrees.degree(run) * degrees.count(run);
      long supply = top * (top - 1);
      for (int rest = run + 1; rest < degrees.runs() && supply < demand; rest++) {
        supply += Math.min(degrees.degree(rest), top) * degrees.count(rest);
      }
      if (demand > supply) {
        return false;
      }
    }
    return demand % 2 == 0;
  }

  /** A random simple graph with these degrees, which must be graphical. */
  public static Graph wire(Degrees degrees, RandomStream random) {
    if (!isGraphical(degrees)) {
      throw new IllegalArgumentException("no simple graph has these degrees");
    }
    if (degrees.stubs() > 2L * Graph.MAX_EDGES) {
      throw new InputException(
          "the degrees drawn give over "
              + Formats.count(Graph.MAX_EDGES, "edge")
              + "; lower network.max-degree");
    }
    boolean sparse = degrees.mean() < degrees.nodes() / 4.0;
    if (sparse) {
      ConfigurationModel model = new ConfigurationModel(degrees, random);
      model.pairStubs();
      if (model.repair()) {
        return new Graph(model.offsets, model.rows, Integer::toString);
      }
    }
    return DenseWiring.wire(degrees, random);
  }

  /**
   * Grows a uniform pairing in place: the next two stubs either pair with each other or cut into
   * one of the pairs so far. Each stub's partner is then replaced by the node that owns it.
   */
  private void pairStubs() {
    int[] picks = new int[PAIRS_AT_ONCE];
    for (int stub = 0; stub < rows.length; ) {
      int pairs = Math.min(PAIRS_AT_ONCE, (rows.length - stub) / 2);
      for (int pair = 0; pair < pairs; pair++) {
        picks[pair] = random.nextInt(stub + 2 * pair + 1);
      }
      warm(picks, pairs);
      for (int pair = 0; pair < pairs; pair++, stub += 2) {
        rows[stub] = stub;
        int first = picks[pair];
        int second = rows[first];
        rows[second] = stub;
        rows[stub] = second;
        rows[first] = stub + 1;
        rows[stub + 1] = first;
      }
    }
    ParallelLoop.over(offsets.length - 1, this::nameNeighbours);
  }

  /**
   * Reads the picked stubs and their partners in short loops, in which the cache misses overlap.
   */
  private void warm(int[] picks, int pairs) {
    int read = 0;
    for (int pair = 0; pair < pairs; pair++) {
      read += rows[picks[pair]];
    }
    for (int pair = 0; pair < pairs; pair++) {
      read += rows[rows[picks[pair]]];
    }
    warmed = read;
  }

  private void nameNeighbours(int fromNode, int toNode) {
    for (int stub = offsets[fromNode]; stub < offsets[toNode]; stub++) {
      rows[stub] = owners.of(rows[stub]);
    }
    for (int v = fromNode; v < toNode; v++) {
      Arrays.sort(rows, offsets[v], offsets[v + 1]);
    }
  }

  /** Removes all loops and double edges; false if one of them resists. */
  private boolean repair() {
    for (int v = 0; v + 1 < offsets.length; v++) {
      for (int slot = offsets[v] + 1; slot < offsets[v + 1]; slot++) {
        // A loop too stands twice in its row. A switch may shift the next defect down by one slot.
        if (rows[slot] == rows[slot - 1]) {
          if (!switchAway(v, rows[slot])) {
            return false;
          }
          slot = Math.max(offsets[v], slot - 2);
        }
      }
    }
    return true;
  }

  /** Turns u–v and a random x–y into u–x and v–y, where neither of those exists yet. */
  private boolean switchAway(int u, int v) {
    for (int attempt = 0; attempt < PATIENCE; attempt++) {
      int stub = random.nextInt(rows.length);
      int x = owners.of(stub);
      int y = rows[stub];
      if (x != y && x != u && x != v && y != u && y != v && slotOf(u, x) < 0 && slotOf(v, y) < 0) {
        replace(u, v, x);
        replace(v, u, y);
        replace(x, y, u);
        replace(y, x, v);
        return true;
      }
    }
    return false;
  }

  private int slotOf(int node, int neighbour) {
    return Arrays.binarySearch(rows, offsets[node], offsets[node + 1], neighbour);
  }

  /** Replaces one neighbour of a node by a new one, and keeps the row sorted. */
  private void replace(int node, int old, int fresh) {
    int from = slotOf(node, old);
    int to = -slotOf(node, fresh) - 1;
    if (to > from) {
      System.arraycopy(rows, from + 1, rows, from, to - 1 - from);
      rows[to - 1] = fresh;
    } else {
      System.arraycopy(rows, to, rows, to + 1, from - to);
      rows[to] = fresh;
    }
  }
}
