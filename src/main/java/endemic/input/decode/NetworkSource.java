package endemic.input.decode;

import endemic.input.decode.Archive.Member;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.support.Formats;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where the bytes of a network are: a file, or the member of an archive that holds the network.
 *
 * @param members all files of the archive, if this is one
 * @param sheet the text that stands in for a workbook
 */
public record NetworkSource(
    Path file, List<Member> members, Optional<Member> member, Optional<Worksheet> sheet) {
  /** The first bytes of an array of numpy. */
  public static final String ARRAY_MAGIC = "\223NUMPY";

  private static final int PROBE_BYTES = 1 << 22;
  private static final int MEMBERS_SHOWN = 8;
  private static final Pattern COMPANION =
      Pattern.compile(
          "(\\.|readme|licen[cs]e|meta\\.|ent\\.|rel\\.).*|.*\\.(html?|md|pdf|bib|png)");
  private static final Pattern NETWORK =
      Pattern.compile(
          "out\\..*|.*(edges|edgelist|links)\\.(csv|tsv|txt)"
              + "|.*\\.(gml|graphml|mtx|net|paj|sif|edges|edgelist|adjlist)(\\.gz)?");
  private static final Pattern FURTHER_NETWORK =
      Pattern.compile(
          ".*\\.(gexf|dot|gv|dl|tgf|metis|graph|dimacs)(\\.gz)?|(edges|edge_?index|edge_?list|adj|adjacency)\\.npy");
  private static final Pattern NAMED_AS_ITS_DIRECTORY = Pattern.compile("(.*/)?([^/]+)/\\2\\.mtx");

  public static NetworkSource of(Path file, ReadOptions options) throws IOException {
    Optional<List<Member>> archive = Archive.members(file);
    List<Member> members = archive.orElse(List.of());
    if (Worksheet.isWorkbook(members)) {
      return new NetworkSource(
          file,
          members,
          Optional.empty(),
          Optional.of(Worksheet.of(file, members, options.get(Option.SHEET))));
    }
    Optional<Member> member =
        archive.filter(all -> !isSparseMatrix(all)).map(NetworkSource::choose);
    return new NetworkSource(file, members, member, Optional.empty());
  }

  /** A {@code nodes.csv} that lies in an archive beside {@code edges.csv}. */
  public Optional<Member> nodeTable() {
    return member
        .filter(edges -> edges.name().endsWith("edges.csv"))
        .map(edges -> edges.name().replaceFirst("edges\\.csv$", "nodes.csv"))
        .flatMap(nodes -> members.stream().filter(m -> m.name().equals(nodes)).findAny());
  }

  public boolean isSparseMatrix() {
    return isSparseMatrix(members);
  }

  private static boolean isSparseMatrix(List<Member> members) {
    return members.stream()
        .map(Member::name)
        .toList()
        .containsAll(List.of("format.npy", "shape.npy", "data.npy"));
  }

  public boolean isArray() throws IOException {
    try (InputStream in = open()) {
      return Compression.signature(in).startsWith(ARRAY_MAGIC);
    }
  }

  public InputStream open() throws IOException {
    if (sheet.isPresent()) {
      return new ByteArrayInputStream(sheet.get().csv());
    }
    return Compression.unwrap(member.isEmpty() ? Files.newInputStream(file) : member.get().open());
  }

  /** The name of the member or sheet as messages add it to the file's. */
  public String suffix() {
    return member
        .map(Member::name)
        .or(() -> sheet.map(Worksheet::name))
        .map(name -> " (" + BadFileException.printable(name) + ")")
        .orElse("");
  }

  /** The ending of the name, such as {@code sif}. It counts only where the content cannot tell. */
  public String ending() {
    String name = member.map(Member::name).orElse(file.toString()).toLowerCase(Locale.ROOT);
    String plain = name.replaceFirst("\\.(gz|bz2|xz)$", "");
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  /** The uncompressed size, estimated from how well the start of the file is compressed. */
  public long bytes() throws IOException {
    if (sheet.isPresent()) {
      return sheet.get().csv().length;
    }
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
      throw new BadFileException(
          "is an office document other than an .xlsx workbook; save it as that or as CSV");
    }
    List<Member> members = all.stream().filter(m -> !matches(COMPANION, m.baseName())).toList();
    members = prefer(members, m -> matches(NETWORK, m.baseName()));
    members = prefer(members, m -> matches(NAMED_AS_ITS_DIRECTORY, m.name()));
    members = prefer(members, m -> matches(FURTHER_NETWORK, m.baseName()));
    if (members.isEmpty()) {
      throw new BadFileException("is an archive without a network file; check the path");
    }
    if (members.size() > 1) {
      throw new BadFileException(
          "holds %s that may be the network (%s); unpack it and name the one to read"
              .formatted(
                  Formats.count(members.size(), "file"),
                  members.stream()
                      .limit(MEMBERS_SHOWN)
                      .map(m -> BadFileException.show(m.name()))
                      .collect(Collectors.joining(", "))));
    }
    return members.get(0);
  }

  private static boolean matches(Pattern pattern, String name) {
    return pattern.matcher(name).matches();
  }

  private static List<Member> prefer(List<Member> members, Predicate<Member> better) {
    return members.stream().anyMatch(better) ? members.stream().filter(better).toList() : members;
  }
}
