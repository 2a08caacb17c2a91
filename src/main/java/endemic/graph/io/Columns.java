package endemic.graph.io;

/** The two columns of a table that hold the ends of an edge, counted from 0. */
public record Columns(int source, int target) {
  static final Columns FIRST_TWO = new Columns(0, 1);

  /** The number of cells that a row needs. */
  int width() {
    return Math.max(source, target) + 1;
  }
}
