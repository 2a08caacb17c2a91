package endemic.input.binary;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.collect.MatrixEntries;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Reads a numpy array: a square matrix, or edges of shape (E, 2) or (2, E), or with 3 for weights.
 */
public final class ArrayReader {
  private final NpzArrays arrays;
  private final NpyArray array;
  private final EdgeCollector network;
  private final long height;
  private final long width;

  public ArrayReader(NpzArrays arrays, EdgeCollector network) throws IOException {
    this.arrays = arrays;
    this.array = arrays.main();
    this.network = network;
    if (array.shape().size() != 2) {
      throw new Problem(
          "is an array of %s; save a square matrix, or edges of shape (E, 2)",
          Formats.count(array.shape().size(), "dimension"));
    }
    height = array.shape().get(0);
    width = array.shape().get(1);
    if (height == 0 || width == 0) {
      throw Problem.noEdges();
    }
  }

  /** The edges that the array is sure to list. */
  public long leastEntries() {
    return Math.min(height, width) <= 3 ? Math.min(Graph.MAX_EDGES, Math.max(height, width)) : 0;
  }

  public Graph read() throws IOException {
    Graph graph =
        switch (form()) {
          case EDGE_LIST -> readEdges(height, width, array.byColumns());
          case EDGE_ROWS -> readEdges(width, height, !array.byColumns());
          default -> readMatrix();
        };
    array.finish();
    return graph;
  }

  private NetworkFormat form() {
    if (network.options().format() != NetworkFormat.AUTO) {
      return network.options().format();
    }
    boolean inColumns = width == 2 || width == 3;
    boolean inRows = height == 2 || height == 3;
    if (inColumns && inRows) {
      throw Problem.ofFile(
              "is an array of %d by %d, which is too small to show its form", height, width)
          .offer(Option.FORMAT, NetworkFormat.ADJACENCY_MATRIX, "if it is a matrix")
          .offer(Option.FORMAT, NetworkFormat.EDGE_LIST, "if each row is an edge")
          .offer(Option.FORMAT, NetworkFormat.EDGE_ROWS, "if each column is an edge")
          .or("save it as text");
    }
    return inColumns
        ? NetworkFormat.EDGE_LIST
        : inRows ? NetworkFormat.EDGE_ROWS : NetworkFormat.ADJACENCY_MATRIX;
  }

  /** {@code partByPart} is whether all sources are stored before all targets. */
  private Graph readEdges(long edges, long parts, boolean partByPart) throws IOException {
    if (parts < 2 || parts > 3 || edges > Graph.MAX_EDGES) {
      throw new Problem(
          "is not an array of edges; save them in the shape (E, 2), or (E, 3) with their weights");
    }
    List<IntList> ends = List.of(new IntArrayList(), new IntArrayList());
    DoubleArrayList weights = new DoubleArrayList();
    LabelIndex labels = network.labels();
    for (long i = 0; i < edges * parts; i++) {
      int part = (int) (partByPart ? i / edges : i % parts);
      if (part < 2) {
        ends.get(part).add(labels.end(CellValues.label(array.nextText()), part));
      } else {
        weights.add(array.nextNumber());
      }
    }
    ListedEdges listed =
        new ListedEdges(arrays, edges, Direction.UNSTATED, labels.function(), network);
    if (parts == 3 && !listed.hasAttributes()) {
      network.weights().areOnlyHinted("after the nodes");
    }
    for (int i = 0; i < edges; i++) {
      listed.add(
          ends.get(0).getInt(i),
          ends.get(1).getInt(i),
          parts == 3 ? OptionalDouble.of(weights.getDouble(i)) : OptionalDouble.empty());
    }
    listed.finish();
    return network.build();
  }

  private Graph readMatrix() throws IOException {
    if (height != width && !network.options().is(Option.TWO_MODE)) {
      throw Problem.ofFile(
              "is an array of %d by %d, and so neither a square matrix nor a list of edges",
              height, width)
          .offer(Option.TWO_MODE, true, "if its rows and its columns are nodes of different kinds")
          .or("save the edges in the shape (E, 2)");
    }
    MatrixEntries matrix = new MatrixEntries(height, width, Direction.UNSTATED, network);
    for (long i = 0; i < height * width; i++) {
      double value = array.nextNumber();
      if (value != 0) {
        matrix.add(
            array.byColumns() ? i % height : i / width,
            array.byColumns() ? i / height : i % width,
            value);
      }
    }
    return matrix.build(0, Problem.NO_LINE);
  }
}
