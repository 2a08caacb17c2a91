package endemic.studies.sis.decay;

import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.studies.sis.runs.RunSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * ρ(t) at one λ.
 *
 * @param sums after the runs and the steps, for each time the survivors and their Σn and Σn²
 * @param batches the independent parts of those sums
 */
record DecayCurve(int nodes, double[] sums, List<double[]> batches) {
  private static final int HEADER = 2;
  private static final int PER_TIME = 3;

  /** The sums of no runs. */
  static double[] empty(int times) {
    return new double[HEADER + PER_TIME * times];
  }

  /** From the records of all series that cover a λ. */
  static DecayCurve of(int nodes, int times, double lambda, Stream<RunSeries> covering) {
    List<double[]> batches =
        covering
            .flatMap(
                series ->
                    series.records().stream()
                        .map(record -> ofRate(record, series.rates().indexOf(lambda), times)))
            .toList();
    return new DecayCurve(
        nodes, batches.isEmpty() ? empty(times) : Jackknife.sum(batches), batches);
  }

  private static double[] ofRate(double[] record, int rate, int times) {
    double[] own = Arrays.copyOf(record, HEADER + PER_TIME * times);
    System.arraycopy(record, HEADER + PER_TIME * times * rate, own, HEADER, PER_TIME * times);
    return own;
  }

  static void addSurvivor(double[] sums, int time, double infected) {
    int at = HEADER + PER_TIME * time;
    sums[at]++;
    sums[at + 1] += infected;
    sums[at + 2] += infected * infected;
  }

  int times() {
    return (sums.length - HEADER) / PER_TIME;
  }

  double runs() {
    return sums[RunSeries.RUNS];
  }

  double survivors(int time) {
    return sums[HEADER + PER_TIME * time];
  }

  Estimate survival(int time) {
    return RunSeries.share(survivors(time), runs());
  }

  /** Over all runs. */
  Estimate rho(int time) {
    return density(runs(), time);
  }

  Estimate rhoOfSurvivors(int time) {
    return density(survivors(time), time);
  }

  private Estimate density(double runs, int time) {
    int at = HEADER + PER_TIME * time;
    return Estimate.ofSums(runs, sums[at + 1], sums[at + 2]).times(1.0 / nodes);
  }

  /**
   * δ in ρ ∝ t^−δ between two times. The same runs give both, so its error is from leaving out
   * batches of them.
   */
  private Estimate slope(int early, int late, double[] times) {
    Estimate slope =
        Jackknife.of(
            batches,
            all ->
                StrictMath.log(
                        all[HEADER + PER_TIME * early + 1] / all[HEADER + PER_TIME * late + 1])
                    / StrictMath.log(times[late] / times[early]));
    return early > 0 && slope.error() > 0 ? slope : Estimate.UNKNOWN;
  }

  /** Over the factor in time that ends at a time. */
  Estimate localSlope(int late, double factor, double[] times) {
    return late > 0 ? slope(before(late, factor, times), late, times) : Estimate.UNKNOWN;
  }

  /**
   * The index of the last time that lies a factor before another, up to the rounding of the grid.
   */
  static int before(int late, double factor, double[] times) {
    return (int) Arrays.stream(times).filter(time -> time <= 1.0001 * times[late] / factor).count()
        - 1;
  }
}
