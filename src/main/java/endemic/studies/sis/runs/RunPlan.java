package endemic.studies.sis.runs;

import endemic.network.NetworkId;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Task;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The series of runs on one network, by rising λ. */
public final class RunPlan {
  private final NetworkId network;
  private final RunSettings settings;
  private final Records records;
  private final Map<Double, List<Task>> tasks;
  private final NavigableMap<Double, RunSeries> byLambda = new TreeMap<>();

  /**
   * A draft of the next round, with the series at the given λ, or else at all that have records.
   */
  public RunPlan(
      NetworkId network, RunSettings settings, Optional<List<Double>> grid, Records records) {
    this.network = network;
    this.settings = settings;
    tasks = records.tasks(RunSeries.KIND).collect(Collectors.groupingBy(task -> task.parameter(0)));
    this.records = records;
    grid.<Collection<Double>>map(given -> given).orElse(tasks.keySet()).forEach(this::at);
  }

  /** The series at a λ, which is new if there was none. */
  public RunSeries at(double lambda) {
    return byLambda.computeIfAbsent(
        lambda,
        unused ->
            new RunSeries(
                network, lambda, settings, tasks.getOrDefault(lambda, List.of()), records));
  }

  public List<RunSeries> all() {
    return List.copyOf(byLambda.values());
  }

  public List<RunSeries> measured() {
    return all().stream().filter(series -> series.runs() > 0).toList();
  }

  /** The open orders, from the highest λ down, which is mostly the costliest. */
  public List<Order> orders() {
    return byLambda.descendingMap().values().stream()
        .flatMap(series -> series.orders().stream())
        .toList();
  }

  /**
   * Orders the next stage at each given λ: of the given runs, or else of those that a shortfall
   * asks for. Returns the share of the work that is done after it.
   */
  public double extend(
      List<Double> grid, double firstRuns, double mostRuns, ToDoubleFunction<RunSeries> shortfall) {
    double done = 0;
    for (double lambda : grid) {
      RunSeries series = at(lambda);
      if (settings.runs().isPresent()) {
        done += series.growTowards(settings.runs().getAsDouble());
      } else if (series.runs() == 0) {
        series.growTo(Math.min(mostRuns, firstRuns));
      } else {
        double factor = shortfall.applyAsDouble(series);
        series.grow(factor, mostRuns);
        done +=
            series.orders().isEmpty()
                ? 1
                : Math.min(1, series.orderedRuns() / Math.min(mostRuns, factor * series.runs()));
      }
    }
    return done / grid.size();
  }
}
