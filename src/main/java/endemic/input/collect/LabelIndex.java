package endemic.input.collect;

import static endemic.input.problem.Problem.show;

import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;

/**
 * Numbers a file's labels from 0 in order of appearance. Memory follows their count, not their
 * size: a label that is a number is kept as one, and is found through a table while that is dense.
 */
public final class LabelIndex {
  /** The node of a label that {@code network.missing} names. */
  public static final int NOBODY = -1;

  private static final int ALWAYS_DENSE = 1 << 20;
  private static final int SLOTS_PER_LABEL = 8;

  /** For each node its number, or the complement of its place in {@link #words}. */
  private final LongArrayList names = new LongArrayList();

  private final List<String> words = new ArrayList<>();
  private final Object2IntOpenHashMap<String> byWord = new Object2IntOpenHashMap<>();
  private final Long2IntOpenHashMap bySparseNumber = new Long2IntOpenHashMap();

  /** One more than the node of each small number, and 0 where none is known. */
  private int[] byDenseNumber = new int[0];

  private final Set<String> missing;
  private final LongSet missingNumbers = new LongOpenHashSet();
  private final boolean mergeSimilar;
  private final boolean twoMode;
  private boolean declared;

  /** Labels that are taken as they stand. */
  public LabelIndex() {
    this(ReadOptions.AUTO);
  }

  LabelIndex(ReadOptions options) {
    missing = options.missing().stream().map(CellValues::canonical).collect(Collectors.toSet());
    missing.forEach(label -> missingNumbers.add(plainNumber(label)));
    mergeSimilar = options.is(Option.MERGE_SIMILAR_LABELS);
    twoMode = options.is(Option.TWO_MODE);
  }

  /** The label of a node of a two-mode network, on side 0 or 1. */
  public static String ofMode(int side, Object label) {
    return (side == 0 ? "left-" : "right-") + label;
  }

  /**
   * The labels of a matrix's rows and then of its columns, as two modes that count from a number.
   */
  public static IntFunction<String> ofModes(long rows, int first) {
    return v -> v < rows ? ofMode(0, first + v) : ofMode(1, first + v - rows);
  }

  /** A label as the file spells it, without what {@link #ofMode} has added. */
  public static String withoutMode(String label) {
    return label.replaceFirst("^(left|right)-", "");
  }

  /** The value of a label of plain digits without leading zeros, and else -1. */
  public static long plainNumber(String label) {
    return Row.plainNumber(label.toCharArray(), 0, label.length());
  }

  /** Says that the labels are those of a graph's nodes, and so more than cells of a list. */
  public void declare() {
    declared = true;
  }

  public boolean areDeclared() {
    return declared;
  }

  public int count() {
    return names.size();
  }

  /** The labels that are not plain numbers. */
  public List<String> words() {
    return words;
  }

  /** Whether the ids are mere counters, such as 7 and n7, which names should replace. */
  public boolean areCounters() {
    return words.stream().allMatch(id -> id.matches("[-n\\d:]++"));
  }

  public boolean allNumbers(LongPredicate test) {
    return words.isEmpty() && names.longStream().allMatch(test);
  }

  /** The label of each node, which does not keep the look-up tables alive. */
  public IntFunction<String> function() {
    long[] numbers = names.toLongArray();
    List<String> texts = List.copyOf(words);
    return v -> numbers[v] < 0 ? texts.get((int) ~numbers[v]) : Long.toString(numbers[v]);
  }

  private int node(Row row, int cell) {
    long number = row.plainNumber(cell);
    return number >= 0 ? node(number) : node(CellValues.label(row.text(cell)));
  }

  /** The node of a cell at an edge's first end, side 0, or at its second, side 1. */
  public int end(Row row, int cell, int side) {
    return twoMode ? end(CellValues.label(row.text(cell)), side) : node(row, cell);
  }

  public int end(String label, int side) {
    return node(twoMode && !missing.contains(label) ? ofMode(side, label) : label);
  }

  /** The node of exactly this label, or of the first like it where similar labels are merged. */
  public int node(String label) {
    if (label.length() > Limits.LABEL) {
      throw Limits.tooLong("a label", Limits.LABEL);
    }
    if (!missing.isEmpty() && missing.contains(CellValues.canonical(label))) {
      return NOBODY;
    }
    String key = mergeSimilar ? CellValues.folded(label) : label;
    long number = plainNumber(key);
    if (number >= 0) {
      return node(number);
    }
    int node = byWord.getOrDefault(key, -1);
    return node >= 0 ? node : addWord(key, label);
  }

  public int node(long number) {
    if (number < byDenseNumber.length && byDenseNumber[(int) number] > 0) {
      return byDenseNumber[(int) number] - 1;
    }
    if (missingNumbers.contains(number)) {
      return NOBODY;
    }
    int node = bySparseNumber.getOrDefault(number, -1);
    if (node < 0) {
      node = count();
      names.add(number);
    }
    long denseLimit = Math.min(1L << 30, ALWAYS_DENSE + (long) SLOTS_PER_LABEL * count());
    if (number >= byDenseNumber.length && number < denseLimit) {
      byDenseNumber = Arrays.copyOf(byDenseNumber, (int) (number + number / 2 + 1));
    }
    if (number < byDenseNumber.length) {
      byDenseNumber[(int) number] = node + 1;
    } else {
      bySparseNumber.put(number, node);
    }
    return node;
  }

  private int addWord(String key, String label) {
    if (label.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
      throw new Problem(
          "the label %s holds a control character; remove it, or copy the file again", show(label));
    }
    byWord.put(key, count());
    names.add(~(long) words.size());
    words.add(label);
    return count() - 1;
  }
}
