package endemic.input.cells;

import endemic.input.decode.TextStart;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What stands between the cells of a table. */
public enum Separator {
  TAB('\t', "tabs"),
  SEMICOLON(';', "semicolons"),
  COMMA(',', "commas"),
  BAR('|', "bars"),
  /** Any run of spaces and tabs. */
  SPACE(' ', "spaces"),
  /** As in {@code 1: 2 3} and {@code 1: [2, 3]}. */
  COLON(':', "a colon and spaces or commas");

  private static final int LINES_SEEN = 1_000;
  private static final int CHARS_SEEN = 1_000;
  private static final List<Separator> DELIMITERS = List.of(TAB, SEMICOLON, COMMA, BAR);
  private static final Pattern COMMENT = Pattern.compile("[#%](?!\\w+[\t;,])");
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;,|])");
  private static final String NUMBER = "\"?-?\\d++(?:\\.\\d*+)?(?:[eE][-+]?\\d++)?\"?";
  private static final Pattern TWO_NUMBERS =
      Pattern.compile(
          NUMBER + "(?: *+([\t;,|]) *+" + NUMBER + " *+(?:\\1|$)|\\s++" + NUMBER + "(?:\\s|$))");
  private static final Pattern NODE_AND_COLON = Pattern.compile("[^\\s,;:]++ ?:(\\s[^:]*+)?");
  private static final Pattern NODE_AND_LIST =
      Pattern.compile("[^\\s,;:\\[]++[\\s,]++\\[[^\\[\\]:]*+]");
  private static final Pattern BARS_IN_LABELS = Pattern.compile("\\w++\\|\\S++ \\w++\\|\\S");

  /** Quoted text, tuples, networkx's attributes, and a weight with a decimal comma. */
  private static final Pattern WITHIN_A_CELL =
      Pattern.compile("\"[^\"]*+\"|\\([^()\t]*+\\)|\\{.*}$|(?<=^\\S{1,99} \\S{1,99} )\\d+,\\d+$");

  private final char symbol;
  private final String plural;

  Separator(char symbol, String plural) {
    this.symbol = symbol;
    this.plural = plural;
  }

  public char symbol() {
    return symbol;
  }

  public String plural() {
    return plural;
  }

  /** Whether each symbol ends a cell, so that cells may be empty or hold spaces. */
  public boolean delimits() {
    return this != SPACE && this != COLON;
  }

  boolean endsCellAt(char c) {
    return c == symbol && delimits();
  }

  public static Separator detect(TextStart head) {
    List<String> lines =
        head.text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).lookingAt())
            .limit(LINES_SEEN)
            .map(line -> line.substring(0, Math.min(line.length(), CHARS_SEEN)))
            .toList();
    Matcher declared = DECLARED.matcher(head.text());
    if (declared.lookingAt()) {
      return of(declared.group(1));
    }
    if (most(lines, line -> NODE_AND_COLON.matcher(line).matches())) {
      return COLON;
    }
    return betweenNumbers(lines).orElseGet(() -> betweenWords(lines));
  }

  /** Whether lines are a node and a list without quotes around it, as in {@code 1 [2, 3]}. */
  public static boolean hasBareLists(TextStart head) {
    List<String> lines = head.contentLines().limit(LINES_SEEN).toList();
    return most(lines, NODE_AND_LIST.asMatchPredicate())
        && lines.stream().anyMatch(line -> line.matches(".*\\[[^\\[]*, .*"));
  }

  /** Where lines start with two numbers, the separator is what stands between them. */
  private static Optional<Separator> betweenNumbers(List<String> lines) {
    int[] votes = new int[values().length];
    List<Separator> all = List.of(values());
    for (String line : lines) {
      Matcher numbers = TWO_NUMBERS.matcher(line);
      if (numbers.lookingAt()) {
        votes[all.indexOf(numbers.group(1) == null ? SPACE : of(numbers.group(1)))]++;
      }
    }
    // Spaces and tabs often mix between plain numbers; only further cells need tabs told apart.
    boolean wide = most(lines, line -> line.indexOf('\t') < line.lastIndexOf('\t'));
    return all.stream()
        .max(Comparator.comparingInt(separator -> votes[all.indexOf(separator)]))
        .filter(best -> 2 * IntStream.of(votes).sum() > lines.size())
        .map(best -> best == TAB && (!wide || votes[all.indexOf(SPACE)] > 0) ? SPACE : best);
  }

  /** The delimiter that most lines have, if they have it as often as spaces alone. */
  private static Separator betweenWords(List<String> lines) {
    List<String> bare = lines.stream().map(l -> WITHIN_A_CELL.matcher(l).replaceAll("x")).toList();
    Separator best = Collections.max(DELIMITERS, Comparator.comparingLong(s -> s.linesIn(bare)));
    long spacedOnly =
        bare.stream().filter(line -> line.contains(" ") && line.indexOf(best.symbol) < 0).count();
    boolean inLabels = best == BAR && most(bare, line -> BARS_IN_LABELS.matcher(line).lookingAt());
    return best.linesIn(bare) >= Math.max(1, spacedOnly) && !inLabels ? best : SPACE;
  }

  private long linesIn(List<String> lines) {
    return lines.stream().filter(line -> line.indexOf(symbol) >= 0).count();
  }

  private static boolean most(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() > lines.size();
  }

  private static Separator of(String symbol) {
    return DELIMITERS.stream().filter(s -> s.symbol == symbol.charAt(0)).findAny().orElseThrow();
  }
}
