package endemic.study;

import endemic.graph.Components;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.stream.IntStream;

/**
 * What is known of a network without its graph. It is the record of each network's first task.
 *
 * @param hub a node of the largest degree within the largest component
 */
public record Survey(
    NetworkId id,
    long fingerprint,
    Degrees degrees,
    int components,
    int largestComponent,
    int hub) {
  private static final String KIND = "survey";
  private static final int HEADER = 4;

  /** The task that surveys a network. */
  public static Task task(NetworkId id) {
    return Task.of(id, KIND, 0);
  }

  public static Survey of(NetworkId id, Graph graph) {
    Components components = Components.of(graph);
    return new Survey(
        id,
        graph.fingerprint(),
        graph.degrees(),
        components.count(),
        components.largestSize(),
        components.hubOfLargest());
  }

  public static Survey fromRecord(NetworkId id, double[] record) {
    int runs = (record.length - HEADER) / 2;
    Degrees degrees =
        Degrees.ofRuns(
            IntStream.range(0, runs).map(run -> (int) record[HEADER + 2 * run]).toArray(),
            IntStream.range(0, runs).map(run -> (int) record[HEADER + 2 * run + 1]).toArray());
    return new Survey(
        id, (long) record[0], degrees, (int) record[1], (int) record[2], (int) record[3]);
  }

  public double[] toRecord() {
    DoubleArrayList record =
        DoubleArrayList.of((double) fingerprint, components, largestComponent, hub);
    for (int run = 0; run < degrees.runs(); run++) {
      record.add(degrees.degree(run));
      record.add(degrees.count(run));
    }
    return record.toDoubleArray();
  }

  public int nodes() {
    return degrees.nodes();
  }

  public long edges() {
    return degrees.stubs() / 2;
  }

  public int realization() {
    return id.realization();
  }

  /**
   * Names the network in warnings and legends: "N = 1,000", and the realization after the first.
   */
  public String name() {
    return "N = "
        + Formats.count(nodes())
        + (realization() > 1 ? ", realization " + realization() : "");
  }
}
