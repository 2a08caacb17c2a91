package endemic.input.decode;

import static endemic.input.problem.Problem.showSome;

import endemic.input.decode.Archive.Member;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Where the bytes of a network are: a file, a member of an archive, or a sheet of a workbook. */
public final class NetworkSource {
  /** The first bytes of an array of numpy. */
  public static final String ARRAY_MAGIC = "\223NUMPY";

  private static final int PROBE_BYTES = 1 << 22;

  private static final String COMPANION =
      "(?is)(.*/)?(\\.|readme|licen[cs]e|meta\\.|ent\\.|rel\\.)[^/]*|.*\\.(html?|md|pdf|bib|png)";

  /** The names of an archive's member that holds the network, the surest first. */
  private static final List<String> NETWORKS =
      List.of(
          "(.*/)?([^/]+)/\\2\\.mtx",
          "(.*/)?out\\.[^/]*|.*(edges|edgelist|links)\\.(csv|tsv|txt)|.*\\.(gml|graphml|mtx|net|paj|sif|edges|edgelist|adjlist)(\\.gz)?",
          ".*\\.(gexf|dot|gv|dl|tgf|metis|graph|dimacs)(\\.gz)?|(edges|edge_?index|edge_?list|adj|adjacency)\\.npy",
          ".*");

  private final Path file;
  private final List<Member> members;

  /** The member or the sheet that is read, unless that is the file itself. */
  private final Optional<Member> member;

  private final List<String> otherSheets;

  private NetworkSource(
      Path file, List<Member> members, Optional<Member> member, List<String> otherSheets) {
    this.file = file;
    this.members = members;
    this.member = member;
    this.otherSheets = otherSheets;
  }

  /** {@code sheetName} is that of the one to read, should the file be a workbook. */
  public static NetworkSource of(Path file, Optional<String> sheetName) throws IOException {
    Optional<List<Member>> archive = Archive.members(file);
    List<Member> members = archive.orElse(List.of());
    if (Workbook.isAmong(members)) {
      Workbook.Sheet sheet = new Workbook(members).sheet(sheetName);
      Member csv =
          new Member(sheet.name(), sheet.csv().length, () -> new ByteArrayInputStream(sheet.csv()));
      return new NetworkSource(file, members, Optional.of(csv), sheet.others());
    }
    Optional<Member> chosen =
        archive.filter(all -> !isSparseMatrix(all)).map(NetworkSource::choose);
    return new NetworkSource(file, members, chosen, List.of());
  }

  /** All files of the archive, if this is one. */
  public List<Member> members() {
    return members;
  }

  /** A {@code nodes.csv} that lies in an archive beside {@code edges.csv}. */
  public Optional<NetworkSource> nodeTable() {
    return member
        .filter(edges -> edges.name().endsWith("edges.csv"))
        .map(edges -> edges.name().replaceFirst("edges\\.csv$", "nodes.csv"))
        .flatMap(nodes -> members.stream().filter(m -> m.name().equals(nodes)).findAny())
        .map(nodes -> new NetworkSource(file, members, Optional.of(nodes), List.of()));
  }

  /** The sheets that hold cells and are not read. */
  public List<String> otherSheets() {
    return otherSheets;
  }

  public boolean isSparseMatrix() {
    return isSparseMatrix(members);
  }

  private static boolean isSparseMatrix(List<Member> members) {
    return members.stream().anyMatch(m -> m.name().matches("(format|(adj\\w*[_.])?indptr)\\.npy"));
  }

  public boolean isArray() throws IOException {
    try (InputStream in = open()) {
      return Compression.signature(in).startsWith(ARRAY_MAGIC);
    }
  }

  public InputStream open() throws IOException {
    return Compression.unwrap(
        member.isEmpty() ? Files.newInputStream(file) : member.get().content().get());
  }

  /** The text, in the user's character set if it marks none of its own. */
  public TextDecoder text(Optional<Charset> encoding) throws IOException {
    return new TextDecoder(open(), encoding);
  }

  /** The start of that text. */
  public TextStart head(Optional<Charset> encoding) throws IOException {
    try (Reader in = text(encoding)) {
      return TextStart.read(in);
    }
  }

  /** The name of the member or sheet as messages add it to the file's. */
  public String suffix() {
    return member.map(read -> " (" + read.name() + ")").orElse("");
  }

  /** The ending of the name, such as {@code sif}. It counts only where the content cannot tell. */
  public String ending() {
    String name = member.map(Member::name).orElse(file.toString()).toLowerCase(Locale.ROOT);
    String plain = name.replaceFirst("\\.(gz|bz2|xz)$", "");
    return Workbook.isAmong(members) ? "xlsx" : plain.substring(plain.lastIndexOf('.') + 1);
  }

  /** The uncompressed size, estimated from how well the start of the file is compressed. */
  public long bytes() throws IOException {
    if (member.isPresent()) {
      return member.get().bytes();
    }
    try (FileChannel channel = FileChannel.open(file);
        InputStream in = Compression.unwrap(Channels.newInputStream(channel))) {
      int read = in.readNBytes(PROBE_BYTES).length;
      return read < PROBE_BYTES ? read : (long) (1.0 * read * channel.size() / channel.position());
    }
  }

  private static Member choose(List<Member> all) {
    if (all.stream().anyMatch(m -> m.name().matches("\\[Content_Types].xml|content\\.xml"))) {
      throw new Problem(
          "is an office document other than an .xlsx workbook; save it as that or as CSV");
    }
    for (String names : NETWORKS) {
      List<Member> found =
          all.stream()
              .filter(m -> !m.name().matches(COMPANION) && m.name().matches("(?is)" + names))
              .toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      if (!found.isEmpty()) {
        throw new Problem(
            "holds %s that may be the network (%s); unpack it and name the one to read",
            Formats.count(found.size(), "file"),
            showSome(found.stream().map(Member::name).toList()));
      }
    }
    throw new Problem("is an archive without a network file; check the path");
  }
}
