package endemic.store;

import endemic.study.Ledger;
import endemic.study.Task;
import endemic.study.TaskProgress;
import endemic.support.InputException;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import endemic.support.SwapFile;
import endemic.support.Version;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * The bytes of a checkpoint, big-endian: the magic word, the format version, sections that each
 * start with their length (a header, then one per task), and the CRC-32C of all that came before.
 * Every version keeps the magic word, the version and the checksum where they are, so that a newer
 * file can be told from a damaged one.
 */
public final class CheckpointFormat {
  public static final int VERSION = 3;

  /** Makes a checkpoint of the sections of a file. */
  @FunctionalInterface
  public interface Decoder {
    Checkpoint decode(int version, Supplier<StateReader> sections);
  }

  private static final byte[] MAGIC = "ENDEMIC\n".getBytes(StandardCharsets.US_ASCII);
  private static final int FRAME_BYTES = MAGIC.length + 2 * Integer.BYTES;

  private CheckpointFormat() {}

  static void write(Checkpoint checkpoint, OutputStream stream) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
    out.write(MAGIC);
    out.writeInt(VERSION);
    StateWriter header = new StateWriter();
    header.writeText(checkpoint.inputs().settings());
    header.writeInt(checkpoint.inputs().digests().size());
    checkpoint
        .inputs()
        .digests()
        .forEach((file, digest) -> Stream.of(file, digest).forEachOrdered(header::writeText));
    header.writeInt(checkpoint.tasks().size());
    writeSection(header, out);
    for (Map.Entry<Task, Ledger.Entry> task : checkpoint.tasks().entrySet()) {
      StateWriter section = new StateWriter();
      task.getKey().write(section);
      task.getValue().progress().write(section);
      section.writeInt(task.getValue().accepted());
      section.writeInt(task.getValue().ordered());
      writeSection(section, out);
    }
    out.writeInt((int) checksum.getValue());
  }

  private static void writeSection(StateWriter section, DataOutputStream out) throws IOException {
    byte[] bytes = section.toBytes();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** The checkpoint in a file, or empty if the file is damaged. */
  static Optional<Checkpoint> read(Path file, Decoder ofEarlierVersions) throws IOException {
    if (!isIntact(file)) {
      return Optional.empty();
    }
    try (DataInputStream in = open(file)) {
      in.skipNBytes(MAGIC.length);
      int version = in.readInt();
      requireKnown(file, version);
      Supplier<StateReader> sections = () -> readSection(in);
      return Optional.of(
          version == VERSION ? decode(sections) : ofEarlierVersions.decode(version, sections));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static void requireKnown(Path file, int version) {
    if (version > VERSION) {
      throw new InputException(
          "%s has format version %d, and endemic %s reads up to version %d; use the newer endemic that wrote it"
              .formatted(file, version, Version.current(), VERSION));
    }
  }

  private static Checkpoint decode(Supplier<StateReader> sections) {
    StateReader header = sections.get();
    String settings = header.readText();
    Map<String, String> digests = new TreeMap<>();
    for (int left = header.readInt(); left > 0; left--) {
      digests.put(header.readText(), header.readText());
    }
    Map<Task, Ledger.Entry> tasks = new LinkedHashMap<>();
    SwapFile swap = new SwapFile();
    for (int left = header.readInt(); left > 0; left--) {
      StateReader section = sections.get();
      Task task = Task.read(section);
      TaskProgress progress = TaskProgress.read(section);
      TaskProgress held = task.network().isSwept() ? progress.swappedTo(swap) : progress;
      tasks.put(task, new Ledger.Entry(held, section.readInt(), section.readInt()));
    }
    return new Checkpoint(new Inputs(settings, digests), tasks);
  }

  private static StateReader readSection(DataInputStream in) {
    try {
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      return new StateReader(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isIntact(Path file) throws IOException {
    long size = Files.size(file);
    if (size < FRAME_BYTES) {
      return false;
    }
    CRC32C checksum = new CRC32C();
    try (DataInputStream in = open(file)) {
      InputStream checked = new CheckedInputStream(in, checksum);
      boolean ours = Arrays.equals(checked.readNBytes(MAGIC.length), MAGIC);
      checked.skipNBytes(size - MAGIC.length - Integer.BYTES);
      return ours && in.readInt() == (int) checksum.getValue();
    }
  }

  private static DataInputStream open(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
  }
}
