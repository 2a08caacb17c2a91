package endemic.input;

import endemic.input.decode.TextStart;
import java.util.List;
import java.util.regex.Pattern;

/** Estimates the edges that a file lists. It errs low, so that no file that fits is refused. */
final class EntryEstimate {
  /** Sorted files start with their shortest ids, and text may take two bytes a character. */
  private static final double CAUTION = 0.5;

  private static final Pattern ELEMENT =
      Pattern.compile("<(node|edge)\\b|\\b(node|edge)\\s*\\[|\"source\"\\s*:");
  private static final Pattern NEIGHBOUR = Pattern.compile("[\\s,;][1-9]");
  private static final Pattern NUMBERS = Pattern.compile("[\\d\\s,;]*+");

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
    List<Long> neighbours =
        head.contentLines()
            .map(
                line ->
                    NUMBERS.matcher(line).matches() ? NEIGHBOUR.matcher(line).results().count() : 1)
            .toList();
    boolean lists = neighbours.stream().distinct().count() > 8;
    return lists ? neighbours.stream().mapToLong(Long::longValue).sum() : neighbours.size();
  }
}
