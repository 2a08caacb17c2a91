package endemic.graph.io.binary;

import endemic.graph.Graph;
import endemic.graph.io.BadFileException;
import endemic.graph.io.EdgeCollector;
import endemic.graph.io.decode.Archive.Member;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads what scipy.sparse.save_npz writes of a CSR, CSC or COO matrix: a zip file of arrays. */
public final class SparseMatrixReader implements Closeable {
  private final List<Member> members;
  private final List<InputStream> open = new ArrayList<>();

  public SparseMatrixReader(List<Member> members) {
    this.members = members;
  }

  public static boolean fits(List<Member> members) {
    return members.stream()
        .map(Member::name)
        .toList()
        .containsAll(List.of("format.npy", "shape.npy", "data.npy"));
  }

  /** The number of stored entries. */
  public long entries() throws IOException {
    return Math.min(Graph.MAX_EDGES, array("data").length());
  }

  public Graph read(EdgeCollector network) throws IOException {
    String format = array("format").nextText();
    NpyArray shape = array("shape");
    if (!format.matches("csr|csc|coo") || shape.length() != 2) {
      throw new BadFileException(
          "holds a sparse array in the format %s; save the result of tocsr() instead"
              .formatted(BadFileException.show(format)));
    }
    long height = shape.nextIndex(Long.MAX_VALUE);
    long width = shape.nextIndex(Long.MAX_VALUE);
    MatrixEntries matrix = new MatrixEntries(height, width, network);
    NpyArray values = array("data");
    if (format.equals("coo")) {
      NpyArray rows = array("row");
      NpyArray columns = array("col");
      for (long i = 0; i < values.length(); i++) {
        matrix.add(rows.nextIndex(height), columns.nextIndex(width), values.nextNumber());
      }
      rows.finish();
      columns.finish();
    } else if (format.equals("csr")) {
      readCompressed(height, width, values, matrix::add);
    } else {
      readCompressed(width, height, values, (column, row, value) -> matrix.add(row, column, value));
    }
    values.finish();
    shape.finish();
    return matrix.build();
  }

  private interface Entries {
    void add(long major, long minor, double value);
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
