package endemic.input.table;

import endemic.input.options.EdgeColumns;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the names in a table's header say of its columns. */
public final class ColumnNames {
  private static final int MAX_COLUMNS = 200;
  private static final List<String> SOURCES =
      words("source src from origin sender ego head parent citing bait follower caller row");
  private static final List<String> TARGETS =
      words(
          "target dst dest tgt trg to destination sink receiver recipient alter tail child cited"
              + " prey followee callee col column");
  private static final List<String> PAIRED_WORDS =
      words("source/target src/dst src/dest src/tgt from/to start/end origin/dest i/j u/v");
  private static final List<String> PAIRED_MARKS = words("1/2 a/b 0/1 i/j u/v x/y");
  private static final Pattern OF_TIME = Pattern.compile(".*(time|date|year|valid|\\d).*");
  private static final Pattern MEANINGLESS = Pattern.compile("v|x|col|column|var|field|unnamed");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "|#|unnamed0|index|(edge|row)?(id|no)|suid|key|label|(shared)?name|t|w|day|year|selected"
              + "|.*(time|timestamp|date|weight|value|count|score|type|interaction|rating)"
              + "|relation(ship)?|sign|duration|distance|length|cost|directed|layer");
  private static final Pattern NODE =
      Pattern.compile(
          "(node|vertex|id|name|user|item|person|friend|contact|neighbou?r|gene|protein|actor"
              + "|movie|author|coauthor|paper|character|partner|member|group|host|species"
              + "|predator|prey|first|second|left|right|start|end|label)(id|name)?[12ab]?");

  private ColumnNames() {}

  /** The columns of such names as source and target, which nodes hardly ever have. */
  public static Optional<EdgeColumns> plainEnds(List<String> header) {
    List<String> names = normal(header);
    OptionalInt source = SOURCES.stream().mapToInt(names::indexOf).filter(i -> i >= 0).findFirst();
    OptionalInt target = TARGETS.stream().mapToInt(names::indexOf).filter(i -> i >= 0).findFirst();
    return source.isPresent() && target.isPresent()
        ? Optional.of(new EdgeColumns(source.getAsInt(), target.getAsInt()))
        : Optional.empty();
  }

  /** As {@link #plainEnds}, or a pair such as FromNodeId and ToNodeId, or gene1 and gene2. */
  public static Optional<EdgeColumns> ends(List<String> header) {
    List<String> names = normal(header);
    return plainEnds(header).or(() -> pairedByWord(names)).or(() -> pairedByMark(names, header));
  }

  /** The columns whose names are not those of an edge's attributes, such as time and weight. */
  static List<Integer> candidates(List<String> header) {
    List<String> names = normal(header);
    return IntStream.range(0, names.size())
        .filter(i -> !ATTRIBUTE.matcher(names.get(i)).matches())
        .boxed()
        .toList();
  }

  /** Whether the first two names are common nouns for nodes, such as person and friend. */
  static boolean nameNodes(List<String> header) {
    return normal(header).stream().limit(2).filter(NODE.asMatchPredicate()).count() == 2;
  }

  /** Whether the header starts as the node tables of Gephi and Netzschleuder do. */
  static boolean isOfNodeTable(List<String> header) {
    return String.join(",", normal(header)).matches("(id|index),(label|name|pos)(,.*)?");
  }

  /** The column of a node table that holds the ids. */
  public static OptionalInt idColumn(List<String> header) {
    List<String> names = normal(header);
    return Stream.of("index", "id").mapToInt(names::indexOf).filter(i -> i >= 0).findFirst();
  }

  private static Optional<EdgeColumns> pairedByWord(List<String> names) {
    for (String pair : PAIRED_WORDS) {
      String first = pair.substring(0, pair.indexOf('/'));
      String second = pair.substring(pair.indexOf('/') + 1);
      for (int i = 0; i < names.size(); i++) {
        String name = names.get(i);
        boolean plausible = first.length() > 1 ? !name.equals("start") : name.equals(first);
        int j = name.contains(first) ? names.indexOf(name.replace(first, second)) : -1;
        if (j >= 0 && plausible && !OF_TIME.matcher(name).matches()) {
          return Optional.of(new EdgeColumns(i, j));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Unless they are nouns for nodes, such names count in the first columns only: not age1, age2.
   */
  private static Optional<EdgeColumns> pairedByMark(List<String> names, List<String> header) {
    List<Integer> candidates = candidates(header);
    for (int i : candidates) {
      String name = names.get(i);
      String stem = name.substring(0, name.length() - 1);
      boolean plausible =
          (i == candidates.get(0) || NODE.matcher(stem).matches())
              && (stem + name).matches("\\D+\\d?")
              && !(names.size() > 2 && MEANINGLESS.matcher(stem).matches());
      for (String marks : PAIRED_MARKS) {
        int j =
            name.charAt(stem.length()) == marks.charAt(0)
                ? names.indexOf(stem + marks.charAt(2))
                : -1;
        if (j >= 0 && plausible) {
          return Optional.of(new EdgeColumns(i, j));
        }
      }
    }
    return Optional.empty();
  }

  /** The names in lower case, with their letters and digits alone. */
  public static List<String> normal(List<String> header) {
    return header.stream()
        .limit(MAX_COLUMNS)
        .map(name -> name.substring(0, Math.min(name.length(), MAX_COLUMNS)))
        .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""))
        .toList();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
