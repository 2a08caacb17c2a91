package endemic.study.sis;

import endemic.graph.Graph;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.Job;
import endemic.study.Measurements;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Survey;
import endemic.study.Task;
import endemic.theory.MeanFieldThresholds;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The thresholds that theory predicts for one network, and the task that computes them. */
final class Predictions {
  static final String KIND = "spectral-thresholds";

  /** On networks with fewer edges the task is quick enough to be waited for. */
  private static final int QUICK_EDGES = 250_000;

  private final Survey network;
  private final Order order;
  private final boolean affordable;
  private double @Nullable [] spectral;
  private boolean started;

  Predictions(Survey network, int maxNodes) {
    this.network = network;
    order = new Order(Task.of(network.id(), KIND, 0), 1);
    affordable = network.nodes() <= maxNodes;
  }

  static int maxNodes(Settings settings) {
    return settings.integer("theory.max-nodes", 0, Integer.MAX_VALUE);
  }

  /** The memory of the task. */
  static long bytes(long nodes, int maxNodes) {
    return nodes <= maxNodes ? 32 * nodes : 0;
  }

  static Job job(Graph graph) {
    return records -> {
      records.accept(
          new double[] {MeanFieldThresholds.qmf(graph), MeanFieldThresholds.pairQmf(graph)});
      return 0;
    };
  }

  /**
   * Takes in the completed round and adds the task to the next. A long one runs beside the
   * simulation, which does not need it, and is waited for at the end.
   */
  Round alongside(Measurements completed, Round next) {
    if (completed.has(order.task())) {
      spectral = completed.of(order.task()).get(0);
    }
    if (spectral != null || !affordable) {
      return next;
    }
    if (next.isEnd() || network.edges() < QUICK_EDGES) {
      return new Round(
          Stream.concat(Stream.of(order), next.orders().stream()).toList(), next.progress());
    }
    List<Order> ahead = started ? List.of() : List.of(order);
    started = true;
    return new Round(next.orders(), ahead, next.progress());
  }

  List<Threshold> thresholds() {
    String note =
        affordable ? "not computed yet" : "left out; raise theory.max-nodes to compute it";
    double[] values = spectral;
    return List.of(
        row("hmf", MeanFieldThresholds.hmf(network.degrees())),
        values == null ? unknown("qmf", note) : row("qmf", values[0]),
        values == null ? unknown("pqmf", note) : row("pqmf", values[1]));
  }

  private Threshold row(String quantity, double value) {
    return Double.isFinite(value)
        ? Threshold.predicted(network.nodes(), network.realization(), quantity, value, "")
        : unknown(quantity, "this theory has no threshold on this network");
  }

  private Threshold unknown(String quantity, String note) {
    return Threshold.predicted(network.nodes(), network.realization(), quantity, Double.NaN, note);
  }
}
