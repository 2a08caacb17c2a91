package endemic.network;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.NodeTable;
import endemic.input.cells.CellValues;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.support.Formats;
import endemic.support.InputException;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Nodes that the user names by their labels, in a list or in a file. A label that no node has
 * letter for letter may be spelt as in network files, where 12.0 is 12.
 *
 * @param error makes the error for a problem with the label at an index
 */
public record NamedNodes(List<String> labels, BiFunction<Integer, String, InputException> error) {
  static final int ABSENT = -1;

  /** Whether a setting that may also be a number names nodes. */
  public static boolean areIn(Settings settings, String key) {
    return settings.isList(key) || InputFiles.named(settings, key).isPresent();
  }

  /** The nodes that a setting lists, or those of the file that it names. */
  public static NamedNodes read(Settings settings, String key) {
    return InputFiles.named(settings, key).isPresent()
        ? inFile(settings, key)
        : new NamedNodes(settings.texts(key), (index, problem) -> settings.invalid(key, problem));
  }

  /** The nodes of the file that a setting names: a label in each line, or a {@link NodeTable}. */
  public static NamedNodes inFile(Settings settings, String key) {
    NodeTable table = table(settings, key, List.of());
    table.refuseFlags();
    return of(table);
  }

  /** The table that a setting names, whose labels are spelt as the network's are. */
  static NodeTable table(Settings settings, String key, List<String> valueNames) {
    Path file =
        Networks.readableFile(
            settings, key, valueNames.isEmpty() ? "; labels go in a list, such as [a, b]" : "");
    Optional<Charset> encoding =
        settings.is("network.type", "file") ? ReadSettings.encoding(settings) : Optional.empty();
    NodeTable table =
        settings.foundOnce(
            key + file + encoding,
            NodeTable.class,
            () -> NodeTable.read(file, encoding, valueNames));
    if (table.rows().isEmpty()) {
      throw table.error(0, "has no row with a node; check that it was written to its end");
    }
    return table;
  }

  static NamedNodes of(NodeTable table) {
    return new NamedNodes(
        table.labels(), (index, problem) -> table.error(table.rows().get(index).number(), problem));
  }

  /** The node of each label. Refuses a label that is no node's, and a node that is named twice. */
  public int[] resolve(Graph graph) {
    int[] nodes = find(graph);
    BitSet named = new BitSet();
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] == ABSENT) {
        throw error.apply(i, unknown(graph, nodes, i));
      }
      if (named.get(nodes[i])) {
        throw error.apply(i, "names the node " + show(labels.get(i)) + " again; list it once");
      }
      named.set(nodes[i]);
    }
    return nodes;
  }

  /** These nodes without the repeats of a label. */
  public NamedNodes distinct() {
    List<String> once = labels.stream().distinct().toList();
    return new NamedNodes(
        once, (index, problem) -> error.apply(labels.indexOf(once.get(index)), problem));
  }

  /** The node of each label, or {@link #ABSENT} where a part of the network lacks it. */
  int[] find(Graph graph) {
    int[] nodes = new int[labels.size()];
    Arrays.fill(nodes, ABSENT);
    match(graph, nodes, label -> label);
    match(graph, nodes, label -> CellValues.canonical(label.strip()));
    return nodes;
  }

  /** Fills in the nodes that are still absent. Memory follows the labels, and not the graph. */
  private void match(Graph graph, int[] nodes, UnaryOperator<String> spelling) {
    Object2IntMap<String> wanted = new Object2IntOpenHashMap<>();
    absent(nodes).forEach(i -> wanted.put(spelling.apply(labels.get(i)), ABSENT));
    for (int v = 0; v < graph.nodes() && !wanted.isEmpty(); v++) {
      wanted.replace(spelling.apply(graph.label(v)), ABSENT, v);
    }
    absent(nodes).forEach(i -> nodes[i] = wanted.getInt(spelling.apply(labels.get(i))));
  }

  private static IntStream absent(int[] nodes) {
    return IntStream.range(0, nodes.length).filter(i -> nodes[i] == ABSENT);
  }

  private String unknown(Graph graph, int[] nodes, int index) {
    if (labels.get(index).isEmpty()) {
      return "has no node; give its label, or remove the row";
    }
    if (labels.get(index).matches("(?s).*[,;\t].*")) {
      return "names the node "
          + show(labels.get(index))
          + ", which the network lacks; give one label in each line, or a header that calls their column node";
    }
    long others = absent(nodes).count() - 1;
    match(graph, nodes, CellValues::folded);
    return "names the node %s, which the network lacks%s; %s"
        .formatted(
            show(labels.get(index)),
            others > 0 ? ", as it does " + Formats.count(others) + " more" : "",
            nodes[index] == ABSENT
                ? "correct or remove it (labels look like " + show(graph.label(0)) + ")"
                : "did you mean " + show(graph.label(nodes[index])) + "?");
  }
}
