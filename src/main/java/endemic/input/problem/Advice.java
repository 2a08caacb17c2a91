package endemic.input.problem;

import endemic.input.options.ReadOptions;
import endemic.input.problem.Doubt.Level;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Words a doubt for the user, with those of its remedies under which the file reads plausibly. */
public final class Advice {
  /** A remedy may uncover further faults, each with a setting of its own. */
  private static final int MOST_FURTHER_SETTINGS = 2;

  private final ReadOptions options;
  private final Function<ReadOptions, List<Doubt>> trial;

  /** {@code trial} reads the file with other options, and returns the doubts that remain. */
  public Advice(ReadOptions options, Function<ReadOptions, List<Doubt>> trial) {
    this.options = options;
    this.trial = trial;
  }

  /** The problem and what to do about it. */
  public String on(Doubt doubt) {
    String settings =
        doubt.remedies().stream()
            .flatMap(remedy -> completed(remedy, doubt, MOST_FURTHER_SETTINGS).stream())
            .map(remedy -> remedy.setting() + " " + remedy.condition())
            .collect(Collectors.joining(", or "));
    String text = doubt.problem() + (settings.isEmpty() ? "" : "; set " + settings);
    return doubt.otherwise().isEmpty()
        ? text
        : text + (settings.isEmpty() ? "; " : "; or ") + doubt.otherwise();
  }

  /** The remedy with any further settings that it needs, or nothing if it does not work. */
  private Optional<Remedy> completed(Remedy remedy, Doubt doubt, int further) {
    ReadOptions changed = remedy.change().apply(options);
    if (changed.isSameAs(options) || !changed.columnsSuitFormat()) {
      return Optional.empty();
    }
    Optional<Doubt> left =
        trial.apply(changed).stream()
            .filter(other -> other.level() != Level.DETAIL || other.brief().equals(doubt.brief()))
            .min(Comparator.comparing(Doubt::level));
    if (left.isEmpty()) {
      return Optional.of(remedy);
    }
    if (further == 0 || left.get().level() != Level.REFUSAL) {
      return Optional.empty();
    }
    // A remedy's condition speaks of the first row as data, so no further setting may drop that
    // row.
    return left.get().remedies().stream()
        .filter(next -> !next.setting().equals(Remedy.header(true).setting()))
        .limit(1)
        .filter(next -> !remedy.setting().contains(next.setting().split(" ", 2)[0]))
        .findFirst()
        .flatMap(next -> completed(remedy.and(next), doubt, further - 1));
  }
}
