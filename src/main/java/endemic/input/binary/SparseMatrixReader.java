package endemic.input.binary;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.collect.MatrixEntries;
import endemic.input.options.Option;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Reads what scipy.sparse.save_npz writes of a CSR, CSC or COO matrix, or the parts of a CSR matrix
 * under names such as adj_indptr. An array {@code labels} beside the former names the nodes.
 *
 * <p>The format {@code edges} has the arrays of COO, but they list edges as GraphML does, and a
 * boolean {@code directed} may declare their direction. The format {@code symmetric} is CSR whose
 * writer has checked the symmetry, so that the entries above the diagonal are its edges.
 */
public final class SparseMatrixReader {
  private final NpzArrays arrays;
  private final EdgeCollector network;
  private final String prefix;
  private final String format;
  private final NpyArray values;

  private interface Entries {
    void add(long row, long column, double value) throws IOException;
  }

  public SparseMatrixReader(NpzArrays arrays, EdgeCollector network) throws IOException {
    this.arrays = arrays;
    this.network = network;
    prefix =
        arrays.names().stream()
            .filter(name -> name.matches("adj\\w*[_.]indptr"))
            .findFirst()
            .orElse("")
            .replace("indptr", "");
    format = has("format") ? array("format").nextText() : "csr";
    values = array("data");
  }

  /** The number of stored entries that will be read as edges, at most. */
  public long entries() {
    return Math.min(Graph.MAX_EDGES, values.length() / (format.equals("symmetric") ? 2 : 1));
  }

  public Graph read() throws IOException {
    NpyArray shape = array("shape");
    if (!format.matches("csr|csc|coo|edges|symmetric") || shape.length() != 2) {
      throw new Problem(
          "holds a sparse array in the format %s; save the result of tocsr() instead",
          show(format));
    }
    long height = shape.nextIndex(Long.MAX_VALUE);
    long width = shape.nextIndex(Long.MAX_VALUE);
    shape.finish();
    if (format.matches("edges|symmetric")) {
      return readEdges(height);
    }
    MatrixEntries matrix = new MatrixEntries(height, width, Direction.UNSTATED, network);
    readEntries(height, width, matrix::add);
    if (matrix.isTwoMode() || !has("labels")) {
      return matrix.build(0, Problem.NO_LINE);
    }
    LabelIndex labels = new LabelIndex();
    return network.build(readLabels(height, labels).length, labels.function(), Map.of());
  }

  /** The labels pass the settings and the checks that those of an edge list do. */
  private Graph readEdges(long count) throws IOException {
    LabelIndex labels = network.labels();
    int[] nodes =
        has("labels")
            ? readLabels(count, labels)
            : IntStream.range(0, Limits.declaredNodes(count, values.length(), Problem.NO_LINE))
                .map(labels::node)
                .toArray();
    Direction direction =
        has("directed") ? Direction.of(array("directed").nextNumber() != 0) : Direction.UNSTATED;
    if (direction != Direction.UNSTATED) {
      labels.declare();
    }
    ListedEdges edges =
        new ListedEdges(arrays, values.length(), direction, labels.function(), network);
    boolean listsAll = format.equals("edges");
    if (values.holdsBytes()) {
      network.weights().defaultToOne();
    }
    readEntries(
        count,
        count,
        (u, v, weight) -> {
          if (listsAll || u < v) {
            boolean none = values.holdsBytes() && weight == 1;
            edges.add(
                nodes[(int) u],
                nodes[(int) v],
                none ? OptionalDouble.empty() : OptionalDouble.of(weight));
          }
        });
    edges.finish();
    return network.build();
  }

  /** The node of each row. */
  private int[] readLabels(long count, LabelIndex labels) throws IOException {
    NpyArray array = array("labels");
    IntArrayList nodes = new IntArrayList();
    for (long v = 0; v < array.length(); v++) {
      nodes.add(labels.node(array.nextText()));
    }
    array.finish();
    boolean merged =
        labels == network.labels() && network.options().is(Option.MERGE_SIMILAR_LABELS);
    if (nodes.size() != count
        || (!merged && nodes.intStream().filter(v -> v >= 0).count() > labels.count())) {
      throw new Problem(
          "has %d different labels for %d nodes; give each node one of its own",
          labels.count(), count);
    }
    return nodes.toIntArray();
  }

  /** Of a compressed row or column i, the entries are those from indptr[i] up to indptr[i + 1]. */
  private void readEntries(long height, long width, Entries entries) throws IOException {
    boolean listed = format.matches("coo|edges");
    boolean byColumns = format.equals("csc");
    NpyArray majors = array(listed ? "row" : "indptr");
    NpyArray minors = array(listed ? "col" : "indices");
    for (long i = 0; listed && i < values.length(); i++) {
      entries.add(majors.nextIndex(height), minors.nextIndex(width), values.nextNumber());
    }
    long done = listed ? 0 : majors.nextIndex(1);
    for (long major = 0; !listed && major < (byColumns ? width : height); major++) {
      for (long end = majors.nextIndex(values.length() + 1); done < end; done++) {
        long minor = minors.nextIndex(byColumns ? height : width);
        entries.add(byColumns ? minor : major, byColumns ? major : minor, values.nextNumber());
      }
    }
    majors.finish();
    minors.finish();
    values.finish();
  }

  private boolean has(String name) {
    return arrays.names().contains(prefix + name);
  }

  private NpyArray array(String name) throws IOException {
    return arrays.get(prefix + name);
  }
}
