package endemic.input.decode;

import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The start of a file's text, from which its format and layout are told.
 *
 * @param complete whether this is all of the text
 */
public record TextStart(String text, boolean complete) {
  public static final int MAX_CHARS = 1_000_000;
  private static final int MAX_LINES = 20_000;

  /** Reads whole lines, unless they are very long. Blank lines and comments do not count. */
  static TextStart read(Reader in) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] block = new char[1 << 13];
    long lines = 0;
    try {
      while (text.length() < MAX_CHARS && lines < MAX_LINES) {
        int count = in.read(block);
        if (count < 0) {
          return new TextStart(text.toString(), true);
        }
        text.append(block, 0, count);
        lines +=
            IntStream.range(1, count).filter(i -> block[i - 1] == '\n' && block[i] > '%').count();
      }
    } catch (Problem undecodable) {
      throw undecodable.at((text + ".").lines().count());
    }
    int end = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
    return new TextStart(
        end < text.length() / 4 ? text.toString() : text.substring(0, end + 1), false);
  }

  /** The lines that are neither blank nor comments, stripped. */
  public Stream<String> contentLines() {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty() && !isComment(line));
  }

  public static boolean isComment(String line) {
    return line.startsWith("#")
        || line.startsWith("%")
        || line.startsWith("//")
        || line.startsWith("```");
  }
}
