package endemic.input.lists;

import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.problem.Limits;
import endemic.input.table.Preamble;
import endemic.support.Formats;
import java.util.stream.LongStream;

/** The isolated nodes of an edge list: those that its heading counts and no row names. */
final class CountedNodes {
  private CountedNodes() {}

  /** KONECT numbers its nodes from 1, so those that no row names are known. SNAP's are not. */
  static void add(Preamble preamble, LabelIndex labels, EdgeCollector network) {
    long declared = preamble.nodes() + preamble.secondNodes();
    if (declared <= labels.count()) {
      return;
    }
    int sides = preamble.isBipartite() ? 2 : 1;
    long[] sizes = {preamble.nodes(), preamble.secondNodes()};
    if (preamble.isKonect()
        && labels.allNumbers(key -> key >= sides && key / sides <= sizes[(int) (key % sides)])) {
      Limits.declaredNodes(declared, network.entries(), 2);
      for (int side = 0; side < sides; side++) {
        for (long number = 1; number <= sizes[side]; number++) {
          labels.node(sides * number + side);
        }
      }
    } else if (preamble.origin() == Preamble.Origin.COUNTED
        && addNumbersUpTo(declared, labels, network.entries())) {
      network.remarks().note("added the isolated nodes that its first line counts");
    } else {
      network
          .remarks()
          .note("its heading counts %s, not all named", Formats.count(declared, "node"));
    }
  }

  /** Adds the nodes 1 to {@code count}, or as many from 0, if all labels are among them. */
  private static boolean addNumbersUpTo(long count, LabelIndex labels, long edges) {
    long first = labels.allNumbers(id -> id > 0) ? 1 : 0;
    if (!labels.allNumbers(id -> id < first + count)) {
      return false;
    }
    LongStream.range(first, first + Limits.declaredNodes(count, edges, 1)).forEach(labels::node);
    return true;
  }
}
