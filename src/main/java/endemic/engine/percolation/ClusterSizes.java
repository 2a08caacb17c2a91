package endemic.engine.percolation;

/**
 * The sizes of clusters that only appear and merge, with statistics at constant cost per change.
 */
final class ClusterSizes {
  private final int[] clustersOfSize;
  private int nodes;
  private int largest;
  private int distinct;
  private long squares;

  ClusterSizes(int maxNodes) {
    clustersOfSize = new int[maxNodes + 1];
  }

  void addSingleNode() {
    nodes++;
    add(1);
  }

  void merge(int sizeA, int sizeB) {
    remove(sizeA);
    remove(sizeB);
    add(sizeA + sizeB);
  }

  int nodes() {
    return nodes;
  }

  int largest() {
    return largest;
  }

  int distinct() {
    return distinct;
  }

  /** Σs²/Σs over all clusters but the largest, and 0 where there is no other. */
  double meanFinite() {
    return nodes == largest ? 0 : (double) (squares - (long) largest * largest) / (nodes - largest);
  }

  private void add(int size) {
    distinct += clustersOfSize[size]++ == 0 ? 1 : 0;
    squares += (long) size * size;
    largest = Math.max(largest, size);
  }

  private void remove(int size) {
    distinct -= --clustersOfSize[size] == 0 ? 1 : 0;
    squares -= (long) size * size;
  }
}
