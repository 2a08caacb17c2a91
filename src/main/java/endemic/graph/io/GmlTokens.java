package endemic.graph.io;

import java.io.IOException;
import java.io.Reader;

/** The words, strings and brackets of GML, without its comments. */
final class GmlTokens {
  enum Kind {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder text = new StringBuilder();
  private int position;
  private int limit;
  private long line = 1;
  private int previous;

  GmlTokens(Reader in) {
    this.in = in;
  }

  long line() {
    return line;
  }

  /** The last word, or the last string without its quotes. */
  String text() {
    return text.toString();
  }

  Kind next() throws IOException {
    text.setLength(0);
    skipSpace();
    int first = peek();
    if (first < 0) {
      return Kind.END;
    }
    if (first == '[' || first == ']') {
      text.append(take());
      return first == '[' ? Kind.OPEN : Kind.CLOSE;
    }
    if (first == '"') {
      readString();
      return Kind.STRING;
    }
    for (int c = first; c > ' ' && c != '[' && c != ']' && c != '"'; c = peek()) {
      append();
    }
    return Kind.WORD;
  }

  private void skipSpace() throws IOException {
    boolean inComment = false;
    for (int c = peek(); c >= 0 && (inComment || c <= ' ' || c == '#' || c == '`'); c = peek()) {
      inComment = c != '\n' && c != '\r' && (inComment || c > ' ');
      take();
    }
  }

  /** GML has no escapes, but some programs write \" all the same: never at the end of a line. */
  private void readString() throws IOException {
    long start = line;
    take();
    while (peek() >= 0) {
      boolean afterBackslash = previous == '\\';
      if (peek() != '"') {
        append();
        continue;
      }
      take();
      if (!afterBackslash || peek() == '\n' || peek() == '\r') {
        return;
      }
      text.setCharAt(text.length() - 1, '"');
    }
    throw new BadFileException(
        start, "a string is not closed; close it, or copy the file again if it is cut short");
  }

  private void append() {
    if (text.length() >= Limits.LINE) {
      throw Limits.tooLong("a word or string", Limits.LINE);
    }
    text.append(take());
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }

  /** Passes the character that {@link #peek} has shown. */
  private char take() {
    char c = buffer[position++];
    if (c == 0) {
      throw Lines.notText(line);
    }
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
    return c;
  }
}
