package endemic.input.decode;

import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The lines of a text, ended by LF, CRLF or CR, as ranges of one buffer. */
public final class Lines {
  private static final int MAX_DIGITS = 18;

  private final Reader in;
  private char[] chars = new char[1 << 16];
  private int start;
  private int end;
  private int position;
  private int limit;
  private long number;
  private boolean exhausted;

  public Lines(Reader in) {
    this.in = in;
  }

  public static Problem notText(long line) {
    return new Problem(
            "holds zero bytes, so it is binary or damaged; give the network as a text file")
        .at(line);
  }

  /** The current line without its padding. */
  public String text() {
    return new String(chars, start, end - start).strip();
  }

  public char[] chars() {
    return chars;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The number of the current line, counted from 1. */
  public long number() {
    return number;
  }

  /** Whether the text ends within the current line. */
  public boolean lacksLineEnd() {
    return end == position;
  }

  public boolean next() throws IOException {
    start = position;
    return extend();
  }

  /** Joins the next line to the current one. */
  public boolean extend() throws IOException {
    number++;
    int i = findLineEnd();
    if (i == limit && i == position) {
      number--;
      return false;
    }
    end = i;
    boolean twoChars = i + 1 < limit && chars[i] == '\r' && chars[i + 1] == '\n';
    position = Math.min(limit, i + (twoChars ? 2 : 1));
    return true;
  }

  /**
   * The fast path of edge lists. Takes the next lines for as long as they are in the buffer and are
   * two plain numbers about one separator, and returns how many numbers it has stored.
   */
  public int nextPairs(char separator, char otherSeparator, long[] numbers) {
    int count = 0;
    int last = limit - 2 * MAX_DIGITS - 4;
    while (count < numbers.length && position < last) {
      int i = readNumber(position, numbers, count);
      if (i < 0 || (chars[i] != separator && chars[i] != otherSeparator)) {
        break;
      }
      i = readNumber(i + 1, numbers, count + 1);
      i += i >= 0 && chars[i] == '\r' ? 1 : 0;
      if (i < 0 || chars[i] != '\n') {
        break;
      }
      position = i + 1;
      count += 2;
    }
    number += count / 2;
    return count;
  }

  /** Stores a number without leading zeros and returns where it ends, or else returns -1. */
  private int readNumber(int from, long[] numbers, int slot) {
    long value = 0;
    int i = from;
    for (char digit; i < from + MAX_DIGITS && (digit = (char) (chars[i] - '0')) <= 9; i++) {
      value = 10 * value + digit;
    }
    numbers[slot] = value;
    return i == from || (chars[from] == '0' && i > from + 1) ? -1 : i;
  }

  /** Keeps a character beyond the line end in the buffer, which tells CRLF from CR. */
  private int findLineEnd() throws IOException {
    int i = position;
    while (true) {
      while (i < limit && chars[i] > '\r') {
        i++;
      }
      if (i + 1 >= limit && !exhausted) {
        i -= start;
        refill();
      } else if (i == limit || chars[i] == '\n' || chars[i] == '\r') {
        return i;
      } else if (chars[i++] == 0) {
        throw notText(number);
      }
    }
  }

  private void refill() throws IOException {
    if (start > 0) {
      System.arraycopy(chars, start, chars, 0, limit - start);
      position -= start;
      limit -= start;
      start = 0;
    }
    if (limit > Limits.LINE) {
      throw Limits.tooLong("the line", Limits.LINE);
    }
    if (limit == chars.length) {
      chars = Arrays.copyOf(chars, Math.min(2 * limit, Limits.LINE + 2));
    }
    int count = in.read(chars, limit, chars.length - limit);
    exhausted = count < 0;
    limit += Math.max(0, count);
  }
}
