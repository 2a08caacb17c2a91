package endemic.input.collect;

import static endemic.input.problem.BadFileException.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.DecimalMarks;
import endemic.input.cells.Row;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Doubt;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a file says of an edge's weight into a number, or into NaN where it says nothing. If
 * the weights are to be kept, each must be fit for use, and all edges or none must have one.
 */
public final class WeightReader {
  private static final List<String> USUAL_NAMES = List.of("weight", "value");

  private final boolean strict;
  private final Optional<String> chosen;
  private final List<String> names;
  private final LongSupplier line;
  private final DecimalMarks marks = new DecimalMarks();
  private boolean choiceApplies;
  private boolean oneByDefault;
  private boolean anyPresent;
  private long firstLineWithout = -1;

  WeightReader(ReadOptions options, LongSupplier line) {
    this.strict = options.usesWeights();
    this.chosen = options.get(Option.WEIGHT).filter(name -> strict);
    this.names = chosen.map(List::of).orElse(USUAL_NAMES);
    this.line = line;
  }

  /** The column or attribute that the user has named, for a reader that has such. */
  public Optional<String> choice() {
    choiceApplies = true;
    return chosen;
  }

  /** The attributes that may hold the weight, the better ones first. */
  public List<String> names() {
    choiceApplies = true;
    return names;
  }

  public boolean isAttribute(String name) {
    return names().stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Says that the format defines a weight that is left out as 1. */
  public void defaultToOne() {
    oneByDefault = chosen.isEmpty();
  }

  public double of(Map<String, String> attributes) {
    for (String name : names()) {
      for (Map.Entry<String, String> attribute : attributes.entrySet()) {
        if (attribute.getKey().equalsIgnoreCase(name)) {
          return of(attribute.getValue());
        }
      }
    }
    return Double.NaN;
  }

  public double of(Row row, int cell) {
    long plain = row.plainNumber(cell);
    if (plain < 0) {
      return of(row.text(cell));
    }
    marks.seeWhole();
    return (double) plain;
  }

  public double of(@Nullable String text) {
    double weight = CellValues.weight(text);
    if (!strict || text == null || text.isEmpty()) {
      return weight;
    }
    if (refuses(weight) || (weight == 0 && !CellValues.isZero(text))) {
      throw unfit(show(text), weight, "");
    }
    marks.see(text, line.getAsLong());
    return weight;
  }

  /** Whether a number that the file gives as a weight cannot be used. */
  public boolean refuses(double weight) {
    float kept = (float) weight;
    return strict && weight != 0 && !(kept >= Graph.MIN_WEIGHT && kept <= Graph.MAX_WEIGHT);
  }

  /** {@code place} follows the weight in the message, for a file without lines. */
  public static BadFileException unfit(String shown, double weight, String place) {
    String fault =
        Double.isNaN(weight)
            ? "is no number; give the edge a weight, or remove it"
            : weight < 0
                ? "is negative, as no rate can be; correct it, or remove the edge"
                : "lies outside the range from 1.2e-38 to 3.4e38; correct it, or use another unit";
    return new BadFileException("the weight " + shown + place + " " + fault);
  }

  /** The weight with which an edge enters the graph. */
  double settled(double weight) {
    if (!strict) {
      return 1;
    }
    boolean absent = Double.isNaN(weight);
    if (!absent && refuses(weight)) {
      throw unfit(Double.toString(weight), weight, "");
    }
    anyPresent |= !absent;
    if (absent && !oneByDefault && firstLineWithout < 0) {
      firstLineWithout = line.getAsLong();
    }
    if (anyPresent && firstLineWithout >= 0) {
      throw new BadFileException(
          firstLineWithout,
          "has an edge without a weight, though others have one; give it a weight, or remove it");
    }
    return absent ? 1 : weight;
  }

  /** Whether weights of the file have entered the graph. */
  boolean anyPresent() {
    return anyPresent;
  }

  /** What only the whole file shows to be wrong. */
  Optional<Doubt> refusal() {
    if (chosen.isEmpty() || (choiceApplies && anyPresent)) {
      return marks.refusal();
    }
    String problem =
        choiceApplies
            ? "has no edge with a weight under " + show(chosen.get())
            : "is of a format that has no columns or attributes to choose from";
    return Optional.of(
        Doubt.of(Doubt.Level.REFUSAL, problem, problem)
            .mendedBy(List.of(), "correct or remove network.weight"));
  }
}
