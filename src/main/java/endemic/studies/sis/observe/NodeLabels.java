package endemic.studies.sis.observe;

import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.study.Job;
import endemic.study.Task;
import endemic.support.IntegerPacking;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The names of a network's nodes as a record, for an analysis that has no graph. */
public record NodeLabels(double[] packed) {
  public static final String KIND = "node-labels";

  public static Task task(NetworkId network) {
    return Task.of(network, KIND, 0);
  }

  public static Job job(Graph graph) {
    return records -> {
      DoubleArrayList record = new DoubleArrayList();
      IntegerPacking.Writer digits = new IntegerPacking.Writer(record);
      for (int node = 0; node < graph.nodes(); node++) {
        digits.write(graph.label(node));
      }
      records.accept(record.toDoubleArray());
      return 0;
    };
  }

  /** The one label whose characters fill a record from an index on. */
  public static String spelled(double[] record, int from) {
    StringBuilder label = new StringBuilder();
    Arrays.stream(record, from, record.length).forEach(code -> label.append((char) code));
    return label.toString();
  }

  /** The labels of the first so many nodes. */
  public List<String> first(int nodes) {
    return Stream.generate(reader()).limit(nodes).toList();
  }

  /** Gives the labels one after the other, in the order of the nodes. */
  public Supplier<String> reader() {
    return new IntegerPacking.Reader(packed, 0)::readText;
  }
}
