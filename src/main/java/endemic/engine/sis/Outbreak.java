package endemic.engine.sis;

import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Runs of the SIS process in true time, one after the other, each until it dies out, has covered
 * enough nodes to count as endemic, or reaches a time limit. A run costs in proportion to the nodes
 * that it touches, however large the graph.
 */
public final class Outbreak {
  /** As the number of nodes to cover: no run is endemic, and coverage is not followed. */
  public static final int NEVER_ENDEMIC = Integer.MAX_VALUE;

  /** How a run stands. */
  public enum Fate {
    RUNNING,
    EXTINCT,
    ENDEMIC,
    CENSORED
  }

  private final SisProcess process;
  private final int endemicFrom;
  private final double timeLimit;

  /** A bit for each node that has been infected in this run, and which words are not 0. */
  private final long[] covered;

  private final IntArrayList usedWords = new IntArrayList();
  private int coverage;

  /** Runs that are endemic once {@code endemicFrom} nodes have ever been infected. */
  public Outbreak(
      SisSystem system, double lambda, int endemicFrom, double timeLimit, RandomStream random) {
    this.endemicFrom = endemicFrom;
    this.timeLimit = timeLimit;
    process = SisProcess.of(system, lambda, random);
    covered = new long[endemicFrom == NEVER_ENDEMIC ? 0 : system.graph().nodes() / Long.SIZE + 1];
    if (covered.length > 0) {
      process.onInfection(this::cover);
    }
  }

  /** Starts a run with the nodes from {@code first} up to {@code end} infected. */
  public void begin(int first, int end) {
    process.reset();
    while (!usedWords.isEmpty()) {
      covered[usedWords.popInt()] = 0;
    }
    coverage = 0;
    for (int node = first; node < end; node++) {
      process.infect(node);
      if (covered.length > 0) {
        cover(node);
      }
    }
  }

  private void cover(int node) {
    long word = covered[node >> 6];
    if (word == 0) {
      usedWords.add(node >> 6);
    }
    coverage += (int) (~word >>> node) & 1;
    covered[node >> 6] = word | (1L << node);
  }

  /** Takes at most about so many steps. A run may go a little beyond becoming endemic. */
  public Fate advance(int maxSteps) {
    process.runUntil(timeLimit, Math.min(maxSteps, endemicFrom - coverage));
    if (coverage >= endemicFrom) {
      return Fate.ENDEMIC;
    }
    if (process.infected() == 0) {
      return Fate.EXTINCT;
    }
    return process.time() < timeLimit ? Fate.RUNNING : Fate.CENSORED;
  }

  /** The process itself, for its time and its counts. */
  public SisProcess process() {
    return process;
  }

  public void save(StateWriter out) {
    process.save(out);
    out.writeInts(usedWords.elements(), usedWords.size());
    usedWords.intStream().forEachOrdered(word -> out.writeLong(covered[word]));
  }

  /** Brings an outbreak that has not begun to the state that {@link #save} wrote. */
  public void restore(StateReader in) {
    process.restore(in);
    for (int word : in.readInts()) {
      usedWords.add(word);
      covered[word] = in.readLong();
      coverage += Long.bitCount(covered[word]);
    }
  }
}
