package endemic.graph.io.table;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the rows of an edge list have their weights.
 *
 * @param column -1 if they have none
 * @param declared whether the file calls them weights
 * @param inDictionary whether they stand in the attributes that networkx writes
 */
public record WeightColumn(int column, boolean declared, boolean inDictionary) {
  private static final WeightColumn NONE = new WeightColumn(-1, true, false);
  private static final Pattern ATTRIBUTE =
      Pattern.compile("['\"](?:weight|value)['\"]: *+(?:np\\.\\w++\\()?([-+.\\deE]++)");

  public static WeightColumn of(TableLayout layout, EdgeColumns ends) {
    RowSample data = layout.data();
    List<String> names = layout.names();
    OptionalInt named = ColumnRoles.namedWeight(names, ends);
    if (named.isPresent()) {
      return new WeightColumn(named.getAsInt(), true, false);
    }
    int next = Collections.max(ends.all()) + 1;
    if (data.column(next).anyMatch(cell -> cell.startsWith("{"))) {
      return new WeightColumn(next, true, true);
    }
    // One column of numbers after the nodes is mostly a weight, whatever its name or language.
    boolean likely = (names.isEmpty() || names.size() == next + 1) && data.isNumeric(next);
    boolean isId =
        names.size() > next && names.get(next).matches("(?i)(.*[ _])?(id|key|label|type|layer)");
    return likely && !isId && !ColumnRoles.isTime(data, names, next)
        ? new WeightColumn(next, false, false)
        : NONE;
  }

  /** The weight in a dictionary such as {@code {'weight': 4}}, or NaN. */
  public static double ofAttributes(String dictionary) {
    Matcher weight = ATTRIBUTE.matcher(dictionary);
    return weight.find() ? CellValues.weight(weight.group(1)) : Double.NaN;
  }

  /** The weight of a row, or NaN. */
  public double of(Row row) {
    if (column < 0 || row.isEmpty(column)) {
      return Double.NaN;
    }
    return inDictionary ? ofAttributes(row.text(column)) : CellValues.weight(row, column);
  }
}
