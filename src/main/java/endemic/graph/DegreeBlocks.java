package endemic.graph;

import endemic.support.ParallelLoop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;

/** All nodes of a graph as {@link DegreeBlock}s, with loops over them that use all cores. */
final class DegreeBlocks {
  /** Consecutive blocks, in parts of about equal work. */
  private final List<List<DegreeBlock>> parts = new ArrayList<>();

  DegreeBlocks(Degrees degrees) {
    long visits = ParallelLoop.GRAIN;
    for (int from = 0; from < degrees.nodes(); ) {
      if (visits >= ParallelLoop.GRAIN) {
        parts.add(new ArrayList<>());
        visits = 0;
      }
      int run = degrees.runOf(from);
      int to = Math.min(from + Vectors.BLOCK, degrees.firstNode(run + 1));
      parts.get(parts.size() - 1).add(new DegreeBlock(from, to, degrees.degree(run)));
      visits += (to - from) * (degrees.degree(run) + 1L);
      from = to;
    }
  }

  void forEach(Consumer<DegreeBlock> action) {
    ParallelLoop.overParts(parts.size(), part -> parts.get(part).forEach(action));
  }

  /** Adds the blocks' terms up, always in the same order. */
  <T> T sum(Function<DegreeBlock, T> term, BinaryOperator<T> plus) {
    List<T> sums = new ArrayList<>(Collections.nCopies(parts.size(), null));
    ParallelLoop.overParts(
        parts.size(),
        part -> sums.set(part, parts.get(part).stream().map(term).reduce(plus).orElseThrow()));
    return sums.stream().reduce(plus).orElseThrow();
  }
}
