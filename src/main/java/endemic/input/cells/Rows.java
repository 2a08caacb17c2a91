package endemic.input.cells;

import static endemic.input.problem.Problem.show;

import endemic.input.decode.Lines;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.List;

/** The rows of a table: its lines split into cells, without blank lines and comments. */
public final class Rows {
  /** What a line is that starts with # or % and at once a letter or digit, as a hashtag does. */
  public enum Tagged {
    COMMENT,
    ROW,
    /** A comment before the first row or if it is not as wide as a row, and else an error. */
    UNCLEAR
  }

  private static final int MAX_LINES_IN_A_ROW = 1_000;
  private static final int MAX_CHARS_IN_JOINED_LINES = 1_000_000;
  private static final List<String> COMMENT_MARKS = List.of("#", "%", "// ", "```", "sep=");

  private final Lines lines;
  private final Separator separator;
  private final Tagged tagged;
  private final Row row;
  private int commentLetter = -1;
  private int narrowest = Integer.MAX_VALUE;

  public Rows(Reader in, Separator separator, Tagged tagged) {
    this.lines = new Lines(in);
    this.separator = separator;
    this.tagged = tagged;
    this.row = new Row(separator);
  }

  /** The rows of a format whose cells are parted by spaces. */
  public static Rows spaced(Reader in) {
    return new Rows(in, Separator.SPACE, Tagged.COMMENT);
  }

  /** Takes the lines that start with this letter for comments too. */
  public Rows withCommentLetter(char letter) {
    commentLetter = letter;
    return this;
  }

  /** The current row, which {@link #next} overwrites. */
  public Row row() {
    return row;
  }

  public long line() {
    return lines.number();
  }

  /** Moves to the next line that is no comment, even if it is blank. */
  public boolean nextEvenIfBlank() throws IOException {
    while (lines.next()) {
      if (!isComment()) {
        split();
        return true;
      }
    }
    return false;
  }

  public boolean next() throws IOException {
    while (nextEvenIfBlank()) {
      if (row.width() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Passes over the lines before this one. */
  public void skipTo(long line) throws IOException {
    boolean more = true;
    while (more && lines.number() + 1 < line) {
      more = lines.next();
    }
  }

  /** See {@link Lines#nextPairs}. */
  public int nextPairs(long[] numbers) {
    char symbol = separator.symbol();
    return lines.nextPairs(symbol, separator == Separator.SPACE ? '\t' : symbol, numbers);
  }

  /** Refuses a last row that has no line end and fewer cells than each row checked before it. */
  public void checkNotCut() {
    if (lines.lacksLineEnd() && row.fullWidth() < narrowest && narrowest < Integer.MAX_VALUE) {
      throw cutShort(line());
    }
    narrowest = Math.min(narrowest, row.fullWidth());
  }

  public static Problem cutShort(long line) {
    return new Problem(
            "ends within a row, so it is cut short; copy it again, or end the line if it is whole")
        .at(line);
  }

  private void split() throws IOException {
    long first = lines.number();
    while (!row.split(lines.chars(), lines.start(), lines.end())) {
      if (!separator.delimits()
          || lines.number() - first >= MAX_LINES_IN_A_ROW
          || lines.end() - lines.start() > MAX_CHARS_IN_JOINED_LINES
          || !lines.extend()) {
        throw new Problem(
                "a quote is not closed; close it, or copy the file again if it is cut short")
            .at(first);
      }
    }
  }

  private boolean isComment() {
    char[] chars = lines.chars();
    int i = lines.start();
    while (i < lines.end() && Row.isBlank(chars[i]) && !separator.endsCellAt(chars[i])) {
      i++;
    }
    if (i < lines.end() && chars[i] == commentLetter) {
      return true;
    }
    if (i == lines.end() || "#%/`s".indexOf(chars[i]) < 0) {
      return false;
    }
    String start = new String(chars, i, Math.min(lines.end() - i, 4));
    if (isTag(start)) {
      return isTaggedComment();
    }
    return COMMENT_MARKS.stream().anyMatch(start::startsWith);
  }

  public static boolean isTag(String text) {
    return text.length() > 1
        && (text.charAt(0) == '#' || text.charAt(0) == '%')
        && Character.isLetterOrDigit(text.charAt(1));
  }

  private boolean isTaggedComment() {
    row.split(lines.chars(), lines.start(), lines.end());
    if (CellValues.isSpreadsheetError(row.text(0))) {
      return false;
    }
    if (tagged == Tagged.UNCLEAR && row.fullWidth() == narrowest) {
      throw new Problem(
          "%s may start a comment or be a node's label; put a space after its first character to"
              + " make it a comment, or quotes around it to make it a label",
          show(row.text(0)));
    }
    return tagged != Tagged.ROW || row.width() < 2;
  }
}
