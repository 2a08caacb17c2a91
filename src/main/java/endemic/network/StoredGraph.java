package endemic.network;

import endemic.graph.Contacts;
import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.input.NetworkFile;
import endemic.support.AtomicFile;
import endemic.support.Caveat;
import endemic.support.RunException;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import it.unimi.dsi.fastutil.io.BinIO;
import it.unimi.dsi.fastutil.io.FastBufferedInputStream;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOBiFunction;

/**
 * The graph of a network file as it was read, so that a stored run does not depend on how later
 * releases read that file. The numbers are big-endian: the nodes and the edges, the log's line, the
 * caveats, the rows, any weights, the labels in pieces, any contacts, and the CRC-32C of all that.
 */
final class StoredGraph {
  private static final int LABELS_PER_PIECE = 1 << 12;

  /** What stands before the rows. */
  record Header(int nodes, int edges, String summary, List<Caveat> caveats) {}

  private StoredGraph() {}

  static void write(Path file, NetworkFile.Reading reading) throws IOException {
    Graph graph = reading.graph();
    AtomicFile.write(
        file,
        stream -> {
          CRC32C checksum = new CRC32C();
          DataOutputStream out =
              new DataOutputStream(
                  new FastBufferedOutputStream(new CheckedOutputStream(stream, checksum)));
          StateWriter header = new StateWriter();
          header.writeInt(graph.nodes());
          header.writeInt(graph.edges());
          header.writeText(reading.summary());
          header.writeInt(reading.caveats().size());
          for (Caveat caveat : reading.caveats()) {
            header.writeText(caveat.brief());
            header.writeText(caveat.text());
          }
          writePiece(header, out);
          BinIO.storeInts(graph.offsets(), out);
          BinIO.storeInts(graph.neighbours(), 0, 2 * graph.edges(), out);
          writeWeights(graph, out);
          for (int first = 0; first < graph.nodes(); first += LABELS_PER_PIECE) {
            StateWriter labels = new StateWriter();
            IntStream.range(first, Math.min(graph.nodes(), first + LABELS_PER_PIECE))
                .forEachOrdered(node -> labels.writeText(graph.label(node)));
            writePiece(labels, out);
          }
          if (graph.contacts().isPresent()) {
            graph.contacts().get().write(out);
          }
          out.flush();
          out.writeInt((int) checksum.getValue());
          out.flush();
        });
  }

  private static void writeWeights(Graph graph, DataOutputStream out) throws IOException {
    out.writeBoolean(graph.hasWeights());
    out.writeBoolean(graph.isDirected());
    for (int node = 0; graph.hasWeights() && node < graph.nodes(); node++) {
      for (int i = 0; i < graph.degree(node); i++) {
        out.writeFloat((float) graph.weight(node, i));
      }
    }
  }

  private static void writePiece(StateWriter piece, DataOutputStream out) throws IOException {
    byte[] bytes = piece.toBytes();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** Whether there is such a file, and it is as it was written. */
  static boolean isIntact(Path file) {
    CRC32C checksum = new CRC32C();
    try (DataInputStream in = open(file)) {
      IOUtils.skipFully(
          new CheckedInputStream(in, checksum), Math.max(0, Files.size(file) - Integer.BYTES));
      return in.readInt() == (int) checksum.getValue();
    } catch (IOException e) {
      return false;
    }
  }

  static Header header(Path file) {
    return from(file, (header, in) -> header);
  }

  /** Reads the header, and hands it over with the rest of the file. */
  private static <T> T from(Path file, IOBiFunction<Header, DataInputStream, T> rest) {
    try (DataInputStream in = open(file)) {
      StateReader piece = new StateReader(in.readNBytes(in.readInt()));
      Stream<Caveat> caveats =
          Stream.generate(() -> new Caveat(piece.readText(), piece.readText()));
      return rest.apply(
          new Header(
              piece.readInt(),
              piece.readInt(),
              piece.readText(),
              caveats.limit(piece.readInt()).toList()),
          in);
    } catch (IOException e) {
      throw new RunException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  /** Only a graph that has weights or directions is loaded to tell which. */
  static EdgeKind kind(Path file) {
    return from(
        file,
        (header, in) -> {
          IOUtils.skipFully(in, Integer.BYTES * (header.nodes + 1L + 2L * header.edges));
          return in.readBoolean() ? read(file).graph().kind() : EdgeKind.PLAIN;
        });
  }

  static NetworkFile.Reading read(Path file) {
    return from(
        file,
        (header, in) -> new NetworkFile.Reading(graph(header, in), header.summary, header.caveats));
  }

  private static Graph graph(Header header, DataInputStream in) throws IOException {
    int[] offsets = new int[header.nodes + 1];
    int[] neighbours = new int[2 * header.edges];
    BinIO.loadInts(in, offsets);
    BinIO.loadInts(in, neighbours);
    boolean weighted = in.readBoolean();
    boolean directed = in.readBoolean();
    float[] weights = new float[weighted ? neighbours.length : 0];
    for (int arc = 0; arc < weights.length; arc++) {
      weights[arc] = in.readFloat();
    }
    Graph graph = new Graph(offsets, neighbours, labels(in, header.nodes));
    graph = weighted ? graph.withWeights(weights, directed) : graph;
    return in.available() > Integer.BYTES ? graph.withContacts(Contacts.read(in)) : graph;
  }

  /** They stay as bytes, which take a fraction of the memory of strings. */
  private static IntFunction<String> labels(DataInputStream in, int nodes) throws IOException {
    List<ByteBuffer> pieces = new ArrayList<>();
    int[] starts = new int[nodes];
    for (int node = 0, at = 0; node < nodes; node++) {
      if (node % LABELS_PER_PIECE == 0) {
        pieces.add(ByteBuffer.wrap(in.readNBytes(in.readInt())));
        at = 0;
      }
      starts[node] = at;
      at += Integer.BYTES + pieces.get(node / LABELS_PER_PIECE).getInt(at);
    }
    return node -> {
      ByteBuffer piece = pieces.get(node / LABELS_PER_PIECE);
      int at = starts[node];
      return StandardCharsets.UTF_8
          .decode(piece.slice(at + Integer.BYTES, piece.getInt(at)))
          .toString();
    };
  }

  private static DataInputStream open(Path file) throws IOException {
    return new DataInputStream(new FastBufferedInputStream(Files.newInputStream(file)));
  }
}
