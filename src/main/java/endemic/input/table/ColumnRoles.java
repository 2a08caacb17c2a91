package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.options.EdgeColumns;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the columns of times, weights and further nodes in an edge list. */
public final class ColumnRoles {
  private static final int ENOUGH_ROWS = 10;
  private static final Pattern TIME =
      Pattern.compile("t|ts|day|hour|week|month|year|step|start|end|onset|.*(time|timestamp|date)");
  private static final Pattern CLOCK =
      Pattern.compile(
          "1\\d{9}(\\d{3})?(\\.\\d++)?|[89]\\d{8}|\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?:\\d\\d.*|\\d\\d?[/.]\\d\\d?[/.]\\d{4}.*");
  private static final Pattern WEIGHT =
      Pattern.compile(
          "w|n|wt|.*(weight|count|strength|duration|frequency|score).*|value|freq|seconds|minutes|contacts|flow|rating|sign|tie|edge|link|connected");
  private static final Pattern NODE =
      Pattern.compile(
          ".*(interactor|protein|gene|symbol|node|vertex|person|user|individual|participant|animal|friend|contact|partner|neighbou?r|alter).*");

  private ColumnRoles() {}

  /** Whether a column is named as a time, or holds dates or Unix times. */
  public static boolean isClockTime(RowSample data, List<String> names, int column) {
    return TIME.matcher(name(names, column)).matches()
        || (data.column(column).findAny().isPresent()
            && data.column(column).allMatch(CLOCK.asMatchPredicate()));
  }

  /** As {@link #isClockTime}, or a long column of rising whole numbers. */
  public static boolean isTime(RowSample data, List<String> names, int column) {
    double[] values = data.column(column).mapToDouble(CellValues::weight).toArray();
    return isClockTime(data, names, column)
        || (values.length >= ENOUGH_ROWS
            && data.column(column).allMatch(CellValues::isWhole)
            && 4 * data.values(column).size() > Math.min(data.size(), 10 * ENOUGH_ROWS)
            && IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i]));
  }

  /** The columns whose names are those of weights; one called just that stands alone. */
  static List<Integer> namedWeights(List<String> header, EdgeColumns ends) {
    List<String> names = ColumnNames.normal(header);
    List<Integer> all =
        IntStream.range(0, names.size())
            .filter(i -> !ends.all().contains(i) && WEIGHT.matcher(names.get(i)).matches())
            .boxed()
            .toList();
    int plain = names.indexOf("weight");
    return all.contains(plain) ? List.of(plain) : all;
  }

  /** Whether the header names a column of nodes beside the ends, as in id, friend1, friend2. */
  public static boolean isNodeBeside(List<String> names, int column, EdgeColumns ends) {
    String stem = stem(name(names, column));
    boolean numberedEnds =
        stem(name(names, ends.source())).equals(stem(name(names, ends.target())));
    return !stem.isEmpty()
        && (stem.equals(stem(name(names, ends.target())))
            || (numberedEnds && column == 0 && stem.matches("ego|id|name|node|person|respondent")));
  }

  /**
   * Two columns of nodes that stand behind others, as Interactor A and B do in BioGRID. Their names
   * may be in a comment. Of several such pairs, the one that tells most nodes apart is taken.
   */
  public static Optional<EdgeColumns> namedPair(RowSample data, List<String> header) {
    List<String> names = ColumnNames.normal(header.isEmpty() ? lastComment(data) : header);
    if (ColumnNames.ends(header).isPresent() || data.overlap(0, 1) > 0) {
      return Optional.empty();
    }
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).matches(".*[a1]") && NODE.matcher(names.get(i)).matches())
        .mapToObj(i -> new EdgeColumns(i, names.indexOf(partner(names.get(i)))))
        .filter(pair -> pair.target() >= 0 && data.overlap(pair.source(), pair.target()) > 0)
        .max(Comparator.comparingInt(pair -> data.values(pair.source(), pair.target()).size()));
  }

  private static List<String> lastComment(RowSample data) {
    List<String> comments = data.comments();
    return comments.isEmpty() ? List.of() : data.split(comments.get(comments.size() - 1));
  }

  private static String partner(String name) {
    return name.substring(0, name.length() - 1) + (name.endsWith("a") ? "b" : "2");
  }

  private static String name(List<String> header, int column) {
    List<String> names = ColumnNames.normal(header);
    return column < names.size() ? names.get(column) : "";
  }

  private static String stem(String name) {
    return name.replaceFirst("\\d++$", "");
  }
}
