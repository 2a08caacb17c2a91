package endemic.input.collect;

import static endemic.input.problem.BadFileException.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Doubt;
import endemic.input.problem.Doubt.Level;
import endemic.input.problem.Remedy;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for labels that are no nodes, and for nodes that go by two labels. */
final class LabelCheck {
  private static final int HUBS_SEEN = 20;
  private static final int MOST_MARKERS = 3;
  private static final int WORDS_SEEN = 10_000;

  private static final Pattern NEGATIVE = Pattern.compile("-\\d{1,9}");
  private static final Pattern NINES = Pattern.compile("9{2,18}");

  /** An opening bracket without its mate or the reverse, a list, or a separator left over. */
  private static final Pattern FRAGMENT =
      Pattern.compile(
          "[(\\[{][^)\\]}]*+|[^(\\[{]*[)\\]}],?|\\[[^,]*+,.*]|.+[,;:]|\\d++([ ;|]++\\d++)++|->|--|<->");

  private final Graph graph;
  private final List<String> words;
  private final ReadOptions options;

  /** {@code words} are the labels that are not plain numbers; none where nodes are declared. */
  LabelCheck(Graph graph, List<String> words, ReadOptions options) {
    this.graph = graph;
    this.words = words;
    this.options = options;
  }

  List<Doubt> doubts() {
    return Stream.of(markers(), similarLabels(), fragments(), fractions())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Doubt> markers() {
    List<String> hubs =
        IntStream.range(0, Math.min(HUBS_SEEN, graph.nodes())).mapToObj(graph::label).toList();
    Stream<String> suspects = Stream.concat(hubs.stream(), words.stream()).map(this::spelling);
    List<String> found =
        options.get(Option.MISSING).isPresent()
            ? suspects.filter(options.get(Option.MISSING).get()::contains).distinct().toList()
            : Stream.concat(suspects.filter(CellValues::isMarker), outlyingNumbers(hubs))
                .distinct()
                .toList();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    int node =
        IntStream.range(0, graph.nodes())
            .filter(v -> found.contains(spelling(graph.label(v))))
            .findFirst()
            .orElseThrow();
    String label = spelling(graph.label(node));
    boolean sure =
        graph.degree(node) >= Math.max(3, graph.degree(0))
            && words.contains(graph.label(node))
            && label.chars().anyMatch(Character::isLetterOrDigit);
    return Optional.of(
        Doubt.of(
                sure ? Level.REFUSAL : Level.DETAIL,
                "a node may stand for nobody",
                "has a node %s with %s, which looks like a marker for nobody"
                    .formatted(show(label), Formats.count(graph.degree(node), "neighbour")))
            .mendedBy(
                List.of(Remedy.missing(found, options), Remedy.nothingMissing()),
                "remove its edges"));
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

  private Optional<Doubt> similarLabels() {
    if (options.get(Option.MERGE_SIMILAR_LABELS).isPresent() || words.isEmpty()) {
      return Optional.empty();
    }
    LongSet seen = new LongOpenHashSet();
    int[] again =
        IntStream.range(0, graph.nodes())
            .filter(v -> !seen.add(hash(CellValues.folded(graph.label(v)))))
            .toArray();
    if (again.length == 0) {
      return Optional.empty();
    }
    String second = graph.label(again[0]);
    String problem =
        "has %s from another only in case, width, spacing or leading zeros, such as %s and %s";
    String count =
        Formats.count(again.length, "label")
            + (again.length == 1 ? " that differs" : " that differ");
    return IntStream.range(0, again[0])
        .mapToObj(graph::label)
        .filter(first -> CellValues.folded(first).equals(CellValues.folded(second)))
        .findFirst()
        .map(
            first ->
                Doubt.of(
                        Level.DETAIL,
                        "similar labels kept apart",
                        problem.formatted(count, show(first), show(second)))
                    .mendedBy(
                        List.of(Remedy.mergeSimilarLabels(true), Remedy.mergeSimilarLabels(false)),
                        ""));
  }

  /** 64 bits, which tell millions of labels apart in a fraction of their memory. */
  private static long hash(String text) {
    return text.chars().asLongStream().reduce(1, (hash, c) -> HashCommon.murmurHash3(hash + c));
  }

  private Optional<Doubt> fragments() {
    List<String> found =
        words.stream().limit(WORDS_SEEN).filter(FRAGMENT.asMatchPredicate()).toList();
    if (found.isEmpty() || 4L * found.size() < Math.min(WORDS_SEEN, graph.nodes())) {
      return Optional.empty();
    }
    String problem =
        "has many labels such as %s, which look like lists or pieces of them"
            .formatted(show(found.get(0)));
    return Optional.of(
        Doubt.of(Level.LAYOUT, "labels may be cut wrongly", problem)
            .mendedBy(
                List.of(), "write one edge in each row, with a comma or a tab between its nodes"));
  }

  private Optional<Doubt> fractions() {
    List<String> found = words.stream().limit(WORDS_SEEN).filter(CellValues::isFraction).toList();
    if (found.size() == Math.min(WORDS_SEEN, graph.nodes())
        || found.stream().noneMatch(word -> word.matches("-?\\d++[.,]\\d++"))) {
      return Optional.empty();
    }
    String problem =
        "has fractions such as %s among its nodes, which look more like weights"
            .formatted(show(found.get(0)));
    return Optional.of(
        Doubt.of(Level.LAYOUT, "weights may be taken for nodes", problem)
            .mendedBy(
                List.of(), "write one edge in each row, with its weight after its two nodes"));
  }
}
