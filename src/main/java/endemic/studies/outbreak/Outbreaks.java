package endemic.studies.outbreak;

import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.model.CompartmentModel;
import endemic.model.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the runs at one λ on one network show. Sizes and courses are shares of all nodes. Immutable.
 */
public final class Outbreaks {
  /**
   * Cases from the last so many infections of a run that is cut have not infected all whom they
   * would.
   */
  private static final double UNFINISHED = 5;

  private static final int FEWEST_CASES = 50;

  private final double lambda;
  private final double[] times;
  private final int nodes;
  private final CompartmentModel disease;
  private final List<RunBlock> blocks;
  private final List<RunBlock.Run> runs;
  private final MajorOutbreaks major;
  private final List<int[]> majorCourses;

  Outbreaks(
      double lambda, double[] times, int nodes, CompartmentModel disease, List<RunBlock> blocks) {
    this.lambda = lambda;
    this.times = times;
    this.nodes = nodes;
    this.disease = disease;
    this.blocks = blocks;
    runs = blocks.stream().flatMap(block -> block.runs.stream()).toList();
    major =
        MajorOutbreaks.among(
            runs.stream().mapToDouble(RunBlock.Run::size).toArray(), runs.get(0).seeds(), nodes);
    majorCourses =
        blocks.stream()
            .flatMap(block -> block.courses.stream())
            .filter(course -> course.size() >= major.from())
            .map(RunBlock.Course::counts)
            .toList();
  }

  public double lambda() {
    return lambda;
  }

  public double[] times() {
    return times;
  }

  List<RunBlock.Run> runs() {
    return runs;
  }

  public MajorOutbreaks major() {
    return major;
  }

  boolean isMajor(RunBlock.Run run) {
    return run.size() >= major.from();
  }

  Stream<RunBlock.Transmission> transmissions() {
    return blocks.stream().flatMap(block -> block.transmissions.stream());
  }

  Estimate finalSize() {
    return Estimate.meanOf(runs.stream().mapToDouble(run -> run.size() / nodes).toArray());
  }

  /** Its error is that of Laplace's rule, which is not 0 if none or all are major. */
  public Estimate majorProbability() {
    double count = (double) runs.stream().filter(this::isMajor).count();
    double smoothed = (count + 1) / (runs.size() + 2);
    return new Estimate(count / runs.size(), Math.sqrt(smoothed * (1 - smoothed) / runs.size()));
  }

  private Estimate ofMajor(ToDoubleFunction<RunBlock.Run> value) {
    return Estimate.meanOf(runs.stream().filter(this::isMajor).mapToDouble(value).toArray());
  }

  Estimate majorSize() {
    return ofMajor(run -> run.size() / nodes);
  }

  Estimate peak() {
    return ofMajor(run -> run.peak() / nodes);
  }

  Estimate peakTime() {
    return ofMajor(RunBlock.Run::peakTime);
  }

  /** The column of a course that has the new infections, after those of the states. */
  private int newCases() {
    return disease.states().size();
  }

  /** Over all runs. */
  Estimate mean(int moment, int column) {
    int at = moment * (newCases() + 1) + column;
    return Estimate.ofSums(
            runs.size(),
            blocks.stream().mapToDouble(block -> block.sums[at]).sum(),
            blocks.stream().mapToDouble(block -> block.squares[at]).sum())
        .times(1.0 / nodes);
  }

  /** The new infections per unit of time over all runs. There are none at the time 0. */
  Estimate meanIncidence(int moment) {
    return moment == 0 ? Estimate.UNKNOWN : mean(moment, newCases()).times(1 / times[1]);
  }

  /** The share of one state in the major outbreaks. */
  public Band state(int state) {
    return band((counts, moment) -> counts.applyAsInt(state));
  }

  Band infected() {
    int[] infected = IntStream.range(0, newCases()).filter(disease::isInfected).toArray();
    return band((counts, moment) -> Arrays.stream(infected).map(counts).sum());
  }

  Band incidence() {
    return band(
        (counts, moment) -> moment == 0 ? Double.NaN : counts.applyAsInt(newCases()) / times[1]);
  }

  /** A number of nodes at one moment of a course, from the counts in its columns. */
  private interface Quantity {
    double of(IntUnaryOperator counts, int moment);
  }

  /** Of those major outbreaks whose courses were kept. */
  private Band band(Quantity quantity) {
    double[][] values = new double[times.length][majorCourses.size()];
    for (int moment = 0; moment < times.length; moment++) {
      int first = moment * (newCases() + 1);
      for (int run = 0; run < majorCourses.size(); run++) {
        int[] course = majorCourses.get(run);
        values[moment][run] = quantity.of(column -> course[first + column], moment) / nodes;
      }
    }
    return new Band(times, values);
  }

  /**
   * The mean number that those infect who were infected since the moment before. Unknown if they
   * are few.
   */
  Estimate reproductionNumber(int moment, Scenario scenario) {
    List<double[]> sums =
        blocks.stream()
            .map(block -> new double[] {block.offspring[moment], block.cases[moment]})
            .toList();
    double left = times[times.length - 1] - times[moment];
    boolean finished =
        scenario.mustEnd() || left > UNFINISHED * scenario.progression().infectionTime();
    return finished && Jackknife.sum(sums)[1] >= FEWEST_CASES
        ? Jackknife.of(sums, both -> both[0] / both[1])
        : Estimate.UNKNOWN;
  }

  /** The cases of the second generation over those of the first. */
  Estimate earlyGrowth() {
    return Jackknife.of(
        blocks.stream().map(block -> block.generations).toList(),
        sums -> sums[RunBlock.SECOND_GENERATION] / sums[RunBlock.FIRST_GENERATION]);
  }
}
