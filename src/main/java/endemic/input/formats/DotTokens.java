package endemic.input.formats;

import endemic.input.decode.Characters;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Limits;
import java.io.IOException;
import java.io.Reader;

/** The identifiers and signs of Graphviz's DOT, without its comments. */
final class DotTokens {
  private final Characters in;
  private String text = "";
  private boolean id;
  private boolean quoted;

  DotTokens(Reader in) {
    this.in = new Characters(in);
  }

  long line() {
    return in.line();
  }

  boolean atEnd() {
    return !id && text.isEmpty();
  }

  boolean atId() {
    return id;
  }

  /** Whether the current token is this sign or keyword. */
  boolean at(String word) {
    return !quoted && text.equalsIgnoreCase(word);
  }

  /** Passes the current token if it is this sign or keyword. */
  boolean skip(String word) throws IOException {
    boolean found = at(word);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String word) throws IOException {
    if (!skip(word)) {
      throw unexpected(word);
    }
  }

  /** Takes an identifier; quoted ones may be joined by a plus. */
  String id() throws IOException {
    StringBuilder joined = new StringBuilder();
    do {
      if (!id) {
        throw unexpected("a name");
      }
      if (joined.append(text).length() > Limits.LINE) {
        throw Limits.tooLong("a word or string", Limits.LINE);
      }
      advance();
    } while (skip("+"));
    return joined.toString();
  }

  BadFileException unexpected(String wanted) {
    return new BadFileException(
        atEnd()
            ? "ends before its braces are closed, so it is cut short; copy it again"
            : "has %s where %s should be; check the quotes and brackets up to here"
                .formatted(BadFileException.show(text), wanted));
  }

  void advance() throws IOException {
    skipSpace();
    StringBuilder token = new StringBuilder();
    int first = in.peek();
    boolean edgeSign = first == '-' && (in.ahead(2).equals("--") || in.ahead(2).equals("->"));
    quoted = first == '"' || first == '<';
    id = quoted || isOfWord(first) || (first == '-' && !edgeSign);
    if (first == '"') {
      readString(token);
    } else if (first == '<') {
      readHtml(token);
    } else if (first >= 0) {
      in.takeInto(token);
      while (id ? isOfWord(in.peek()) : edgeSign && token.length() < 2) {
        in.takeInto(token);
      }
    }
    text = token.toString();
  }

  private static boolean isOfWord(int c) {
    return c >= 0x80 || c == '_' || c == '.' || (c > 0 && Character.isLetterOrDigit(c));
  }

  private void skipSpace() throws IOException {
    for (int c = in.peek(); c >= 0; c = in.peek()) {
      if (c <= ' ') {
        in.take();
      } else if (c == '#' || c == '`' || (c == '/' && in.ahead(2).equals("//"))) {
        in.skipLine();
      } else if (c == '/' && in.ahead(2).equals("/*")) {
        in.take();
        in.take();
        while (in.peek() >= 0 && !in.ahead(2).equals("*/")) {
          in.take();
        }
        closing();
        closing();
      } else {
        return;
      }
    }
  }

  /** A backslash escapes a quote and joins lines, and else stands for itself. */
  private void readString(StringBuilder token) throws IOException {
    in.take();
    while (in.peek() >= 0 && in.peek() != '"') {
      String escape = in.peek() == '\\' ? in.ahead(2) : "";
      if (escape.equals("\\\n") || escape.equals("\\\r")) {
        in.take();
        if (in.take() == '\r' && in.peek() == '\n') {
          in.take();
        }
        continue;
      }
      if (escape.equals("\\\"")) {
        in.take();
      } else if (escape.equals("\\\\")) {
        in.takeInto(token);
      }
      in.takeInto(token);
    }
    closing();
  }

  private void readHtml(StringBuilder token) throws IOException {
    in.take();
    for (int depth = 0; in.peek() >= 0 && (depth > 0 || in.peek() != '>'); in.takeInto(token)) {
      depth += in.peek() == '<' ? 1 : in.peek() == '>' ? -1 : 0;
    }
    closing();
  }

  private void closing() throws IOException {
    if (in.peek() < 0) {
      throw new BadFileException(
          "ends within a string or comment; close it, or copy the file again if it is cut short");
    }
    in.take();
  }
}
