package endemic.input.cells;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one line, as ranges of its buffer, without padding and quotes. FastCSV cannot do
 * this job: it takes a quote that is never closed for one cell up to the end of the file, and knows
 * no runs of blanks and no tuples such as (0, 1).
 */
public final class Row {
  private static final int MAX_DIGITS = 18;

  /** How far the mate of an apostrophe or a bracket is sought, since either may stand alone. */
  private static final int MATE_DISTANCE = 200;

  private final Separator separator;
  private final IntArrayList bounds = new IntArrayList();
  private final BitSet quoted = new BitSet();
  private char[] chars = new char[0];
  private int end;
  private int width;

  public Row(Separator separator) {
    this.separator = separator;
  }

  /** The number of cells, up to the last that is not empty. */
  public int width() {
    return width;
  }

  /** The number of cells, the empty ones at the end included. */
  public int fullWidth() {
    return bounds.size() / 2;
  }

  public boolean isQuoted(int cell) {
    return quoted.get(cell);
  }

  public boolean isEmpty(int cell) {
    return cell >= width || from(cell) == to(cell);
  }

  public String text(int cell) {
    if (isEmpty(cell)) {
      return "";
    }
    String text = new String(chars, from(cell), to(cell) - from(cell));
    return isQuoted(cell) ? text.replace("\"\"", "\"").replace("\\\"", "\"") : text;
  }

  public List<String> texts() {
    return IntStream.range(0, width).mapToObj(this::text).toList();
  }

  /** The value of a cell of plain digits without leading zeros, and else -1. */
  public long plainNumber(int cell) {
    return isEmpty(cell) ? -1 : plainNumber(chars, from(cell), to(cell));
  }

  public static long plainNumber(char[] chars, int from, int to) {
    if (to == from || to - from > MAX_DIGITS || (chars[from] == '0' && to - from > 1)) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      if (chars[i] < '0' || chars[i] > '9') {
        return -1;
      }
      value = 10 * value + (chars[i] - '0');
    }
    return value;
  }

  /** Splits a line, and returns false if it ends within quotes. */
  public boolean split(char[] line, int from, int to) {
    chars = line;
    end = separator.delimits() ? to : trimmed(from, to);
    width = 0;
    bounds.clear();
    quoted.clear();
    int i = from;
    while (i >= 0 && i <= end) {
      i = separator.delimits() ? delimitedCell(skipPadding(i)) : spacedCell(skipPadding(i));
    }
    return i >= 0;
  }

  /** Takes a cell as RFC 4180 has it, and returns where the next one starts. */
  private int delimitedCell(int from) {
    if (from < end && (chars[from] == '"' || chars[from] == '\'')) {
      int close = closingQuote(from);
      int next = close < 0 ? end : skipPadding(close + 1);
      if (close >= 0 && (next == end || chars[next] == separator.symbol())) {
        addQuoted(from, close);
        return next + 1;
      }
      if (chars[from] == '"' && (close < 0 || spansLines(from, close))) {
        return -1;
      }
    }
    int to = separator == Separator.COMMA ? tupleEnd(from) : from;
    while (to < end && chars[to] != separator.symbol()) {
      to++;
    }
    add(from, to);
    return to + 1;
  }

  /** Takes a cell up to the next space, and returns where the next one may start. */
  private int spacedCell(int from) {
    if (from == end || startsComment(from)) {
      return end + 1;
    }
    char first = chars[from];
    int to = from + 1;
    if (first == '"' || first == '\'') {
      int close = spacedClosingQuote(from, first == '"' ? end : from + MATE_DISTANCE);
      if (close >= 0) {
        addQuoted(from, close);
        return close + 1;
      } else if (first == '"') {
        return -1;
      }
    } else if (first == '(') {
      to = tupleEnd(from);
    } else if (first == '{' && width > 0 && chars[end - 1] == '}') {
      // networkx ends a row with a dictionary of attributes.
      to = end;
    }
    while (to < end && !isPadding(chars[to])) {
      to++;
    }
    add(from, to);
    return to;
  }

  /** Where a node such as networkx's (0, 1) closes, and for any other cell its start. */
  private int tupleEnd(int from) {
    int last = from < end && chars[from] == '(' ? Math.min(end, from + MATE_DISTANCE) : from;
    for (int i = from; i < last; i++) {
      if (chars[i] == ')') {
        return i;
      }
    }
    return from;
  }

  private boolean startsComment(int i) {
    return chars[i] == '#' && (width >= 2 || i + 1 == end || isPadding(chars[i + 1]));
  }

  /** The first quote after {@code open} that is not doubled, or -1. */
  private int closingQuote(int open) {
    char quote = chars[open];
    int last = quote == '"' ? end : Math.min(end, open + MATE_DISTANCE);
    for (int i = open + 1; i < last; i++) {
      if (chars[i] == quote) {
        if (i + 1 == end || chars[i + 1] != quote) {
          return i;
        }
        i++;
      }
    }
    return -1;
  }

  /** The first quote after {@code open} that ends a word and is not escaped, or -1. */
  private int spacedClosingQuote(int open, int before) {
    for (int i = open + 1; i < Math.min(end, before); i++) {
      if (chars[i] == chars[open]
          && (i + 1 == end || (isPadding(chars[i + 1]) && chars[i - 1] != '\\'))) {
        return i;
      }
    }
    return -1;
  }

  private boolean spansLines(int from, int to) {
    return IntStream.range(from, to).anyMatch(i -> chars[i] == '\n' || chars[i] == '\r');
  }

  private void addQuoted(int open, int close) {
    quoted.set(fullWidth());
    int from = open + 1;
    while (from < close && isBlank(chars[from])) {
      from++;
    }
    add(from, close);
  }

  private void add(int from, int to) {
    bounds.add(from);
    bounds.add(trimmed(from, to));
    if (to(fullWidth() - 1) > from) {
      width = fullWidth();
    }
  }

  private int trimmed(int from, int to) {
    int i = to;
    while (i > from && isBlank(chars[i - 1])) {
      i--;
    }
    return i;
  }

  private int skipPadding(int from) {
    int i = from;
    while (i < end && isPadding(chars[i])) {
      i++;
    }
    return i;
  }

  private boolean isPadding(char c) {
    if (separator == Separator.COLON) {
      return isBlank(c) || ":,[]".indexOf(c) >= 0;
    }
    // A no-break space pads delimited cells, but between spaces it joins the words of a label.
    return isBlank(c) && (separator.delimits() ? c != separator.symbol() : c != '\u00A0');
  }

  /** Also the end mark of DOS, and the byte-order marks within files that were joined. */
  static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || c == '\t' || c == '\f' || c == '\032'
        : c == '\u00A0' || c == '\uFEFF';
  }

  private int from(int cell) {
    return bounds.getInt(2 * cell);
  }

  private int to(int cell) {
    return bounds.getInt(2 * cell + 1);
  }
}
