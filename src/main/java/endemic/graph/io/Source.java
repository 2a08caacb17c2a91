package endemic.graph.io;

import endemic.graph.io.Archive.Member;
import endemic.support.Formats;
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
 * @param nodeTable a {@code nodes.csv} that lies in an archive beside {@code edges.csv}
 */
record Source(Path file, Optional<Member> member, Optional<Member> nodeTable) {
  private static final int PROBE_BYTES = 1 << 22;
  private static final int MEMBERS_SHOWN = 8;
  private static final Pattern COMPANION =
      Pattern.compile(
          "(\\.|readme|licen[cs]e|meta\\.|ent\\.|rel\\.).*|.*\\.(html?|md|pdf|bib|png)");
  private static final Pattern NETWORK =
      Pattern.compile(
          "out\\..*|.*(edges|edgelist|links)\\.(csv|tsv|txt)"
              + "|.*\\.(gml|graphml|mtx|net|paj|sif|edges|edgelist|adjlist)(\\.gz)?");
  private static final Pattern NAMED_AS_ITS_DIRECTORY = Pattern.compile("(.*/)?([^/]+)/\\2\\.mtx");

  static Source of(Path file) throws IOException {
    Optional<List<Member>> members = Archive.members(file);
    if (members.isEmpty()) {
      return new Source(file, Optional.empty(), Optional.empty());
    }
    Member network = choose(members.get());
    String nodes = network.name().replaceFirst("edges\\.csv$", "nodes.csv");
    return new Source(
        file,
        Optional.of(network),
        members.get().stream().filter(m -> !m.equals(network) && m.name().equals(nodes)).findAny());
  }

  InputStream open() throws IOException {
    return Compression.unwrap(member.isEmpty() ? Files.newInputStream(file) : member.get().open());
  }

  /** The member's name as messages add it to the file's. */
  String suffix() {
    return member.map(m -> " (" + BadFileException.printable(m.name()) + ")").orElse("");
  }

  /** The ending of the name, such as {@code sif}. It counts only where the content cannot tell. */
  String ending() {
    String name = member.map(Member::name).orElse(file.toString()).toLowerCase(Locale.ROOT);
    String plain = name.replaceFirst("\\.(gz|bz2|xz)$", "");
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  /** The uncompressed size, estimated from how well the start of the file is compressed. */
  long bytes() throws IOException {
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
      throw new BadFileException("is a spreadsheet or other office document; save it as CSV");
    }
    List<Member> members = all.stream().filter(m -> !matches(COMPANION, m.baseName())).toList();
    members = prefer(members, m -> matches(NETWORK, m.baseName()));
    members = prefer(members, m -> matches(NAMED_AS_ITS_DIRECTORY, m.name()));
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
