package endemic.graph.generate;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;

/**
 * The (u,v) flower of Lee, Shim and Noh 2013, due to Rozenfeld, Havlin and ben-Avraham. Generation
 * 0 is one edge; each further one replaces every edge by two paths, of u and of v edges.
 */
public final class Flower {
  private final int u;
  private final int v;
  private final GraphBuilder builder;
  private int nodes = 2;

  private Flower(int u, int v, int edges) {
    this.u = u;
    this.v = v;
    builder = new GraphBuilder(edges);
  }

  /** The first edge's ends are labelled 0 and 1. */
  public static Graph of(int u, int v, int generation) {
    Flower flower = new Flower(u, v, (int) edges(u, v, generation));
    flower.join(0, 1, generation);
    return flower.builder.build(flower.nodes);
  }

  /** (u + v)^generation, as a double so that it cannot overflow. */
  public static double edges(int u, int v, int generation) {
    return StrictMath.pow((double) u + v, generation);
  }

  public static double nodes(int u, int v, int generation) {
    double w = (double) u + v;
    return Math.rint((edges(u, v, generation) * (w - 2) + w) / (w - 1));
  }

  /** Adds what one edge grows into in so many generations. */
  private void join(int from, int to, int generations) {
    if (generations == 0) {
      builder.addEdge(from, to);
    } else {
      path(from, to, u, generations - 1);
      path(from, to, v, generations - 1);
    }
  }

  private void path(int from, int to, int length, int generations) {
    int last = from;
    for (int step = 1; step <= length; step++) {
      int next = step == length ? to : nodes++;
      join(last, next, generations);
      last = next;
    }
  }
}
