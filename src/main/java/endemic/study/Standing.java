package endemic.study;

import java.util.List;

/**
 * Where the work on one network stands between two rounds.
 *
 * @param next has only orders that still need work
 */
public record Standing<F>(F findings, Round next) {
  /**
   * Estimates, and then plans.
   *
   * @param open the orders of a round that was begun and not completed, which comes before any
   *     other
   */
  public static <F> Standing<F> of(Analysis<F> analysis, Records records, List<Order> open) {
    F findings = analysis.estimate(records);
    Round planned = analysis.plan(findings, records).beyond(records);
    Round next =
        open.isEmpty()
            ? planned
            : new Round(open, planned.ahead(), planned.progress(), planned.stage());
    return new Standing<>(next.isEnd() ? analysis.concluded(findings) : findings, next);
  }
}
