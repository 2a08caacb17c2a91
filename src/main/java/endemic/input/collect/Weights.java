package endemic.input.collect;

import endemic.graph.Graph;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Doubt;
import endemic.input.problem.Doubt.Level;
import endemic.input.problem.Remedy;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Tallies the weights of a file's edges, to tell the user of those that the graph does not keep.
 */
public final class Weights {
  private final Optional<Boolean> skipZeros;
  private final boolean dropped;
  private final DoubleSummaryStatistics others = new DoubleSummaryStatistics();
  private String subject = "its weights";
  private boolean declared = true;
  private long zeros;

  public Weights(ReadOptions options) {
    this.skipZeros =
        options.usesWeights() ? Optional.of(true) : options.get(Option.SKIP_ZERO_WEIGHTS);
    this.dropped = !options.is(Option.WEIGHTED);
  }

  /** Says that the values are those of a column which the file does not call weights. */
  public void areGuessedFrom(int column) {
    subject = "the values in column " + (column + 1) + ", which may be weights,";
    declared = false;
  }

  /** Counts a weight, or NaN for none, and returns whether its edge is one. */
  public boolean admit(double weight) {
    if (weight == 0) {
      zeros++;
      return !skipZeros.orElse(false);
    }
    if (!Double.isNaN(weight)) {
      others.accept(weight);
    }
    return true;
  }

  public long skipped() {
    return skipZeros.orElse(false) ? zeros : 0;
  }

  public List<Doubt> doubts(Graph graph) {
    List<Doubt> doubts = new ArrayList<>();
    boolean any = others.getCount() > 0;
    if (zeros > 0 && skipZeros.isEmpty() && (any || declared)) {
      doubts.add(zerosKept(graph));
    }
    if (dropped
        && any
        && (others.getMin() < others.getMax() || (declared && others.getMin() != 1))) {
      String range =
          others.getMin() < others.getMax()
              ? "run from " + show(others.getMin()) + " to " + show(others.getMax())
              : "are all " + show(others.getMin());
      doubts.add(
          Doubt.of(
                  Level.DETAIL,
                  "weights ignored",
                  "%s %s and are ignored, so all results are those of the unweighted network"
                      .formatted(subject, range))
              .mendedBy(List.of(Remedy.weighted("to keep them")), ""));
    }
    return doubts;
  }

  /** A list of every pair, or one of mostly zeros, is a matrix written out in rows. */
  private Doubt zerosKept(Graph graph) {
    boolean everyPair =
        graph.nodes() > 3 && 2L * graph.edges() == graph.nodes() * (graph.nodes() - 1L);
    boolean sure = others.getCount() > 0 && (everyPair || (declared && zeros > others.getCount()));
    return Doubt.of(
            sure ? Level.REFUSAL : Level.DETAIL,
            "weights of 0 taken for edges",
            "%s are 0 for %s of %s"
                .formatted(
                    subject,
                    Formats.count(zeros),
                    Formats.count(zeros + others.getCount(), "listed edge")))
        .mendedBy(
            List.of(Remedy.skipZeroWeights(true), Remedy.skipZeroWeights(false)),
            "remove those that are no contacts");
  }

  private static String show(double weight) {
    return Double.isFinite(weight) ? Formats.significant(weight, 4) : Double.toString(weight);
  }
}
