package endemic.graph.io;

/** The values of {@code network.format}. */
public enum NetworkFormat {
  AUTO("any format"),
  EDGE_LIST("edge list"),
  ADJACENCY_LIST("adjacency list"),
  ADJACENCY_MATRIX("adjacency matrix"),
  MATRIX_MARKET("Matrix Market"),
  PAJEK("Pajek"),
  GML("GML"),
  GRAPHML("GraphML"),
  SIF("SIF");

  private final String title;

  NetworkFormat(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }
}
