package endemic.input.collect;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.DecimalMarks;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Reads the weights of a file's edges, with NaN for none. Those that the file declares enter the
 * graph unless the user declines them, and those that it only hints at enter if the user asks.
 * Weights that enter must be fit for rates, and all edges or none must have one.
 */
public final class Weights {
  private final ReadOptions options;
  private final LongSupplier line;
  private final DecimalMarks marks = new DecimalMarks();
  private final DoubleSummaryStatistics nonZero = new DoubleSummaryStatistics();
  private Optional<String> hint = Optional.empty();
  private List<String> names;
  private boolean used;

  private boolean hasNames;
  private boolean oneByDefault;
  private boolean anyPresent;
  private long firstLineWithout = -1;
  private long zeros;

  Weights(ReadOptions options, LongSupplier line) {
    this.options = options;
    this.line = line;
    Optional<String> given = options.get(Option.WEIGHT);
    used =
        options.allows(Option.WEIGHTED)
            && given.filter(ReadOptions.NO_WEIGHT::equalsIgnoreCase).isEmpty();

    names = choice().map(List::of).orElse(List.of("weight", "value"));
  }

  /** Whether the file's weights enter the graph. */
  public boolean areUsed() {
    return used;
  }

  /** Whether the user has asked for the weights that the file gives or hints at. */
  public boolean areAskedFor() {
    return used && options.is(Option.WEIGHTED);
  }

  /** The column, attribute or array that the user has named. */
  public Optional<String> choice() {
    return options.get(Option.WEIGHT).filter(name -> used);
  }

  /** Says under which names the weights stand, the better ones first. */
  public void takeFrom(List<String> better) {
    names = better;
  }

  /**
   * Says that the file does not call these values weights; {@code where} is as in "in column 3".
   */
  public void areOnlyHinted(String where) {
    hint = Optional.of(where);
    used &= options.is(Option.WEIGHTED);
  }

  /** Says that the format defines a weight that is left out as 1. */
  public void defaultToOne() {
    oneByDefault = choice().isEmpty();
  }

  boolean mayStandUnder(String name) {
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }

  double of(EdgeValues values) {
    hasNames = true;
    for (String name : names) {
      String text = values.get(name);
      if (text != null) {
        return of(text);
      }
    }
    return Double.NaN;
  }

  public double of(String text) {
    long whole = LabelIndex.plainNumber(text);
    double weight = whole >= 0 ? (double) whole : CellValues.weight(CellValues.truthAsNumber(text));
    if (used && !text.isEmpty()) {
      if (refuses(weight)
          || (weight == 0 && CellValues.isFraction(text) && !CellValues.isZero(text))) {
        throw unfit(show(text), weight);
      }
      marks.see(text, line.getAsLong());
    }
    return weight;
  }

  /** Whether a number that the file gives as a weight cannot be used. */
  public boolean refuses(double weight) {
    float kept = (float) weight;
    return used && weight != 0 && !(kept >= Graph.MIN_WEIGHT && kept <= Graph.MAX_WEIGHT);
  }

  /** The refusal of a weight, which {@code shown} spells and perhaps places. */
  public Problem unfit(String shown, double weight) {
    String fault = "lies outside the range from 1.2e-38 to 3.4e38";
    if (shown.startsWith("\"<[")) {
      fault = "changes over time, which only GEXF can say";
    } else if (Double.isNaN(weight)) {
      fault = shown.matches("\"\\d{4}-\\d\\d-\\d\\d.*") ? "is a date" : "is no number";
    } else if (weight < 0) {
      fault = "is negative, as no rate can be";
    }
    return new Problem("the weight %s %s", shown, fault).offerNoWeights().or("correct it");
  }

  /** Counts an edge's weight, and returns the one with which it enters the graph: 0 for no edge. */
  float admit(double weight) {
    boolean absent = Double.isNaN(weight);
    if (!absent && refuses(weight)) {
      throw unfit(Double.toString(weight), weight);
    }
    anyPresent |= used && !absent;
    if (absent && firstLineWithout < 0 && !oneByDefault) {
      firstLineWithout = line.getAsLong();
    }
    if (anyPresent && firstLineWithout >= 0) {
      throw new Problem("has an edge without a weight, though others have one")
          .at(firstLineWithout)
          .offerNoWeights()
          .or("give it one");
    }
    if (weight == 0) {
      zeros++;
      return skipsZeros() ? 0 : 1;
    }
    if (!absent) {
      nonZero.accept(weight);
    }
    return used && !absent ? (float) weight : 1;
  }

  /** Whether weights of the file have entered the graph. */
  boolean anyPresent() {
    return anyPresent;
  }

  private boolean skipsZeros() {
    return used || options.is(Option.SKIP_ZERO_WEIGHTS);
  }

  long skipped() {
    return skipsZeros() ? zeros : 0;
  }

  /** Refuses what only the whole file shows to be wrong, and warns of the weights that are lost. */
  void check(Graph graph, Remarks remarks) {
    marks.check();
    if (choice().isPresent() && !(hasNames && anyPresent)) {
      throw Problem.ofFile(
          "%s; correct or remove network.weight",
          hasNames
              ? "has no edge with a weight under " + show(choice().get())
              : "is of a format that has no columns or attributes to choose from");
    }
    String subject =
        hint.map("the values %s, which may be weights,"::formatted).orElse("its weights");
    if (zeros > 0 && !skipsZeros() && options.get(Option.SKIP_ZERO_WEIGHTS).isEmpty()) {
      checkZeros(subject, graph, remarks);
    }
    double least = nonZero.getMin();
    double most = nonZero.getMax();
    if (!options.is(Option.WEIGHTED)
        && !used
        && (least < most || (hint.isEmpty() && least == most && least != 1))) {
      String range = least < most ? "run from " + digits(least) + " to " : "are all ";
      remarks.warn(
          "weights ignored",
          new Problem(
                  "%s %s and are ignored, so all results are those of the unweighted network",
                  subject, range + digits(most))
              .offer(Option.WEIGHTED, true, "to keep them"));
    } else if (areAskedFor() && !anyPresent && !graph.hasWeightsOtherThanOne()) {
      remarks.warn(
          "no weights",
          "shows no weights, so each edge has the weight 1; name them with network.weight, or remove network.weighted");
    }
  }

  /** A list of every pair, or one of mostly zeros, is a matrix written out in rows. */
  private void checkZeros(String subject, Graph graph, Remarks remarks) {
    long others = nonZero.getCount();
    boolean everyPair =
        graph.nodes() > 3 && 2L * graph.edges() == graph.nodes() * (graph.nodes() - 1L);
    if (others > 0 || hint.isEmpty()) {
      remarks.doubt(
          others > 0 && (everyPair || (hint.isEmpty() && zeros > others)),
          "weights of 0 taken for edges",
          Problem.ofFile(
                  "%s are 0 for %s of %s",
                  subject, Formats.count(zeros), Formats.count(zeros + others, "listed edge"))
              .either(
                  Option.SKIP_ZERO_WEIGHTS,
                  "if 0 means no contact",
                  "if they are edges all the same")
              .or("remove those that are no contacts"));
    }
  }

  private static String digits(double weight) {
    return Double.isFinite(weight) ? Formats.significant(weight, 4) : Double.toString(weight);
  }
}
