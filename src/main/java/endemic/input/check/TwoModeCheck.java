package endemic.input.check;

import static endemic.input.problem.BadFileException.show;

import endemic.input.options.EdgeColumns;
import endemic.input.problem.Doubt;
import endemic.input.problem.Doubt.Level;
import endemic.input.problem.Remedy;
import endemic.input.table.ColumnNames;
import endemic.input.table.Preamble;
import endemic.input.table.TableLayout;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Looks for a list of users and items, or the like, whose two kinds of node share their ids. */
public final class TwoModeCheck {
  private static final int ENOUGH_ROWS = 30;
  private static final Pattern AGENT =
      Pattern.compile(
          "(user|customer|person|actor|author|student|member|patient|reviewer|buyer|director|plant|host|drug|gene)s?(id|no|nr)?");
  private static final Pattern VENUE =
      Pattern.compile(
          "(item|movie|film|product|book|paper|article|group|event|course|class|club|page|song|artist|venue|place|location"
              + "|room|ward|hospital|business|company|board|project|tag|pollinator|parasite|disease)s?(id|no|nr)?");

  private long rows;
  private long rising;
  private long falling;
  private long largestSource;
  private long largestTarget;

  /** Sees the ids of each edge that has plain numbers. */
  public void see(long source, long target) {
    rows++;
    rising += source < target ? 1 : 0;
    falling += source > target ? 1 : 0;
    largestSource = Math.max(largestSource, source);
    largestTarget = Math.max(largestTarget, target);
  }

  public Optional<Doubt> doubt(TableLayout layout, EdgeColumns columns) {
    List<String> names = ColumnNames.normal(layout.names());
    boolean named =
        names.size() > Math.max(columns.source(), columns.target())
            && differInKind(names.get(columns.source()), names.get(columns.target()))
            && layout.data().isNumeric(columns.source())
            && layout.data().overlap(columns.source(), columns.target()) > 0;
    if (!named && (layout.preamble().origin() != Preamble.Origin.UNKNOWN || !rangesDiffer())) {
      return Optional.empty();
    }
    String problem =
        named
            ? "has the same ids under %s and under %s, so that nodes of two kinds would merge"
                .formatted(
                    show(layout.names().get(columns.source())),
                    show(layout.names().get(columns.target())))
            : "has ids up to %d in one column and up to %d in the other, so they may count two kinds of node"
                .formatted(largestSource, largestTarget);
    return Optional.of(
        Doubt.of(named ? Level.REFUSAL : Level.DETAIL, "two kinds of node may be merged", problem)
            .mendedBy(
                List.of(Remedy.twoMode(true), Remedy.twoMode(false)),
                "give the two kinds different labels"));
  }

  private static boolean differInKind(String a, String b) {
    return (AGENT.matcher(a).matches() && VENUE.matcher(b).matches())
        || (AGENT.matcher(b).matches() && VENUE.matcher(a).matches());
  }

  /** Two counters of their own run to different ends, pass each other, and at times agree. */
  private boolean rangesDiffer() {
    return rows >= ENOUGH_ROWS
        && rising + falling < rows
        && 50 * Math.min(rising, falling) >= rows
        && Math.max(largestSource, largestTarget)
            > 1.4 * (double) Math.min(largestSource, largestTarget);
  }
}
