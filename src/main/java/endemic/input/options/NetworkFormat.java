package endemic.input.options;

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
  SIF("SIF"),
  GEXF("GEXF"),
  JSON("node-link JSON"),
  DOT("DOT"),
  METIS("METIS"),
  DIMACS("DIMACS"),
  UCINET("UCINET DL"),
  TGF("Trivial Graph Format"),
  PAIRS("pairs in brackets"),
  EDGE_ROWS("a row of sources and a row of targets"),
  SPACED_LABELS("edge list whose labels hold spaces");

  private final String title;

  NetworkFormat(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
