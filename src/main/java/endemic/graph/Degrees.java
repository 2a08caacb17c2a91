package endemic.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A degree sequence as runs of equal degree, from the largest degree down. Immutable. */
public final class Degrees {
  private final int[] degree;
  private final int[] firstNode;

  private Degrees(int[] degree, int[] firstNode) {
    this.degree = degree;
    this.firstNode = firstNode;
  }

  /** The sequence with {@code counts[r]} nodes of degree {@code degrees[r]}; degrees must fall. */
  public static Degrees ofRuns(int[] degrees, int[] counts) {
    int[] firstNode = new int[degrees.length + 1];
    for (int run = 0; run < degrees.length; run++) {
      if (counts[run] <= 0 || (run > 0 && degrees[run] >= degrees[run - 1])) {
        throw new IllegalArgumentException("run " + run + " is empty or its degree does not fall");
      }
      firstNode[run + 1] = Math.addExact(firstNode[run], counts[run]);
    }
    return new Degrees(degrees.clone(), firstNode);
  }

  /** The sequence with {@code histogram[k]} nodes of degree k. */
  public static Degrees ofHistogram(int[] histogram) {
    int top = histogram.length - 1;
    int[] degrees =
        IntStream.rangeClosed(0, top).map(i -> top - i).filter(k -> histogram[k] > 0).toArray();
    return ofRuns(degrees, Arrays.stream(degrees).map(k -> histogram[k]).toArray());
  }

  static Degrees ofSorted(int nodes, IntUnaryOperator degreeOf) {
    IntArrayList degrees = new IntArrayList();
    IntArrayList counts = new IntArrayList();
    int node = 0;
    while (node < nodes) {
      int first = node;
      int k = degreeOf.applyAsInt(first);
      while (node < nodes && degreeOf.applyAsInt(node) == k) {
        node++;
      }
      degrees.add(k);
      counts.add(node - first);
    }
    return ofRuns(degrees.toIntArray(), counts.toIntArray());
  }

  /** The number of distinct degrees. */
  public int runs() {
    return degree.length;
  }

  public int degree(int run) {
    return degree[run];
  }

  public int count(int run) {
    return firstNode[run + 1] - firstNode[run];
  }

  /** The first node of a run; {@code firstNode(runs())} is the number of nodes. */
  public int firstNode(int run) {
    return firstNode[run];
  }

  /** The run that holds a node. */
  public int runOf(int node) {
    int found = Arrays.binarySearch(firstNode, node);
    return found >= 0 ? found : -found - 2;
  }

  public int ofNode(int node) {
    return degree[runOf(node)];
  }

  /** The values of a function of the run, from the largest degree down. */
  public double[] byRun(IntToDoubleFunction value) {
    return IntStream.range(0, runs()).mapToDouble(value).toArray();
  }

  /** P(k) for the degree of a run. */
  public double fraction(int run) {
    return (double) count(run) / nodes();
  }

  public int nodes() {
    return firstNode[runs()];
  }

  /** The number of nodes of degree k or more: they are the first so many nodes. */
  public int nodesWithAtLeast(long k) {
    int run = 0;
    while (run < runs() && degree[run] >= k) {
      run++;
    }
    return firstNode[run];
  }

  /** The sum of all degrees: twice the number of edges. */
  public long stubs() {
    return IntStream.range(0, runs()).mapToLong(run -> (long) degree[run] * count(run)).sum();
  }

  public int max() {
    return runs() == 0 ? 0 : degree[0];
  }

  public int min() {
    return runs() == 0 ? 0 : degree[runs() - 1];
  }

  /** ⟨f(k)⟩ over the nodes. */
  public double average(IntToDoubleFunction f) {
    return IntStream.range(0, runs())
            .mapToDouble(run -> count(run) * f.applyAsDouble(degree[run]))
            .sum()
        / nodes();
  }

  /** ⟨k⟩. */
  public double mean() {
    return average(k -> k);
  }

  /** κ = ⟨k²⟩/⟨k⟩ − 1, the mean number of further edges at the end of an edge. */
  public double branching() {
    return meanSquare() / mean() - 1;
  }

  /** ⟨k²⟩. */
  public double meanSquare() {
    return average(k -> (double) k * k);
  }
}
