package endemic.studies.sis.runs;

import endemic.network.NetworkId;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Task;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The series of runs on one network, and a draft of the next round. */
public final class RunPlan {
  private final NetworkId network;
  private final RunSettings settings;
  private final Map<List<Double>, RunSeries> byRates = new LinkedHashMap<>();

  public RunPlan(NetworkId network, RunSettings settings, Records records) {
    this.network = network;
    this.settings = settings;
    records
        .tasks(RunSeries.KIND)
        .collect(Collectors.groupingBy(Task::parameters, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (rates, tasks) ->
                byRates.put(rates, new RunSeries(network, rates, settings, tasks, records)));
  }

  /** The series at a λ, which is new if there was none. */
  public RunSeries at(double lambda) {
    return at(List.of(lambda));
  }

  /** The same for one pass at rising rates. */
  public RunSeries at(List<Double> rates) {
    return byRates.computeIfAbsent(
        rates, unused -> new RunSeries(network, rates, settings, List.of(), Records.NONE));
  }

  /** By rising λ. */
  public List<RunSeries> all() {
    return byRates.values().stream().sorted(Comparator.comparingDouble(RunSeries::lambda)).toList();
  }

  public List<RunSeries> measured() {
    return all().stream().filter(series -> series.runs() > 0).toList();
  }

  /** The open orders, from the highest λ down, which is mostly the costliest. */
  public List<Order> orders() {
    return byRates.values().stream()
        .sorted(Comparator.comparingDouble(series -> -series.lambda()))
        .flatMap(series -> series.orders().stream())
        .toList();
  }

  /**
   * Orders the next stage at each given λ: of the given runs, or else of those that a shortfall
   * asks for. A λ counts the runs of every series that covers it. Returns the share of the work
   * that is done after the stage.
   *
   * @param cover the rates of the series that is to make up what a λ lacks
   */
  public double extend(
      List<Double> grid,
      DoubleFunction<List<Double>> cover,
      double firstRuns,
      double mostRuns,
      DoubleUnaryOperator shortfall) {
    double done = 0;
    for (int i = grid.size() - 1; i >= 0; i--) {
      double lambda = grid.get(i);
      RunSeries own = at(cover.apply(lambda));
      double runs = covering(lambda).mapToDouble(RunSeries::runs).sum();
      double goal;
      double wanted;
      if (settings.runs().isPresent()) {
        goal = settings.runs().getAsDouble();
        wanted = own.nextStage(runs, goal);
      } else if (runs == 0) {
        goal = Double.POSITIVE_INFINITY;
        wanted = Math.min(mostRuns, firstRuns);
      } else {
        double factor = shortfall.applyAsDouble(lambda);
        wanted = Math.min(mostRuns, own.enough(runs, factor));
        goal = wanted > runs ? Math.min(mostRuns, factor * runs) : 0;
      }
      own.growTo(
          own.orderedRuns() + wanted - covering(lambda).mapToDouble(RunSeries::orderedRuns).sum());
      done += wanted >= goal ? 1 : wanted / goal;
    }
    return done / grid.size();
  }

  /** The series that have a λ among their rates. */
  public Stream<RunSeries> covering(double lambda) {
    return byRates.values().stream().filter(series -> series.rates().contains(lambda));
  }
}
