package endemic.studies.sis.outbreaks;

import endemic.graph.Components;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.study.NetworkProfile;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The nodes of the smallest degree within the largest component. They lie in one run of the nodes.
 *
 * @param outside those of that run that belong to other components, counted from its first
 */
public record MinDegreeSeeds(int first, int count, BitSet outside) {

  public static MinDegreeSeeds of(Graph graph, NetworkProfile network) {
    Degrees degrees = graph.degrees();
    IntPredicate inLargest = network.components() == 1 ? node -> true : Components.largest(graph);
    int last = graph.nodes() - 1;
    while (!inLargest.test(last)) {
      last--;
    }
    int first = degrees.firstNode(degrees.runOf(last));
    BitSet outside = new BitSet();
    IntStream.rangeClosed(first, last)
        .filter(inLargest.negate())
        .forEach(node -> outside.set(node - first));
    return new MinDegreeSeeds(first, last - first + 1, outside);
  }

  public int draw(RandomStream random) {
    int index = random.nextInt(count);
    while (outside.get(index)) {
      index = random.nextInt(count);
    }
    return first + index;
  }
}
