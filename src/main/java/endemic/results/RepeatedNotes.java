package endemic.results;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps one answer short: a long remark stands in full where it first comes, and after that by its
 * opening words. The remarks of a note are the parts between its semicolons.
 */
public final class RepeatedNotes {
  private static final int MOST_WORDS = 10;
  private static final int OPENING_WORDS = 4;

  private final List<String> longRemarks;
  private final Set<String> told = new HashSet<>();

  public RepeatedNotes(Stream<String> notes) {
    longRemarks =
        notes
            .flatMap(note -> Stream.of(note.split("; ", -1)))
            .distinct()
            .filter(remark -> remark.split(" ", -1).length > MOST_WORDS)
            .sorted(Comparator.comparing(String::length).reversed()) // one may hold another
            .toList();
  }

  /** The next piece of the answer, such as a note, or a warning that quotes one. */
  public String shortened(String piece) {
    String text = piece;
    for (String remark : longRemarks) {
      int start = text.indexOf(remark);
      if (start >= 0) {
        int kept = told.add(remark) ? start + remark.length() : 0;
        String opening = String.join(" ", List.of(remark.split(" ", -1)).subList(0, OPENING_WORDS));
        text =
            text.substring(0, kept) + text.substring(kept).replace(remark, opening + " … as above");
      }
    }
    return text;
  }
}
