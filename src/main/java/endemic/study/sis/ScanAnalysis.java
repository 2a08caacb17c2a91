package endemic.study.sis;

import endemic.study.Analysis;
import endemic.study.Measurements;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Survey;
import java.util.List;

/** The scan of one network: its plan extends the probes, and each round measures them. */
final class ScanAnalysis implements Analysis<ScanFindings> {
  private final Survey network;
  private final ScanSettings settings;
  private final Predictions predictions;
  private final Probes probes;
  private final Plan plan;
  private boolean simulated;

  ScanAnalysis(Survey network, ScanSettings settings, Predictions predictions) {
    this.network = network;
    this.settings = settings;
    this.predictions = predictions;
    probes = new Probes(network.id(), settings);
    plan =
        settings
            .grid()
            .<Plan>map(grid -> new GridPlan(grid, settings))
            .orElseGet(() -> new ThresholdSearch(network, settings));
  }

  @Override
  public Round next(Measurements completed) {
    probes.all().forEach(probe -> probe.measure(completed));
    double progress = simulated ? 1 : plan.extend(probes);
    List<Order> orders = probes.orders();
    simulated = orders.isEmpty();
    return predictions.alongside(completed, new Round(orders, simulated ? 1 : progress));
  }

  @Override
  public ScanFindings findings() {
    List<Point> points = probes.points();
    return new ScanFindings(
        network,
        points,
        new Verdict(network, settings, simulated).on(Curve.of(points)),
        predictions.thresholds());
  }
}
