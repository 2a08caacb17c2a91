package endemic.studies.sis.runs;

import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.network.NetworkId;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The runs at one λ, or at several in one pass, while a study is being planned: how many are
 * ordered of each replica, and their records. A record starts with its number of runs and of steps.
 */
public final class RunSeries {
  /** The kind of the tasks, whose parameters are the rates, rising. */
  public static final String KIND = "runs";

  public static final int RUNS = 0;
  static final int STEPS = 1;

  private static final double LEAST_GROWTH = 1.25;
  private static final double MOST_GROWTH = 8;

  /** A given number of runs is reached in three rounds, which yield early estimates. */
  private static final double FIRST_SHARE = 1 / (MOST_GROWTH * MOST_GROWTH);

  /**
   * With {@code replicas = auto}, there is a replica for each so many steps, up to a number that
   * fills any machine.
   */
  private static final double STEPS_PER_REPLICA = 2e7;

  private static final int MOST_REPLICAS = 256;

  private final NetworkId network;
  private final List<Double> rates;
  private final RunSettings settings;
  private List<Order> orders = List.of();

  /** The records of each replica, counted. */
  private final List<Integer> batches;

  private final List<double[]> records;
  private final double[] sums;

  RunSeries(
      NetworkId network, List<Double> rates, RunSettings settings, List<Task> tasks, Records all) {
    this.network = network;
    this.rates = rates;
    this.settings = settings;
    List<List<double[]>> replicas =
        tasks.stream().sorted(Comparator.comparingInt(Task::replica)).map(all::of).toList();
    batches = replicas.stream().map(List::size).toList();
    records = replicas.stream().flatMap(List::stream).toList();
    sums = records.isEmpty() ? new double[2] : Jackknife.sum(records);
  }

  public List<Double> rates() {
    return rates;
  }

  /** The highest of the rates. */
  public double lambda() {
    return rates.get(rates.size() - 1);
  }

  public double runs() {
    return sums[RUNS];
  }

  public double steps() {
    return sums[STEPS];
  }

  public List<double[]> records() {
    return records;
  }

  /** The sum of the records, which the caller must not change. */
  public double[] sums() {
    return sums;
  }

  /** The orders of the round that is being drafted. */
  List<Order> orders() {
    return orders;
  }

  /** The runs that there will be once the orders are measured. */
  public double orderedRuns() {
    return orders.isEmpty()
        ? runs()
        : (double) orders.stream().mapToLong(order -> RunBatches.runsAfter(order.records())).sum();
  }

  /** Orders at least so many runs in all, as few more as the batches allow. */
  public void growTo(double wanted) {
    if (wanted > orderedRuns()) {
      orders = spread(wanted);
    }
  }

  private List<Order> spread(double wanted) {
    double filling =
        settings.growsReplicas() && runs() > 0 ? wanted * steps() / runs() / STEPS_PER_REPLICA : 0;
    int replicas =
        Math.max(
            Math.max(settings.replicas(), batches.size()), (int) Math.min(MOST_REPLICAS, filling));
    List<Order> spread = new ArrayList<>();
    double left = wanted;
    for (int done = 0; done < replicas && (left > 0 || done < batches.size()); done++) {
      int own =
          Math.max(
              done < batches.size() ? batches.get(done) : 0,
              RunBatches.covering(left / (replicas - done)));
      spread.add(new Order(new Task(network, KIND, rates, done + 1), own));
      left -= (double) RunBatches.runsAfter(own);
    }
    return spread;
  }

  /** Orders the next stage of a given number of runs, and returns the share done after it. */
  public double growTowards(double given) {
    growTo(nextStage(runs(), given));
    return given == 0 ? 1 : Math.min(1, orderedRuns() / given);
  }

  /** The runs that follow so many, on the way to a given number. */
  public double nextStage(double runs, double given) {
    return Math.min(
        given, Math.max(Math.max(settings.replicas(), FIRST_SHARE * given), MOST_GROWTH * runs));
  }

  /** Orders more of measured runs that are so many times too few. */
  public void grow(double shortfall) {
    growTo(enough(runs(), shortfall));
  }

  /**
   * The runs that follow so many which are some times too few, as far as {@code sis.max-steps}
   * allows this series.
   */
  public double enough(double runs, double shortfall) {
    double affordable = settings.maxSteps() * settings.replicas() / steps();
    if (!(shortfall > 1 && affordable > LEAST_GROWTH)) {
      return runs;
    }
    double factor = Math.min(Math.min(MOST_GROWTH, affordable), Math.max(LEAST_GROWTH, shortfall));
    return (double) RunBatches.runsAfter(RunBatches.covering(factor * runs / settings.replicas()))
        * settings.replicas();
  }

  /** The share of runs with some fate. If none or all have it, their scatter tells no error. */
  public static Estimate share(double count, double of) {
    return count < of ? Estimate.ofSums(of, count, count) : new Estimate(count / of, Double.NaN);
  }
}
