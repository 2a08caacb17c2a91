package endemic.input.table;

import static endemic.input.problem.BadFileException.show;

import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.collect.WeightReader;
import endemic.input.options.EdgeColumns;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Remedy;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the rows of an edge list have their weights.
 *
 * @param column -1 if they have none
 */
public record WeightColumn(int column, Kind kind) {
  /** How the column is known to hold weights. */
  public enum Kind {
    /** The file or the user calls them weights. */
    DECLARED,
    /** They stand in the attributes that networkx writes. */
    IN_DICTIONARY,
    GUESSED
  }

  private static final WeightColumn NONE = new WeightColumn(-1, Kind.DECLARED);
  private static final int COLUMNS_SEEN = 20;
  private static final int MOST_OFFERS = 4;
  private static final Pattern ATTRIBUTE =
      Pattern.compile("['\"]([^'\"]++)['\"]: *+(?:np\\.\\w++\\()?['\"]?([^,'\")}]*+)");

  public static WeightColumn of(TableLayout layout, EdgeColumns ends, EdgeCollector network) {
    WeightColumn guess = guess(layout, ends);
    if (!network.options().usesWeights()) {
      return guess;
    }
    Optional<String> choice = network.weightReader().choice();
    if (choice.isPresent()) {
      return chosen(choice.get(), layout, ends);
    }
    if (layout.preamble().isKonect()) {
      return new WeightColumn(2, Kind.DECLARED);
    }
    requireClear(guess, layout, ends);
    return guess;
  }

  private static WeightColumn guess(TableLayout layout, EdgeColumns ends) {
    RowSample data = layout.data();
    List<String> names = layout.names();
    List<Integer> named = ColumnRoles.namedWeights(names, ends);
    if (!named.isEmpty()) {
      return new WeightColumn(named.get(0), Kind.DECLARED);
    }
    int next = Collections.max(ends.all()) + 1;
    if (holdsDictionaries(data, next)) {
      return new WeightColumn(next, Kind.IN_DICTIONARY);
    }
    // One column of numbers after the nodes is mostly a weight, whatever its name or language.
    boolean likely = (names.isEmpty() || names.size() == next + 1) && data.isNumeric(next);
    return likely && !isId(names, next) && !ColumnRoles.isTime(data, names, next)
        ? new WeightColumn(next, Kind.GUESSED)
        : NONE;
  }

  private static boolean holdsDictionaries(RowSample data, int column) {
    return data.column(column).anyMatch(cell -> cell.startsWith("{"));
  }

  private static boolean isId(List<String> names, int column) {
    return names.size() > column
        && names.get(column).matches("(?i)(.*[ _])?(id|key|label|type|layer)");
  }

  /** The column that {@code network.weight} gives by its number or name, or -1. */
  public static int find(String choice, List<String> names) {
    long number = LabelIndex.plainNumber(choice);
    if (number >= 0) {
      return (int) Math.min(number, Integer.MAX_VALUE) - 1;
    }
    String name = CellValues.composed(choice);
    return IntStream.concat(IntStream.of(names.indexOf(name)), IntStream.range(0, names.size()))
        .filter(column -> column >= 0 && names.get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  private static WeightColumn chosen(String choice, TableLayout layout, EdgeColumns ends) {
    int column = find(choice, layout.names());
    int next = Collections.max(ends.all()) + 1;
    if (column < 0 && holdsDictionaries(layout.data(), next)) {
      return new WeightColumn(next, Kind.IN_DICTIONARY);
    }
    if (column >= 0 && !ends.all().contains(column)) {
      return new WeightColumn(column, Kind.DECLARED);
    }
    String header =
        layout.names().stream()
            .limit(COLUMNS_SEEN)
            .map(BadFileException::show)
            .collect(Collectors.joining(", "));
    throw new BadFileException(
        BadFileException.NO_LINE,
        column >= 0
            ? "has its nodes in column %d, which network.weight names; correct that or network.columns"
                .formatted(column + 1)
            : "has no column %s (%s); correct network.weight"
                .formatted(show(choice), header.isEmpty() ? "it has no header" : header));
  }

  /** Refuses to choose among several named weights, or to pass over numbers that may be weights. */
  private static void requireClear(WeightColumn guess, TableLayout layout, EdgeColumns ends) {
    List<String> names = layout.names();
    List<Integer> rivals =
        guess.column >= 0
            ? ColumnRoles.namedWeights(names, ends)
            : IntStream.range(0, Math.min(COLUMNS_SEEN, layout.data().maxWidth()))
                .filter(c -> !ends.all().contains(c) && mayBeWeights(layout, ends, c))
                .boxed()
                .toList();
    if (rivals.size() <= (guess.column >= 0 ? 1 : 0)) {
      return;
    }
    Stream<Remedy> offers =
        rivals.stream()
            .limit(MOST_OFFERS)
            .map(
                c ->
                    Remedy.weight(
                        c, "if " + (c < names.size() ? show(names.get(c)) : "that") + " is one"));
    throw new BadFileException(
        BadFileException.NO_LINE,
        "does not show which column holds the weight",
        Stream.concat(offers, Stream.of(Remedy.countRows())).toList(),
        "call that column weight, in a header");
  }

  /** A nameless column before the nodes holds times or the numbers of rows. */
  private static boolean mayBeWeights(TableLayout layout, EdgeColumns ends, int column) {
    List<String> names = layout.names();
    boolean nameless = column >= names.size() || names.get(column).isEmpty();
    return layout.data().isNumeric(column)
        && !(nameless && column < Collections.min(ends.all()))
        && !isId(names, column)
        && !ColumnRoles.isClockTime(layout.data(), names, column);
  }

  /** The weight in a dictionary such as {@code {'weight': 4}}, or NaN. */
  public static double ofAttributes(String dictionary, WeightReader reader) {
    Map<String, String> attributes = new HashMap<>();
    for (Matcher pair = ATTRIBUTE.matcher(dictionary); pair.find(); ) {
      attributes.putIfAbsent(pair.group(1), pair.group(2).strip());
    }
    return reader.of(attributes);
  }

  /** The weight of a row, or NaN. */
  public double of(Row row, WeightReader reader) {
    if (column < 0 || row.isEmpty(column)) {
      return Double.NaN;
    }
    return kind == Kind.IN_DICTIONARY
        ? ofAttributes(row.text(column), reader)
        : reader.of(row, column);
  }
}
