package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.collect.EdgeValues;
import endemic.input.collect.LabelIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The further cells of an edge list's current row, by the name or the number of their column. Any
 * other name is sought in the dictionary with which networkx ends a row.
 */
public final class RowValues implements EdgeValues {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("['\"]([^'\"]++)['\"]: *+(?:np\\.\\w++\\()?['\"]?([^,'\")}]*+)");

  private final Row row;
  private final boolean hasDictionaries;
  private final Function<String, Integer> finder;
  private final Map<String, Integer> columns = new HashMap<>();

  public RowValues(Row row, TableLayout layout) {
    this.row = row;
    this.finder = name -> find(name, layout.names());
    this.hasDictionaries = layout.column(layout.data().maxWidth() - 1).holdsDictionaries();
  }

  /** The column that the user gives by its name or by its number from 1, or -1. */
  static int find(String choice, List<String> names) {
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

  @Override
  public @Nullable String get(String name) {
    int column = columns.computeIfAbsent(name, finder);
    if (column >= 0) {
      return row.text(column);
    }
    return hasDictionaries ? ofDictionary(row.text(row.width() - 1)).get(name) : null;
  }

  /** The values in a text such as {@code {'weight': 4}}. */
  public static EdgeValues ofDictionary(String dictionary) {
    Map<String, String> attributes = new HashMap<>();
    for (Matcher pair = ATTRIBUTE.matcher(dictionary); pair.find(); ) {
      attributes.putIfAbsent(pair.group(1), pair.group(2).strip());
    }
    return EdgeValues.of(attributes);
  }
}
