package endemic.study;

import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The work on one network, as two pure functions of its records. Neither keeps anything between
 * calls, and either may meet records that another planner has ordered.
 *
 * @param <F> its findings
 */
public interface Analysis<F> {
  /** What the records show. There may be none yet. */
  F estimate(Records records);

  /** The next round. Orders that the records fulfil are dropped, and a round of none is the end. */
  Round plan(F findings, Records records);

  /** The findings as they stand when nothing is left to plan. */
  default F concluded(F findings) {
    return findings;
  }

  static <F> Analysis<F> of(Function<Records, F> estimator, BiFunction<F, Records, Round> planner) {
    return new Analysis<>() {
      @Override
      public F estimate(Records records) {
        return estimator.apply(records);
      }

      @Override
      public Round plan(F findings, Records records) {
        return planner.apply(findings, records);
      }
    };
  }
}
