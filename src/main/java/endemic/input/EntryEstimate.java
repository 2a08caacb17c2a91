package endemic.input;

import endemic.input.decode.TextStart;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Estimates the edges that a file lists. It errs low, so that no file that fits is refused. */
final class EntryEstimate {
  /** Sorted files start with their shortest ids, and text may take two bytes a character. */
  private static final double CAUTION = 0.5;

  private static final Pattern ELEMENT =
      Pattern.compile("<(node|edge)\\b|\\b(node|edge)\\s*\\[|\"source\"\\s*:");
  private static final String SEPARATORS = " \t,;";

  private EntryEstimate() {}

  static long of(TextStart head, long bytes) {
    long entries = ELEMENT.matcher(head.text()).results().count();
    if (entries == 0) {
      entries = tableEntries(head);
    }
    return head.complete() ? entries : (long) (CAUTION * entries * bytes / head.text().length());
  }

  /** One for each row; but rows of whole numbers that vary much in length are adjacency lists. */
  private static long tableEntries(TextStart head) {
    long[] neighbours = head.contentLines().mapToLong(EntryEstimate::neighbours).toArray();
    boolean lists = new LongOpenHashSet(neighbours).size() > 8;
    return lists ? Arrays.stream(neighbours).sum() : neighbours.length;
  }

  /** The numbers above 0 after the first of a row, or 1 if the row has anything but whole ones. */
  private static long neighbours(String line) {
    long count = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c > '0' && c <= '9') {
        count += at > 0 && SEPARATORS.indexOf(line.charAt(at - 1)) >= 0 ? 1 : 0;
      } else if (c != '0' && SEPARATORS.indexOf(c) < 0) {
        return 1;
      }
    }
    return count;
  }
}
