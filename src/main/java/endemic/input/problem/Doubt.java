package endemic.input.problem;

import java.util.List;

/**
 * A reason to think that a file was not read as its user meant.
 *
 * @param line 0 for the file as a whole
 * @param brief as in {@link Caveat}
 * @param problem a clause that follows the file's name
 * @param remedies the settings that may help; {@link Advice} offers those that do
 * @param otherwise what to do by hand, or empty
 */
public record Doubt(
    Level level, long line, String brief, String problem, List<Remedy> remedies, String otherwise) {
  /** How much a doubt weighs. */
  public enum Level {
    /** The network is surely not the one that was meant. */
    REFUSAL,
    /** The wrong cells may have been taken for nodes. */
    LAYOUT,
    /** The layout is right, but some nodes or edges may not be. */
    DETAIL
  }

  /** A doubt about the file as a whole, as yet without a remedy. */
  public static Doubt of(Level level, String brief, String problem) {
    return new Doubt(level, BadFileException.NO_LINE, brief, problem, List.of(), "");
  }

  public Doubt inLine(long number) {
    return new Doubt(level, number, brief, problem, remedies, otherwise);
  }

  public Doubt mendedBy(List<Remedy> settings, String byHand) {
    return new Doubt(level, line, brief, problem, settings, byHand);
  }
}
