package endemic.engine.sis;

import java.util.Arrays;

/** The nodes in a stage that each leaves at one constant rate: the exposed, or the recovered. */
final class Stage {
  /** 0 if the model has no such stage. */
  final double rate;

  private final double meanStay;
  private int[] nodes = new int[16];
  private int size;

  Stage(double rate) {
    this.rate = rate;
    meanStay = 1 / rate;
  }

  int size() {
    return size;
  }

  /** The rate at which any node leaves. */
  double totalRate() {
    return rate * size;
  }

  void add(int node) {
    reserve(1);
    nodes[size++] = node;
  }

  /** Makes room for so many further nodes. */
  void reserve(int further) {
    if (size + further >= nodes.length) {
      nodes = Arrays.copyOf(nodes, size + size / 4 + further + 1);
    }
  }

  /** Adds a node into reserved room if a mask has all bits set, and not if it has none. */
  void addIf(int node, int condition) {
    nodes[size] = node;
    size -= condition;
  }

  /** Takes out the node that a point below the {@link #totalRate} stands for. */
  int takeAt(double point) {
    return take(Math.min(size - 1, indexAt(point)));
  }

  /** It is the size or more for a point beyond the total rate. */
  int indexAt(double point) {
    return (int) (point * meanStay);
  }

  /** The node at an index, or any node beyond the size. */
  int peek(int index) {
    return nodes[Math.min(index, nodes.length - 1)];
  }

  /** Takes out a node, and moves the last one to its place. */
  int take(int index) {
    int node = nodes[index];
    nodes[index] = nodes[--size];
    return node;
  }

  /** Takes out a given node. The search is short for one that came lately. */
  void remove(int node) {
    int index = size - 1;
    while (nodes[index] != node) {
      index--;
    }
    take(index);
  }

  int[] toArray() {
    return Arrays.copyOf(nodes, size);
  }
}
