package endemic.input.decode;

import endemic.input.problem.Limits;
import java.io.IOException;
import java.io.Reader;

/** A text one character at a time, with the next one in sight and a count of its lines. */
public final class Characters {
  private static final int BUFFER = 1 << 16;

  private final Reader in;
  private final char[] buffer = new char[BUFFER];
  private int position;
  private int limit;
  private long line = 1;
  private char previous;

  public Characters(Reader in) {
    this.in = in;
  }

  public long line() {
    return line;
  }

  /** The character that was taken last. */
  public char previous() {
    return previous;
  }

  /** The next character, or -1 at the end. */
  public int peek() throws IOException {
    if (position == limit) {
      fill(1);
    }
    return position < limit ? buffer[position] : -1;
  }

  /** The next few characters, or all that are left. */
  public String ahead(int count) throws IOException {
    if (limit - position < count) {
      fill(count);
    }
    return new String(buffer, position, Math.min(count, limit - position));
  }

  /** Passes the character that {@link #peek} has shown. */
  public char take() {
    char c = buffer[position++];
    if (c == 0) {
      throw Lines.notText(line);
    }
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
    return c;
  }

  /** Passes that character, and adds it to a word or string. */
  public void takeInto(StringBuilder text) {
    if (text.length() >= Limits.LINE) {
      throw Limits.tooLong("a word or string", Limits.LINE);
    }
    text.append(take());
  }

  /** Passes the rest of the line but for its end. */
  public void skipLine() throws IOException {
    while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
      take();
    }
  }

  private void fill(int wanted) throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    for (int count = 0; count >= 0 && limit < wanted; limit += Math.max(0, count)) {
      count = in.read(buffer, limit, BUFFER - limit);
    }
  }
}
