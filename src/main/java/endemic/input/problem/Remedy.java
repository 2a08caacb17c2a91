package endemic.input.problem;

import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A setting that may mend the reading of a file.
 *
 * @param setting as the user writes it
 * @param condition when it is the right one, such as "if 0 means no contact"
 */
public record Remedy(String setting, String condition, UnaryOperator<ReadOptions> change) {
  private static <T> Remedy of(Option<T> option, T value, String condition) {
    return spelt(value, option, value, condition);
  }

  private static <T> Remedy spelt(Object shown, Option<T> option, T value, String condition) {
    return new Remedy(
        option.key() + " = " + shown, condition, options -> options.with(option, value));
  }

  public static Remedy format(NetworkFormat format, String condition) {
    String word = format.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return spelt(word, Option.FORMAT, format, condition);
  }

  public static Remedy columns(EdgeColumns columns, String condition) {
    List<Integer> fromOne = columns.all().stream().map(column -> column + 1).toList();
    return spelt(fromOne, Option.COLUMNS, columns, condition);
  }

  public static Remedy header(boolean header) {
    return of(Option.HEADER, header, header ? "to skip that line" : "to read it as an edge");
  }

  public static Remedy sheet(String name) {
    return spelt(quoted(name), Option.SHEET, name, "to read that sheet");
  }

  /** Adds markers to those that the user has named. */
  public static Remedy missing(List<String> markers, ReadOptions options) {
    List<String> all =
        Stream.concat(options.get(Option.MISSING).orElse(List.of()).stream(), markers.stream())
            .distinct()
            .toList();
    List<String> shown = all.stream().map(Remedy::quoted).toList();
    return spelt(shown, Option.MISSING, all, "if that means no contact");
  }

  public static Remedy nothingMissing() {
    return spelt("none", Option.MISSING, List.of(), "if that is a node like any other");
  }

  public static Remedy skipIncompleteRows() {
    return of(Option.SKIP_INCOMPLETE_ROWS, true, "if such a row holds no contact");
  }

  public static Remedy skipZeroWeights(boolean skip) {
    String condition = skip ? "if 0 means no contact" : "if they are edges all the same";
    return of(Option.SKIP_ZERO_WEIGHTS, skip, condition);
  }

  public static Remedy mergeSimilarLabels(boolean merge) {
    return of(
        Option.MERGE_SIMILAR_LABELS, merge, merge ? "if they are one node" : "if they are not");
  }

  public static Remedy twoMode(boolean twoMode) {
    String condition =
        twoMode ? "if the two ends are nodes of different kinds" : "if equal ids are one node";
    return of(Option.TWO_MODE, twoMode, condition);
  }

  public static Remedy weighted(String condition) {
    return of(Option.WEIGHTED, true, condition);
  }

  /** {@code column} counts from 0. */
  public static Remedy weight(int column, String condition) {
    return of(Option.WEIGHT, Integer.toString(column + 1), condition);
  }

  public static Remedy countRows() {
    return of(Option.WEIGHT, ReadOptions.NO_WEIGHT, "to count the rows of each pair");
  }

  public static Remedy directed() {
    return of(Option.DIRECTED, true, "to keep directions");
  }

  /** This remedy together with one for the next fault. */
  Remedy and(Remedy next) {
    return new Remedy(
        setting + " and " + next.setting, condition, change.andThen(next.change)::apply);
  }

  private static String quoted(String text) {
    return '"' + BadFileException.printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
