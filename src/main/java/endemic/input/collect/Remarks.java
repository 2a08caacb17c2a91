package endemic.input.collect;

import endemic.input.problem.Problem;
import endemic.support.Caveat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the user should hear of the reading of a file: one line for the log, and any warnings. */
public final class Remarks {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Caveat> warnings = new LinkedHashSet<>();

  /**
   * Records something that was inferred, done or passed over, as a clause for the log. With values,
   * the clause is a format for them.
   */
  @SuppressWarnings("AnnotateFormatMethod") // without values the text is no format
  public void note(String clause, Object... values) {
    notes.add(values.length == 0 ? clause : clause.formatted(values));
  }

  /** {@code brief} is as in {@link Caveat}. */
  public void warn(String brief, Problem problem) {
    warnings.add(new Caveat(brief, problem.getMessage()));
  }

  /** The same for a problem that no setting mends. */
  public void warn(String brief, String problem, Object... values) {
    warn(brief, new Problem(problem, values));
  }

  /** Refuses the file if the fault is {@code sure}, and else warns of it. */
  public void doubt(boolean sure, String brief, Problem problem) {
    if (sure) {
      throw problem;
    }
    warn(brief, problem);
  }

  public String notes() {
    return notes.stream().map(note -> "; " + note).collect(Collectors.joining());
  }

  public List<Caveat> caveats(String file) {
    String place = Problem.place(file, Problem.NO_LINE);
    return warnings.stream().map(one -> new Caveat(one.brief(), place + one.text() + ".")).toList();
  }
}
