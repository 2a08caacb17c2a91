package endemic.graph.io;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;

/**
 * Numbers a file's labels from 0 in order of appearance. Memory follows their count, not their
 * size: a label that is a number is kept as one, and is found through a table while that is dense.
 */
final class Labels {
  private static final int ALWAYS_DENSE = 1 << 20;
  private static final int SLOTS_PER_LABEL = 8;

  /** For each node its number, or the complement of its place in {@link #words}. */
  private final LongArrayList names = new LongArrayList();

  private final List<String> words = new ArrayList<>();
  private final Object2IntOpenHashMap<String> byWord = new Object2IntOpenHashMap<>();
  private final Long2IntOpenHashMap bySparseNumber = new Long2IntOpenHashMap();

  /** One more than the node of each small number, and 0 where none is known. */
  private int[] byDenseNumber = new int[0];

  int count() {
    return names.size();
  }

  /** The labels that are not plain numbers. */
  List<String> words() {
    return words;
  }

  boolean allNumbers(LongPredicate test) {
    return words.isEmpty() && names.longStream().allMatch(test);
  }

  /** The label of each node, which does not keep the look-up tables alive. */
  IntFunction<String> function() {
    long[] numbers = names.toLongArray();
    List<String> texts = List.copyOf(words);
    return v -> numbers[v] < 0 ? texts.get((int) ~numbers[v]) : Long.toString(numbers[v]);
  }

  /** The node of a table's cell, whichever way the label is spelt. */
  int node(Row row, int cell) {
    long number = row.plainNumber(cell);
    if (number >= 0) {
      return node(number);
    }
    String text = row.text(cell);
    if (Cells.isRounded(text)) {
      throw new BadFileException(
          "the id %s has lost digits, so that different nodes would merge; save the ids as text"
              .formatted(BadFileException.show(text)));
    }
    return node(Cells.canonical(text));
  }

  /** The node of exactly this label. */
  int node(String label) {
    if (label.length() > Limits.LABEL) {
      throw Limits.tooLong("a label", Limits.LABEL);
    }
    long number = Row.plainNumber(label.toCharArray(), 0, label.length());
    if (number >= 0) {
      return node(number);
    }
    int node = byWord.getOrDefault(label, -1);
    return node >= 0 ? node : addWord(label);
  }

  int node(long number) {
    if (number < byDenseNumber.length && byDenseNumber[(int) number] > 0) {
      return byDenseNumber[(int) number] - 1;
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

  private int addWord(String label) {
    if (label.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
      throw new BadFileException(
          "the label %s holds a control character; remove it, or copy the file again"
              .formatted(BadFileException.show(label)));
    }
    byWord.put(label, count());
    names.add(~(long) words.size());
    words.add(label);
    return count() - 1;
  }
}
