package endemic.input.check;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.collect.Remarks;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for labels that are no nodes, and for nodes that go by two labels. */
public final class LabelCheck {
  private static final int HUBS_SEEN = 20;
  private static final int MOST_MARKERS = 3;
  private static final int WORDS_SEEN = 10_000;

  private static final Pattern NEGATIVE = Pattern.compile("-\\d{1,9}");
  private static final Pattern NINES = Pattern.compile("9{2,18}");

  /** A bracket without its mate, a list, a separator left over, or an arrow. */
  private static final Pattern FRAGMENT =
      Pattern.compile(
          "[(\\[{][^)\\]}]*+|[^(\\[{]*[)\\]}],?|\\[[^,]*+,.*]|.+[,;:]|\\d++([ ;|]++\\d++)++|->|--|<->");

  private final Graph graph;

  /** The labels that are not plain numbers; none where the file declares its nodes. */
  private final List<String> words;

  private final boolean declared;
  private final ReadOptions options;
  private final Remarks remarks;

  public LabelCheck(Graph graph, EdgeCollector network) {
    this.graph = graph;
    this.words = network.labels().words();
    this.options = network.options();
    this.declared = network.labels().areDeclared();
    this.remarks = network.remarks();
  }

  /**
   * Among the numbered nodes of an edge list, a word is likely a missing value or a footer.
   *
   * @param line that of the first word
   */
  public static void wordsAmongNumbers(EdgeCollector network, long line) {
    List<String> words = network.labels().words();
    if (words.isEmpty()
        || 2 * words.size() >= network.labels().count()
        || CellValues.isNumber(words.get(0))) {
      return;
    }
    String first = show(words.get(0));
    boolean allowed = network.options().get(Option.MISSING).equals(Optional.of(List.of()));
    if (words.stream().allMatch(CellValues::isMissing) && !allowed) {
      throw new Problem("has the missing value %s for a node", first)
          .at(line)
          .offerMissing(words, network.options())
          .or("remove such rows");
    }
    if (!words.stream().allMatch(word -> CellValues.isMarker(word) || CellValues.isMissing(word))) {
      String problem =
          "has %s among numbered nodes, the first %s in line %d; remove such rows if they are totals, remarks or slips";
      String count = Formats.count(words.size(), "word");
      network.remarks().warn("words among numbered nodes", problem, count, first, line);
    }
  }

  public void run() {
    markers();
    similarLabels();
    oddLabels();
  }

  private void markers() {
    List<String> hubs =
        IntStream.range(0, Math.min(HUBS_SEEN, graph.nodes())).mapToObj(graph::label).toList();
    Stream<String> suspects = Stream.concat(hubs.stream(), words.stream()).map(this::spelling);
    Stream<String> markers =
        options.get(Option.MISSING).isPresent()
            ? suspects.filter(options.missing()::contains)
            : Stream.concat(suspects.filter(CellValues::isMarker), outlyingNumbers(hubs));
    List<String> found = markers.distinct().toList();
    for (int node = 0; !found.isEmpty() && node < graph.nodes(); node++) {
      String label = spelling(graph.label(node));
      if (found.contains(label)) {
        Problem problem =
            Problem.ofFile(
                "has a node %s with %s, which looks like a marker for nobody",
                show(label), Formats.count(graph.degree(node), "neighbour"));
        // The setting does not reach the nodes that a file declares, which are not among the words.
        if (!words.isEmpty() || hubs.stream().noneMatch(CellValues::isMarker)) {
          problem.offerMissing(found, options);
        }
        problem.offer(Option.MISSING, "none", "if that is a node like any other");
        boolean sure =
            graph.degree(node) >= Math.max(3, graph.degree(0))
                && !declared
                && words.contains(graph.label(node))
                && label.chars().anyMatch(Character::isLetterOrDigit);
        remarks.doubt(sure, "a node may stand for nobody", problem.or("remove its edges"));
        return;
      }
    }
  }

  /** The cell that a label came from; of several, one that is a marker. */
  private String spelling(String label) {
    String cells = options.is(Option.TWO_MODE) ? LabelIndex.withoutMode(label) : label;
    return options.get(Option.COLUMNS).filter(columns -> columns.perNode() > 1).isEmpty()
        ? cells
        : Stream.of(cells.split("(?<!\\\\)/", -1))
            .filter(CellValues::isMarker)
            .findFirst()
            .orElse(cells);
  }

  /** -1 among ids from 0 up, 999 far above all other ids, or a hub 0 far below them. */
  private Stream<String> outlyingNumbers(List<String> hubs) {
    List<String> negative =
        words.stream().map(this::spelling).filter(NEGATIVE.asMatchPredicate()).toList();
    boolean few = negative.size() <= MOST_MARKERS && 3 * negative.size() <= graph.nodes();
    Stream<String> nines =
        hubs.stream()
            .filter(NINES.asMatchPredicate())
            .filter(hub -> 2 * idsBut(hub).getMax() < Long.parseLong(hub));
    boolean zero = hubs.get(0).equals("0") && idsBut("0").getMin() >= 100;
    return Stream.concat(
        few ? negative.stream() : Stream.empty(),
        graph.degree(0) < 3
            ? Stream.empty()
            : Stream.concat(nines, zero ? Stream.of("0") : Stream.empty()));
  }

  /** The range of the other labels, in which a word counts as -1. */
  private LongSummaryStatistics idsBut(String label) {
    return IntStream.range(0, graph.nodes())
        .mapToObj(graph::label)
        .filter(other -> !other.equals(label))
        .mapToLong(LabelIndex::plainNumber)
        .summaryStatistics();
  }

  private void similarLabels() {
    if (options.get(Option.MERGE_SIMILAR_LABELS).isPresent() || words.isEmpty()) {
      return;
    }
    Long2IntOpenHashMap seen = new Long2IntOpenHashMap();
    for (int v = 0; v < graph.nodes(); v++) {
      int earlier = seen.put(hash(CellValues.folded(graph.label(v))), v + 1) - 1;
      if (earlier >= 0) {
        remarks.warn(
            "similar labels kept apart",
            new Problem(
                    "has labels that differ only in case, width, spacing or leading zeros, such as %s and %s",
                    show(graph.label(earlier)), show(graph.label(v)))
                .either(Option.MERGE_SIMILAR_LABELS, "if they are one node", "if they are not"));
        return;
      }
    }
  }

  /** 64 bits, which tell millions of labels apart in a fraction of their memory. */
  private static long hash(String text) {
    return text.chars().asLongStream().reduce(1, (hash, c) -> HashCommon.murmurHash3(hash + c));
  }

  private void oddLabels() {
    int seen = Math.min(WORDS_SEEN, graph.nodes());
    List<String> pieces = words.stream().limit(seen).filter(FRAGMENT.asMatchPredicate()).toList();
    List<String> fractions =
        words.stream().limit(seen).filter(word -> word.matches("-?\\d++[.,]\\d++")).toList();
    String remedy = "; write one edge in each row, with a comma or a tab after each of its nodes";
    if (4L * pieces.size() >= seen) {
      remarks.warn(
          "labels may be cut wrongly",
          "has many labels such as %s, which look like lists or pieces of them%s",
          show(pieces.get(0)),
          remedy);
    }
    if (!fractions.isEmpty() && fractions.size() < seen) {
      remarks.warn(
          "weights may be taken for nodes",
          "has fractions such as %s among its nodes%s",
          show(fractions.get(0)),
          remedy);
    }
  }
}
