package endemic.engine.general;

import endemic.engine.ArcTable;
import endemic.engine.RowIndex;
import endemic.graph.Graph;
import endemic.model.Rates;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edges of one layer, as an induced transition sees them. */
sealed interface Links permits Links.Lasting, TimedLinks {
  /** What {@link #target} gives for an attempt that meets nobody. */
  int NOBODY = -1;

  /**
   * A node's rate of attempts if an edge of weight 1 has the rate 1; at least that of any moment.
   */
  double strength(int node);

  /** Whom an attempt meets at a time of the record, by a uniform share of the node's strength. */
  int target(int node, double share, double time);

  /** The weight of one edge or contact in a node's row, with the factors of its two ends. */
  double weight(int node, int slot);

  /** The other end of that edge or contact. */
  int partner(int node, int slot);

  /** Edges that are always there. A slot is a position in a node's row of the graph. */
  sealed interface Lasting extends Links {
    Graph graph();

    double meanWeight();

    @Override
    default int partner(int node, int slot) {
      return graph().neighbour(node, slot);
    }
  }

  /** Edges that all have the weight 1. */
  record Plain(Graph graph, RowIndex rows) implements Lasting {
    @Override
    public double strength(int node) {
      return rows.degree(rows.anchor(node));
    }

    @Override
    public int target(int node, double share, double time) {
      int anchor = rows.anchor(node);
      int degree = rows.degree(anchor);
      return graph
          .neighbours()[
          rows.start(node, anchor, degree) + Math.min(degree - 1, (int) (share * degree))];
    }

    @Override
    public double weight(int node, int slot) {
      return 1;
    }

    @Override
    public double meanWeight() {
      return 1;
    }
  }

  /**
   * Edges with weights or factors. In the contact process a node shares its attempts among all its
   * edges, of any layer.
   */
  final class Weighted implements Lasting {
    private final Rates rates;
    private final ArcTable table;
    private final float @Nullable [] sharedAmong;
    private final double meanWeight;

    Weighted(Rates rates, IntPredicate inside, float @Nullable [] sharedAmong) {
      this.rates = rates;
      this.sharedAmong = sharedAmong;
      table = new ArcTable(rates, inside);
      meanWeight =
          IntStream.range(0, graph().nodes()).mapToDouble(this::strength).sum()
              / (2.0 * graph().edges());
    }

    private double share(int node) {
      return sharedAmong == null || sharedAmong[node] == 0 ? 1 : 1.0 / sharedAmong[node];
    }

    @Override
    public Graph graph() {
      return rates.graph();
    }

    @Override
    public double strength(int node) {
      return table.strength[node] * share(node);
    }

    @Override
    public int target(int node, double share, double time) {
      return partner(node, table.pick(graph(), node, share));
    }

    @Override
    public double weight(int node, int slot) {
      return rates.infectivity(node) * rates.arc(node, slot) * share(node);
    }

    @Override
    public double meanWeight() {
      return meanWeight;
    }
  }
}
