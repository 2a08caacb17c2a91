package endemic.input.formats;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.decode.Lines;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads UCINET's DL: full and half matrices, edge lists and node lists, of one mode or two. */
public final class UcinetReader {
  private final Lines lines;
  private final EdgeCollector network;

  /** The words of the current line that have not been taken. */
  private final Deque<String> words = new ArrayDeque<>();

  /** The nodes by their labels in lower case, for the rows and for the columns of a second mode. */
  private final List<Map<String, Integer>> byLabel = List.of(new HashMap<>(), new HashMap<>());

  private final Map<Integer, String> names = new HashMap<>();
  private final UcinetHeader header;
  private long relations;

  public UcinetReader(Reader in, EdgeCollector network) throws IOException {
    this.lines = new Lines(in);
    this.network = network;
    network.follow(lines::number);
    List<String> above = new ArrayList<>();
    for (String word = take(); !word.equalsIgnoreCase("data:"); word = take()) {
      above.add(word);
    }
    this.header = new UcinetHeader(above.stream().skip(1).toList());
  }

  public Graph read() throws IOException {
    header.rowLabels.forEach(label -> labelled(label, 0));
    header.columnLabels.forEach(label -> labelled(label, 1));
    if (header.format.matches("(edgelist|el|nodelist|nl)[12]?")) {
      readLists(header.format.startsWith("e"));
    } else if (header.format.matches("full(matrix)?|fm|(lower|upper)half|[lu]h")) {
      while (relations < header.matrices) {
        nextRelation();
        readMatrix();
      }
      if (hasWords()) {
        throw new Problem("has more entries than its header declares; correct the numbers there");
      }
    } else {
      throw Problem.unsupported("UCINET DL in the format " + show(header.format));
    }
    if (!header.twoMode) {
      return network.buildNumbered(header.rows, 1, names);
    }
    int nodes = Limits.declaredNodes(header.rows + header.columns, network.entries(), 1);
    return network.build(nodes, LabelIndex.ofModes(header.rows, 1), names);
  }

  private void nextRelation() {
    relations++;
    network.relations().start(header.matrices > 1 ? Long.toString(relations) : "");
  }

  /** Each line is a node and its neighbours, or an edge and its weight; "!" ends a relation. */
  private void readLists(boolean edges) throws IOException {
    nextRelation();
    while (hasWords()) {
      String first = take();
      if (first.equals("!")) {
        nextRelation();
        continue;
      }
      int node = node(first, 0, header.rowLabelsEmbedded);
      if (edges && words.isEmpty() && !header.rowLabelsEmbedded) {
        throw new Problem("has an edge with one node; mend the line or copy the file again");
      }
      while (!words.isEmpty()) {
        int neighbour = node(take(), 1, header.columnLabelsEmbedded);
        double value = edges && !words.isEmpty() ? CellValues.entry(take(), network.options()) : 1;
        network.addEntry(node, neighbour, direction(), value);
        if (edges) {
          words.clear();
        }
      }
    }
  }

  private void readMatrix() throws IOException {
    List<String> heading = new ArrayList<>();
    while (header.columnLabelsEmbedded && heading.size() < header.columns) {
      heading.add(take());
    }
    // A square matrix has two modes if its first row is labelled as none of its columns is.
    if (relations == 1
        && header.rowLabelsEmbedded
        && header.hasTwoSizes
        && !heading.isEmpty()
        && hasWords()) {
      header.twoMode |= heading.stream().noneMatch(words.getFirst()::equalsIgnoreCase);
    }
    int[] columns = heading.stream().mapToInt(label -> labelled(label, 1)).toArray();
    for (int i = 0; i < header.rows; i++) {
      int node = header.rowLabelsEmbedded ? labelled(take(), 0) : i;
      long last = header.format.startsWith("l") ? i : header.columns - 1;
      for (int j = header.format.startsWith("u") ? i : 0; j <= last; j++) {
        if (header.diagonal || i != j) {
          int other = columns.length == 0 ? first(1) + j : columns[j];
          network.addEntry(node, other, direction(), CellValues.entry(take(), network.options()));
        }
      }
    }
  }

  /** Half a matrix is symmetric, and one of two modes has no directions. */
  private Direction direction() {
    boolean half = header.format.startsWith("l") || header.format.startsWith("u");
    return half || header.twoMode ? Direction.BOTH_WAYS : Direction.UNSTATED;
  }

  private int node(String word, int side, boolean embedded) {
    long number = LabelIndex.plainNumber(word);
    return embedded || number < 0
        ? labelled(word, side)
        : first(side) + CellValues.node(number, size(side));
  }

  /** UCINET ignores the case of labels. */
  private int labelled(String label, int side) {
    if (label.length() > Limits.LABEL) {
      throw Limits.tooLong("a label", Limits.LABEL);
    }
    Map<String, Integer> nodes = byLabel.get(header.twoMode ? side : 0);
    int next = first(side) + nodes.size();
    int node = nodes.computeIfAbsent(label.toLowerCase(Locale.ROOT), key -> next);
    if (nodes.size() > size(side)) {
      throw new Problem(
          "has more labels than the %s that it declares; correct the number",
          Formats.count(size(side), "node"));
    }
    names.putIfAbsent(node, label);
    return node;
  }

  private int first(int side) {
    return header.twoMode && side == 1 ? (int) header.rows : 0;
  }

  private long size(int side) {
    return side == 0 ? header.rows : header.columns;
  }

  private boolean hasWords() throws IOException {
    while (words.isEmpty() && lines.next()) {
      words.addAll(UcinetHeader.words(lines.text()));
    }
    return !words.isEmpty();
  }

  private String take() throws IOException {
    if (!hasWords()) {
      throw new Problem(
          "ends before \"data:\" or within its matrix, so it is cut short; copy it again");
    }
    return words.removeFirst();
  }
}
