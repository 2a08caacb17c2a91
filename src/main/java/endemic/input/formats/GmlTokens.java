package endemic.input.formats;

import endemic.input.decode.Characters;
import endemic.input.problem.BadFileException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/** The words, strings and brackets of GML, without its comments. */
final class GmlTokens {
  enum Kind {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  private static final int LOOK_AHEAD = 200;

  /**
   * What follows a string: up to three closing brackets or keys with values, or fewer and the
   * line's end.
   */
  private static final Pattern AFTER_STRING =
      Pattern.compile(
          "%1$s{3}|%1$s{1,2}[ \\t]*+(?:[\\r\\n]|$)"
              .formatted(
                  "(?:[ \\t]*+]|[ \\t]++[A-Za-z_]\\w*+[ \\t]*+(?:\\[|\"[^\"]*+\"|[-+.\\d][-+.\\deE]*+)|(?<=\\[)[A-Za-z_]\\w*+ ++[^\\s\\]]++)"));

  private final Characters in;
  private final StringBuilder text = new StringBuilder();

  GmlTokens(Reader in) {
    this.in = new Characters(in);
  }

  long line() {
    return in.line();
  }

  /** The last word, or the last string without its quotes. */
  String text() {
    return text.toString();
  }

  Kind next() throws IOException {
    text.setLength(0);
    skipSpace();
    int first = in.peek();
    if (first < 0) {
      return Kind.END;
    }
    if (first == '[' || first == ']') {
      text.append(in.take());
      return first == '[' ? Kind.OPEN : Kind.CLOSE;
    }
    if (first == '"') {
      readString();
      return Kind.STRING;
    }
    for (int c = first; c > ' ' && c != '[' && c != ']' && c != '"'; c = in.peek()) {
      in.takeInto(text);
    }
    return Kind.WORD;
  }

  private void skipSpace() throws IOException {
    boolean inComment = false;
    for (int c = in.peek();
        c >= 0 && (inComment || c <= ' ' || c == '#' || c == '`');
        c = in.peek()) {
      inComment = c != '\n' && c != '\r' && (inComment || c > ' ');
      in.take();
    }
  }

  /** GML has no escapes, but some programs write \" all the same: never where a string may end. */
  private void readString() throws IOException {
    long start = line();
    in.take();
    while (in.peek() >= 0) {
      boolean afterBackslash = in.previous() == '\\';
      if (in.peek() != '"') {
        in.takeInto(text);
        continue;
      }
      in.take();
      if (!afterBackslash || in.peek() == '\n' || in.peek() == '\r' || goesOnAsGml()) {
        return;
      }
      text.setCharAt(text.length() - 1, '"');
    }
    throw new BadFileException(
        start, "a string is not closed; close it, or copy the file again if it is cut short");
  }

  /** Whether the rest of the line is GML, and so no part of a string. */
  private boolean goesOnAsGml() throws IOException {
    return AFTER_STRING.matcher(in.ahead(LOOK_AHEAD)).lookingAt();
  }
}
