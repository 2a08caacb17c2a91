package endemic.input.decode;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Gathers the cells of a sheet, and gives them as CSV from the first column in use. Row n is line
 * n.
 */
final class Worksheet {
  /** A cell keeps 15 digits of a number. */
  private static final int EXACT_DIGITS = 15;

  private static final int SECONDS_PER_DAY = 86_400;
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

  private final Workbook book;
  private final NavigableMap<Integer, NavigableMap<Integer, String>> rows = new TreeMap<>();
  private int row;
  private int column;
  private long bytes;

  Worksheet(Workbook book) {
    this.book = book;
  }

  void visit(Element element) {
    if (element.name().equals("row")) {
      row = Integer.parseInt(element.get("r", Integer.toString(row + 1)));
      column = 0;
      for (Element cell : element.children("c")) {
        column++;
        moveTo(cell.get("r", ""));
        put(value(cell));
      }
    } else if (element.name().equals("mergeCell")) {
      merge(element.get("ref", ""));
    }
  }

  private void moveTo(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (parts.matches()) {
      column = parts.group(1).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1);
      row = Integer.parseInt(parts.group(2));
    }
  }

  private void put(String text) {
    if (!text.isEmpty()) {
      spend(text.length());
      rows.computeIfAbsent(row, number -> new TreeMap<>()).put(column, text);
    }
  }

  /** A merged cell holds its value for each row that it spans, and a number for each column too. */
  private void merge(String range) {
    moveTo(range.substring(range.indexOf(':') + 1));
    int lastRow = row;
    int lastColumn = column;
    moveTo(range.replaceFirst(":.*", ""));
    int first = column;
    String text = rows.getOrDefault(row, new TreeMap<>()).getOrDefault(first, "");
    int last = NumberUtils.isCreatable(text) ? lastColumn : first;
    for (int spanned : List.copyOf(rows.subMap(row, true, lastRow, true).keySet())) {
      row = spanned;
      for (column = first; column <= last; column++) {
        put(text);
      }
    }
  }

  /** A formula gives its stored value. */
  private String value(Element cell) {
    String text =
        cell.children("is").stream()
            .map(Workbook::richText)
            .findFirst()
            .or(() -> cell.textOf("v"))
            .orElse("");
    return switch (text.isEmpty() ? "" : cell.get("t", "n")) {
      case "s" -> book.string(Integer.parseInt(text));
      case "b" -> Boolean.toString(text.matches("1|true"));
      case "n" ->
          number(new BigDecimal(text).stripTrailingZeros(), Integer.parseInt(cell.get("s", "0")));
      default -> text;
    };
  }

  /** A date is spelt as one, and a number that has lost digits keeps its exponent. */
  private String number(BigDecimal number, int style) {
    long seconds = Math.round(number.doubleValue() * SECONDS_PER_DAY);
    Optional<LocalDate> dayZero = book.dayZero(style).filter(day -> seconds >= 0 && seconds < 1e12);
    if (dayZero.isPresent()) {
      LocalDateTime date = dayZero.get().atStartOfDay().plusSeconds(seconds);
      return date.toString().replaceFirst("T00:00$", "");
    }
    boolean exact =
        (long) number.precision() - number.scale() <= EXACT_DIGITS
            && number.scale() <= 2 * EXACT_DIGITS;
    return exact
        ? number.toPlainString()
        : String.format(Locale.ROOT, "%.5E", number.doubleValue());
  }

  /** Empty for a sheet without cells. */
  Optional<String> csv() {
    int first = rows.values().stream().mapToInt(NavigableMap::firstKey).min().orElse(0);
    int last = rows.values().stream().mapToInt(NavigableMap::lastKey).max().orElse(0);
    spend(rows.isEmpty() ? 0 : rows.size() * (last - first + 1L) + rows.lastKey());
    StringBuilder csv = new StringBuilder();
    int line = 1;
    for (Map.Entry<Integer, NavigableMap<Integer, String>> cells : rows.entrySet()) {
      csv.append("\n".repeat(Math.max(0, cells.getKey() - line)));
      for (int c = first; c <= last; c++) {
        String text = cells.getValue().getOrDefault(c, "").replaceAll("\\R", " ");
        csv.append(
            text.matches("[\\p{L}\\p{N}_.-]*+") ? text : '"' + text.replace("\"", "\"\"") + '"');
        csv.append(c < last ? ',' : '\n');
      }
      line = cells.getKey() + 1;
    }
    return Optional.of(csv.toString()).filter(text -> !text.isEmpty());
  }

  private void spend(long count) {
    bytes += count;
    Workbook.checkSize((double) bytes);
  }
}
