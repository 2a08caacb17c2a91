package endemic.input.binary;

import endemic.graph.Graph;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.decode.Archive.Member;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Reads what scipy.sparse.save_npz writes of a CSR, CSC or COO matrix: a zip file of arrays. An
 * array {@code labels} may name the nodes. The format {@code edges} has the arrays of COO, but they
 * list edges as GraphML does, and a boolean {@code directed} may declare their direction. The
 * format {@code symmetric} is CSR whose writer has checked the symmetry, so that the entries above
 * the diagonal are its edges.
 */
public final class SparseMatrixReader implements Closeable {
  private final List<Member> members;
  private final List<InputStream> open = new ArrayList<>();

  public SparseMatrixReader(List<Member> members) {
    this.members = members;
  }

  /** The number of stored entries that will be read as edges, at most. */
  public long entries() throws IOException {
    int halves = array("format").nextText().equals("symmetric") ? 2 : 1;
    return Math.min(Graph.MAX_EDGES, array("data").length() / halves);
  }

  public Graph read(EdgeCollector network) throws IOException {
    String format = array("format").nextText();
    NpyArray shape = array("shape");
    if (!format.matches("csr|csc|coo|edges|symmetric") || shape.length() != 2) {
      throw new BadFileException(
          "holds a sparse array in the format %s; save the result of tocsr() instead"
              .formatted(BadFileException.show(format)));
    }
    long height = shape.nextIndex(Long.MAX_VALUE);
    long width = shape.nextIndex(Long.MAX_VALUE);
    shape.finish();
    network.trustLabels();
    IntFunction<String> labels = has("labels") ? readLabels(height) : Integer::toString;
    NpyArray values = array("data");
    if (format.matches("edges|symmetric")) {
      int nodes =
          has("labels")
              ? (int) height
              : Limits.declaredNodes(height, values.length(), BadFileException.NO_LINE);
      ListedEdges edges = new ListedEdges(network, direction(), labels);
      Entries listed = (u, v, weight) -> edges.add((int) u, (int) v, weight);
      if (format.equals("edges")) {
        readCoordinates(nodes, nodes, values, listed);
      } else {
        readCompressed(nodes, nodes, values, aboveDiagonal(listed));
      }
      values.finish();
      return network.build(nodes, labels);
    }
    MatrixEntries matrix = new MatrixEntries(height, width, network);
    if (format.equals("coo")) {
      readCoordinates(height, width, values, matrix::add);
    } else if (format.equals("csr")) {
      readCompressed(height, width, values, matrix::add);
    } else {
      readCompressed(width, height, values, (column, row, value) -> matrix.add(row, column, value));
    }
    values.finish();
    return matrix.build(labels);
  }

  private Direction direction() throws IOException {
    return has("directed") ? Direction.of(array("directed").nextNumber() != 0) : Direction.UNSTATED;
  }

  private IntFunction<String> readLabels(long nodes) throws IOException {
    NpyArray array = array("labels");
    if (array.length() != nodes) {
      throw new BadFileException(
          "has %d labels for %d nodes; save one for each".formatted(array.length(), nodes));
    }
    LabelIndex labels = new LabelIndex();
    for (int v = 0; v < nodes; v++) {
      String label = array.nextText();
      if (labels.node(label) != v) {
        throw new BadFileException(
            "gives two nodes the label %s; give each its own"
                .formatted(BadFileException.show(label)));
      }
    }
    array.finish();
    return labels.function();
  }

  private interface Entries {
    void add(long major, long minor, double value);
  }

  private static Entries aboveDiagonal(Entries entries) {
    return (row, column, value) -> {
      if (row < column) {
        entries.add(row, column, value);
      }
    };
  }

  private void readCoordinates(long height, long width, NpyArray values, Entries entries)
      throws IOException {
    NpyArray rows = array("row");
    NpyArray columns = array("col");
    for (long i = 0; i < values.length(); i++) {
      entries.add(rows.nextIndex(height), columns.nextIndex(width), values.nextNumber());
    }
    rows.finish();
    columns.finish();
  }

  /** The entries of row or column i are those from indptr[i] up to indptr[i + 1]. */
  private void readCompressed(long majors, long minors, NpyArray values, Entries entries)
      throws IOException {
    NpyArray starts = array("indptr");
    NpyArray indices = array("indices");
    long done = starts.nextIndex(1);
    for (long major = 0; major < majors; major++) {
      for (long end = starts.nextIndex(values.length() + 1); done < end; done++) {
        entries.add(major, indices.nextIndex(minors), values.nextNumber());
      }
    }
    starts.finish();
    indices.finish();
  }

  private boolean has(String name) {
    return members.stream().anyMatch(member -> member.name().equals(name + ".npy"));
  }

  private NpyArray array(String name) throws IOException {
    Member member =
        members.stream()
            .filter(m -> m.name().equals(name + ".npy"))
            .findFirst()
            .orElseThrow(() -> new IOException("it lacks " + name + ".npy"));
    InputStream in = member.open();
    open.add(in);
    return new NpyArray(in);
  }

  @Override
  public void close() throws IOException {
    for (InputStream in : open) {
      in.close();
    }
  }
}
