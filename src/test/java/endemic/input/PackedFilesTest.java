package endemic.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.input.options.ReadOptions;
import endemic.input.problem.Limits;
import endemic.support.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Compressed files and archives, and the limits on what a file may ask. */
class PackedFilesTest {
  private static final String PATH = "1 2\n2 3\n3 4\n";

  @TempDir Path directory;

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] pack(String kind, byte[] content) throws IOException {
    if (kind.equals("zip")) {
      return zip("net.txt", new String(content, StandardCharsets.UTF_8));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (kind) {
          case "gz" -> new GZIPOutputStream(bytes);
          case "bz2" -> new BZip2CompressorOutputStream(bytes, 1);
          default -> new XZOutputStream(bytes, new LZMA2Options(0));
        }) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        ZipEntry entry = new ZipEntry(namesAndTexts[i]);
        entry.setTime(1_000_000_000_000L);
        out.putNextEntry(entry);
        out.write(utf8(namesAndTexts[i + 1]));
      }
    }
    return bytes.toByteArray();
  }

  private String read(byte[] bytes) {
    return Samples.show(Samples.read(directory, bytes, ReadOptions.AUTO).graph());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zip"})
  void noCutAndNoChangedByteGivesAnotherNetwork(String kind) throws IOException {
    byte[] packed = pack(kind, utf8(PATH));
    assertThat(read(packed)).isEqualTo("1~2 2~3 3~4");
    for (int i = 0; i < packed.length; i++) {
      byte[] cut = Arrays.copyOf(packed, i);
      assertThatThrownBy(() -> read(cut)).isInstanceOf(InputException.class);
      byte[] changed = packed.clone();
      changed[i] ^= 0x11;
      try {
        assertThat(read(changed)).isEqualTo("1~2 2~3 3~4");
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("sample");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz"})
  void joinedStreamsAreAllRead(String kind) throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(pack(kind, utf8("1 2\n")));
    joined.write(pack(kind, utf8("2 3\n")));
    assertThat(read(joined.toByteArray())).isEqualTo("1~2 2~3");
  }

  @Test
  void netzschleuderKeepsItsIsolatedNodes() throws IOException {
    byte[] archive =
        zip(
            "gprops.csv", "# prop_name, value\nname,x\n",
            "nodes.csv", "# index, name, _pos\n0,a,\"array([1., 2.])\"\n1,\"b\nc\",\n2,d,\n",
            "edges.csv", "# source, target\n0,2\n");
    assertThat(read(archive)).isEqualTo("0~2 1");
  }

  @Test
  void theNetworkIsChosenAmongItsCompanions() throws IOException {
    assertThat(
            read(
                zip(
                    "k.txt",
                    "About this",
                    "k.gml",
                    "graph [ node [ id 1 ] ]",
                    "__MACOSX/._k.gml",
                    "x")))
        .isEqualTo("1");
    assertThatThrownBy(() -> read(zip("a.txt", PATH, "b.txt", PATH)))
        .hasMessageContainingAll("\"a.txt\", \"b.txt\"", "unpack");
    assertThatThrownBy(() -> read(zip("[Content_Types].xml", "<x/>"))).hasMessageContaining("CSV");
  }

  @Test
  void konectComesAsACompressedTar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (String name : List.of("k/README.k", "k/out.k", "k/meta.k")) {
        byte[] content = utf8(name.contains("out") ? "% sym unweighted\n" + PATH : "name: k\n");
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    assertThat(read(pack("bz2", bytes.toByteArray()))).isEqualTo("1~2 2~3 3~4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2\n3 ", "graph [ label \"", "<graphml><!-- "})
  void endlessLinesAndTokensAreRefused(String start) throws IOException {
    byte[] bomb = pack("gz", utf8(start + "7".repeat(Limits.LINE + 200_000)));
    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("longer than the limit");
  }

  @ParameterizedTest
  @CsvSource({"graph [, a [", "<graphml>, <a>", "<gexf>, <nodes>", "graph {, {", "{\"a\":, ["})
  void endlessNestingIsRefused(String start, String level) {
    assertThatThrownBy(() -> read(utf8(start + level.repeat(100_000))))
        .hasMessageContaining("nested deeper");
  }

  @ParameterizedTest
  @CsvSource({"L, 400000000", "K, 400000000", "x, 400000000", "g, 400000000", "L, 5000"})
  void aTarWithAHugeNameOrHeaderIsRefusedBeforeItsEnd(char type, int size) throws IOException {
    TarArchiveEntry header = new TarArchiveEntry("name", (byte) type);
    header.setSize(size);
    byte[] bytes = new byte[1 << 20];
    Arrays.fill(bytes, (byte) 'a');
    byte[] start = new byte[512];
    header.writeEntryHeader(start);
    System.arraycopy(start, 0, bytes, 0, start.length);
    byte[] record = utf8(size + " path=");
    System.arraycopy(record, 0, bytes, 512, record.length);
    if (size < bytes.length) {
      byte[] entry = new byte[512];
      new TarArchiveEntry("edges.csv").writeEntryHeader(entry);
      System.arraycopy(entry, 0, bytes, 512 * (2 + size / 512), entry.length);
    }
    assertThatThrownBy(() -> read(pack("gz", bytes)))
        .hasMessageContaining("name or header is longer than the limit");
  }

  @Test
  void xmlLoadsNoOtherFile() throws IOException {
    Path entity = Files.writeString(directory.resolve("entity"), "<node id='loaded'/>");
    Path dtd = Files.writeString(directory.resolve("dtd"), "not a DTD, so loading it would fail");
    String graph = "<graphml><graph><node id='a'/>%s</graph></graphml>";
    String withDtd = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
    assertThat(read(utf8(withDtd + graph.formatted("")))).isEqualTo("a");
    String withEntity = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + entity.toUri() + "'>]>";
    for (String doctype : List.of(withDtd, withEntity)) {
      assertThatThrownBy(() -> read(utf8(doctype + graph.formatted("&e;"))))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("entit");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "gz", "zip"})
  void theEstimateIsLowButOfTheRightSize(String kind) throws IOException {
    Random random = new Random(1);
    int edges = 400_000;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < edges; i++) {
      text.append(i / 4).append(' ').append(random.nextInt(edges / 4)).append('\n');
    }
    byte[] bytes = kind.equals("plain") ? utf8(text.toString()) : pack(kind, utf8(text.toString()));
    Path file = Files.write(directory.resolve("large"), bytes);
    assertThat(NetworkFile.estimateEntries(file, ReadOptions.AUTO))
        .isBetween(edges / 3L, (long) edges);
  }
}
