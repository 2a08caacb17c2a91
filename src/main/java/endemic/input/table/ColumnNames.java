package endemic.input.table;

import endemic.input.options.EdgeColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the names in a table's header say of its columns. Only their letters and digits count. */
public final class ColumnNames {
  static final int MAX_COLUMNS = 200;
  private static final String INFECTOR =
      "infector|infectedby|inf|transmitter|infectionsource|sourceofinfection|(source|index|primary)case";

  /** Who passed an infection on. */
  public static final String OF_INFECTOR = "(" + INFECTOR + ")(id)?";

  private static final String TARGET = "target|tgt|trg|dst|dest|destination|sink";

  /** The names of an edge's first and of its second end. The first row that fits a header holds. */
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source|src", TARGET),
          List.of("from", "to"),
          List.of(
              INFECTOR + "|source|donor|parent",
              "infectee|infected|sus|recipient|secondarycase|child|offspring"),
          List.of("tail", "head"),
          List.of(
              "source|src|from|origin|orig|sender|ego|citing|bait|follower|caller|row",
              TARGET + "|to|receiver|recipient|alter|cited|prey|followee|callee|col|column"),
          List.of(INFECTOR, "case|patient|contact|person|individual"),
          List.of("source", "case|patient"),
          List.of("case|index", "contact"),
          List.of(INFECTOR, "id|name|node"));

  /** Ends whose names have the same of these endings go together before any others do. */
  private static final List<String> ENDINGS =
      List.of("", "id", "name", "(node|vertex)?(id|name|label|no)?");

  private static final List<String> PAIRED_WORDS =
      List.of(
          "source/target", "src/dst", "src/dest", "src/tgt", "from/to", "start/end", "origin/dest");
  private static final List<String> PAIRED_MARKS = List.of("12", "ab", "01", "ij", "uv", "xy");

  /** What a program calls a column that has no name. */
  static final String MADE_UP = "(v|x|col|column|var|field|unnamed)?\\d*";

  static final String TIME =
      "t|ts|at|day|hour|week|month|year|step|start|end|onset|terminus|.*(time|timestamp|(?<!candi)date)";

  /** A count, a duration or the like, which may serve as a weight. */
  static final String AMOUNT =
      "w|n|wt|.*(weight|(?<!ac)count(?![yr])|amount|strength|duration|frequency|score).*|value|freq|seconds|minutes|hours|contacts|flow|rating|sign|tie|edge|link|connected";

  /** Something that an edge has, and so no node. */
  static final String ATTRIBUTE =
      TIME
          + "|"
          + AMOUNT
          + "|"
          + "|unnamed0|index|(edge|row)?(id|no)|suid|key|label|(shared)?name|selected|.*(value|type|interaction)"
          + "|relation(ship)?|distance|length|cost|directed|layer|(age|sex|gender)[12abijuvxy]?";

  private static final String NODE =
      "(node|vertex|id|name|user|item|person|friend|contact|neighbou?r|gene|protein|actor|interactor"
          + "|movie|author|coauthor|paper|character|partner|member|group|host|species|individual"
          + "|participant|animal|predator|prey|first|second|left|right|start|end|label)(id|name)?";
  private static final String GROUP = "(h|hh|house(hold)?|family|class|group)(id)?.";

  private ColumnNames() {}

  /** The columns of such names as source and target, which nodes hardly ever have. */
  public static Optional<EdgeColumns> plainEnds(List<String> header) {
    List<String> names = normal(header);
    for (List<String> ends : ENDS) {
      for (String ending : ENDINGS) {
        int source = indexOf(names, "(" + ends.get(0) + ")" + ending);
        int target = indexOf(names, "(" + ends.get(1) + ")" + ending);
        if (source >= 0 && target >= 0) {
          return Optional.of(new EdgeColumns(source, target));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * As {@link #plainEnds}, or two names that differ in such a word, as user_from and user_to do.
   */
  static Optional<EdgeColumns> orderedEnds(List<String> header) {
    List<String> names = normal(header);
    return plainEnds(header)
        .or(
            () ->
                PAIRED_WORDS.stream()
                    .flatMap(words -> pairedByWord(names, words.split("/", 2)))
                    .findFirst());
  }

  private static Stream<EdgeColumns> pairedByWord(List<String> names, String[] words) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).contains(words[0]))
        .filter(i -> !names.get(i).matches("start|.*(time|date|year|day|valid|age|\\d).*"))
        .mapToObj(i -> new EdgeColumns(i, names.indexOf(names.get(i).replace(words[0], words[1]))))
        .filter(pair -> pair.target() >= 0);
  }

  /**
   * Every two columns whose names differ in a last mark alone, as gene1 and gene2 or i and j do.
   */
  static List<EdgeColumns> markedPairs(List<String> header) {
    List<String> names = normal(header);
    List<EdgeColumns> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (!name.matches(ATTRIBUTE)
          && name.matches("\\D+\\d?")
          && !(names.size() > 2 && areMadeUp(List.of(name.replace('x', 'y'))))) {
        for (String marks : PAIRED_MARKS) {
          int j = names.indexOf(name.substring(0, name.length() - 1) + marks.charAt(1));
          if (j >= 0 && name.endsWith(marks.substring(0, 1))) {
            pairs.add(new EdgeColumns(i, j));
          }
        }
      }
    }
    return pairs;
  }

  /**
   * The first of those pairs whose names are nouns for nodes, unless another names their groups.
   */
  static Optional<EdgeColumns> markedNodes(List<String> header) {
    List<String> names = normal(header);
    List<EdgeColumns> pairs = markedPairs(header);
    List<EdgeColumns> groups =
        pairs.stream().filter(pair -> names.get(pair.source()).matches(GROUP)).toList();
    return pairs.stream()
        .filter(pair -> names.get(pair.source()).matches("(.*" + NODE + ")?.(?<!^x)"))
        .findFirst()
        .filter(pair -> groups.stream().allMatch(pair::equals));
  }

  /** Two columns whose names go together, which shows that a row is a header. */
  static Optional<EdgeColumns> anyEnds(List<String> header) {
    return orderedEnds(header).or(() -> markedPairs(header).stream().findFirst());
  }

  /** Whether a program made the names up, as V1, V2 or 0, 1, so that they tell nothing. */
  static boolean areMadeUp(List<String> header) {
    return normal(header).stream().allMatch(name -> name.matches(MADE_UP));
  }

  /** Whether the first two names are common nouns for nodes, such as person and friend. */
  static boolean nameNodes(List<String> header) {
    return header.size() > 1
        && header.stream()
            .limit(2)
            .allMatch(
                title -> normal(title).matches(NODE + "[12ab]?") || title.matches("(?i).+[ _.]id"));
  }

  /** Whether the header starts as the node tables of Gephi and Netzschleuder do. */
  static boolean isOfNodeTable(List<String> header) {
    return String.join(",", normal(header)).matches("(id|index),(label|name|pos)(,.*)?");
  }

  /** The first name that matches a pattern, or -1. */
  public static int indexOf(List<String> names, String pattern) {
    Predicate<String> fits = Pattern.compile(pattern).asMatchPredicate();
    return names.stream().filter(fits).findFirst().map(names::indexOf).orElse(-1);
  }

  /** A title in lower case, with its letters and digits alone. */
  static String normal(String title) {
    return title
        .substring(0, Math.min(title.length(), MAX_COLUMNS))
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  static List<String> normal(List<String> header) {
    return header.stream().limit(MAX_COLUMNS).map(ColumnNames::normal).toList();
  }
}
