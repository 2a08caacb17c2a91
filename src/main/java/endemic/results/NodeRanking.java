package endemic.results;

import endemic.estimate.Estimate;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which nodes matter: {@code ranking.csv}, with every node in the order of the first measure, and a
 * figure of the top nodes by each measure.
 *
 * @param conditions the columns that say where the nodes were measured, such as {@code lambda}
 */
public record NodeRanking(List<String> conditions, List<Measure> measures) {
  private static final int SHOWN = 20;

  /**
   * What nodes are ranked by, the largest first.
   *
   * @param column such as {@code activity}
   * @param axis such as "share of the time infected"
   */
  public record Measure(String column, String axis) {}

  /**
   * The nodes of one network, by their numbers.
   *
   * @param conditions one for each column of that name
   * @param where ends a caption, such as "at λ = 0.1, N = 500"
   * @param values one for each measure
   */
  public record Nodes(
      int realization,
      List<Double> conditions,
      String where,
      List<String> labels,
      IntUnaryOperator degree,
      List<IntFunction<Estimate>> values) {

    /** Equal values stay in the order of the nodes, and unknown ones come last. */
    private int[] order(int measure) {
      double[] keys = new double[labels.size()];
      Arrays.setAll(keys, node -> -values.get(measure).apply(node).value());
      int[] order = IntStream.range(0, keys.length).toArray();
      IntArrays.mergeSort(order, (a, b) -> Double.compare(keys[a], keys[b]));
      return order;
    }

    private Stream<Row> rows() {
      int[][] ranks = new int[values.size()][labels.size()];
      for (int measure = 0; measure < ranks.length; measure++) {
        int[] order = order(measure);
        for (int place = 0; place < order.length; place++) {
          ranks[measure][order[place]] = place + 1;
        }
      }
      return Arrays.stream(order(0))
          .mapToObj(node -> new Row(this, node, measure -> ranks[measure][node]));
    }
  }

  private record Row(Nodes network, int node, IntUnaryOperator rank) {}

  /** The figures show the first realization of the last size. */
  public void addTo(ResultsBuilder results, List<Nodes> networks) {
    TableBuilder<Row> table =
        results
            .table("ranking", () -> networks.stream().flatMap(Nodes::rows))
            .column("nodes", row -> row.network.labels.size())
            .column("realization", row -> row.network.realization);
    IntStream.range(0, conditions.size())
        .forEach(i -> table.column(conditions.get(i), row -> row.network.conditions.get(i)));
    table
        .column("rank", row -> row.rank.applyAsInt(0))
        .column("node", row -> row.network.labels.get(row.node))
        .column("degree", row -> row.network.degree.applyAsInt(row.node));
    for (int i = 0; i < measures.size(); i++) {
      int measure = i;
      String column = measures.get(measure).column;
      table.estimate(column, row -> row.network.values.get(measure).apply(row.node));
      if (measure > 0) {
        table.column(column + "_rank", row -> row.rank.applyAsInt(measure));
      }
      networks.stream()
          .reduce((shown, next) -> next.realization <= shown.realization ? next : shown)
          .ifPresent(shown -> addFigure(results, shown, measure));
    }
  }

  private void addFigure(ResultsBuilder results, Nodes network, int index) {
    Measure measure = measures.get(index);
    List<Integer> top = Arrays.stream(network.order(index)).limit(SHOWN).boxed().toList();
    results
        .figure(
            "ranking" + (measures.size() > 1 ? "-" + measure.column.replace('_', '-') : ""),
            "The top nodes by the %s, %s. Nodes whose error bars overlap may change places."
                .formatted(measure.axis, network.where),
            Axis.named("node", top.stream().map(network.labels::get).toList()),
            Axis.linear(measure.axis))
        .add(Series.points("", top, top::indexOf, network.values.get(index)::apply));
  }
}
