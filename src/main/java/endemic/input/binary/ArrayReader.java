package endemic.input.binary;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Remedy;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Reads a numpy array: a square matrix, or edges of shape (E, 2) or (2, E), or with 3 for weights.
 */
public final class ArrayReader {
  private final NpyArray array;
  private final EdgeCollector network;
  private final long height;
  private final long width;

  public ArrayReader(InputStream in, EdgeCollector network) throws IOException {
    this.array = new NpyArray(in);
    this.network = network;
    if (array.shape().size() != 2) {
      throw new BadFileException(
          "is an array of %s; save a square matrix, or edges of shape (E, 2)"
              .formatted(Formats.count(array.shape().size(), "dimension")));
    }
    height = array.shape().get(0);
    width = array.shape().get(1);
    if (height == 0 || width == 0) {
      throw BadFileException.noEdges();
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
      throw new BadFileException(
          BadFileException.NO_LINE,
          "is an array of %d by %d, which is too small to show its form".formatted(height, width),
          List.of(
              Remedy.format(NetworkFormat.ADJACENCY_MATRIX, "if it is a matrix"),
              Remedy.format(NetworkFormat.EDGE_LIST, "if each row is an edge"),
              Remedy.format(NetworkFormat.EDGE_ROWS, "if each column is an edge")),
          "save it as text");
    }
    return inColumns
        ? NetworkFormat.EDGE_LIST
        : inRows ? NetworkFormat.EDGE_ROWS : NetworkFormat.ADJACENCY_MATRIX;
  }

  /** {@code partByPart} is whether all sources are stored before all targets. */
  private Graph readEdges(long edges, long parts, boolean partByPart) throws IOException {
    if (parts < 2 || parts > 3 || edges > Graph.MAX_EDGES) {
      throw new BadFileException(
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
        new ListedEdges(network, Direction.UNSTATED, v -> labels.function().apply(v));
    for (int i = 0; i < edges; i++) {
      int u = ends.get(0).getInt(i);
      int v = ends.get(1).getInt(i);
      if (parts == 2) {
        network.addEdge(u, v, Direction.UNSTATED, Double.NaN);
      } else {
        listed.add(u, v, weights.getDouble(i));
      }
    }
    return network.build();
  }

  private Graph readMatrix() throws IOException {
    if (height != width && !network.options().is(Option.TWO_MODE)) {
      throw new BadFileException(
          BadFileException.NO_LINE,
          "is an array of %d by %d, and so neither a square matrix nor a list of edges"
              .formatted(height, width),
          List.of(Remedy.twoMode(true)),
          "save the edges in the shape (E, 2)");
    }
    MatrixEntries matrix = new MatrixEntries(height, width, network);
    for (long i = 0; i < height * width; i++) {
      double value = array.nextNumber();
      if (value != 0) {
        matrix.add(
            array.byColumns() ? i % height : i / width,
            array.byColumns() ? i / height : i % width,
            value);
      }
    }
    return matrix.build(Integer::toString);
  }
}
