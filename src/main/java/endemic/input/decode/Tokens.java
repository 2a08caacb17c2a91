package endemic.input.decode;

import static endemic.input.problem.Problem.show;

import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A text as the tokens of a pattern, with the next one in sight and a count of the lines. */
public final class Tokens {
  private final Reader in;
  private final StringBuilder buffer = new StringBuilder();
  private final Matcher matcher;
  private int position;
  private boolean exhausted;
  private long line = 1;
  private char previous;
  private @Nullable String next;

  /** Blanks and {@code comments} part the tokens. Any other character is a token by itself. */
  public Tokens(Reader in, String comments, String tokens) {
    this.in = in;
    matcher = Pattern.compile("(?s)(" + comments + ")|" + tokens + "|.").matcher(buffer);
  }

  public long line() {
    return line;
  }

  /** The next token, which is empty at the end. */
  public String peek() throws IOException {
    while (next == null) {
      while (position < buffer.length() && buffer.charAt(position) <= ' ') {
        passTo(position + 1);
      }
      boolean found = matcher.region(position, buffer.length()).lookingAt();
      if (matcher.hitEnd() && !exhausted) {
        fill();
      } else if (!found) {
        next = "";
      } else {
        next = matcher.start(1) < 0 ? matcher.group() : null;
        passTo(matcher.end());
      }
    }
    return next;
  }

  public String take() throws IOException {
    String token = peek();
    next = null;
    return token;
  }

  /** Takes the next token if it is this sign or keyword, in any letter case. */
  public boolean skip(String word) throws IOException {
    return peek().equalsIgnoreCase(word) && !take().isEmpty();
  }

  /** The error for a next token that is not the one that the format wants. */
  public Problem unexpected(String wanted) throws IOException {
    return new Problem(
        peek().matches("|[\"<]")
            ? "ends before its brackets or quotes are closed, so it may be cut short; copy it again"
            : "has %s where %s should be; check the quotes and brackets up to here"
                .formatted(show(peek()), wanted));
  }

  private void passTo(int end) {
    for (; position < end; previous = buffer.charAt(position++)) {
      char c = buffer.charAt(position);
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      if (c == 0) {
        throw Lines.notText(line);
      }
    }
  }

  /** Doubles what is in sight, so that a long token is scanned only a few times. */
  private void fill() throws IOException {
    buffer.delete(0, position);
    position = 0;
    if (buffer.length() > Limits.LINE) {
      throw Limits.tooLong("a word or string", Limits.LINE);
    }
    char[] more =
        new char[Math.max(1 << 16, Math.min(buffer.length(), Limits.LINE - buffer.length()))];
    int count = IOUtils.read(in, more);
    buffer.append(more, 0, count);
    exhausted = count < more.length;
  }
}
