package endemic.studies.sis.search;

import endemic.estimate.Blocking;
import endemic.estimate.SeriesEstimate;
import endemic.estimate.levels.LevelSums;
import endemic.estimate.levels.WindowFit;
import endemic.network.NetworkId;
import endemic.studies.sis.observe.Samples;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.Measurements;
import endemic.study.Order;
import endemic.study.Task;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Equal chains at one λ: how many blocks of each are ordered, and what they have measured. */
final class ChainGroup {
  /** A chain that was not lengthened until its errors settled needs more samples to be believed. */
  private static final double ENOUGH_SAMPLES = 4 * MeasuredPoint.ENOUGH_SAMPLES;

  /** What makes two groups the same tasks. */
  record Shape(
      double lambda,
      int chains,
      double blockSteps,
      double burnInSteps,
      double burnInTime,
      CrossingChain.Start start) {}

  private final NetworkId network;
  private final Shape shape;

  private final int stretches;
  private int blocks;
  private List<List<LevelSums>> measured = List.of();
  private @Nullable SeriesEstimate infected;

  ChainGroup(NetworkId network, Shape shape, int stretches) {
    this.stretches = stretches;
    this.network = network;
    this.shape = shape;
  }

  double lambda() {
    return shape.lambda;
  }

  /** ln λ. */
  double x() {
    return StrictMath.log(shape.lambda);
  }

  int chains() {
    return shape.chains;
  }

  /** Of each chain. */
  double length() {
    return shape.blockSteps * blocks;
  }

  /** The steps that are ordered over all chains, without their burn-in. */
  double steps() {
    return length() * chains();
  }

  /** Orders at least so many steps over all chains. */
  void growTo(double steps) {
    blocks = Math.max(blocks, (int) Math.ceil(steps / chains() / shape.blockSteps - 1e-6));
  }

  boolean isMeasured() {
    return !measured.isEmpty();
  }

  boolean isPending() {
    return !isMeasured() || measured.get(0).size() < blocks;
  }

  Stream<Order> orders() {
    return IntStream.rangeClosed(1, chains())
        .mapToObj(
            chain ->
                Task.of(
                    network,
                    CrossingChain.KIND,
                    chain,
                    shape.lambda,
                    shape.blockSteps,
                    shape.burnInSteps,
                    shape.burnInTime,
                    shape.start.code))
        .map(task -> new Order(task, blocks));
  }

  void measure(Measurements completed) {
    measured =
        orders()
            .map(order -> completed.of(order.task()).stream().map(LevelSums::new).toList())
            .toList();
    infected =
        Blocking.of(
            measured.stream()
                .map(chain -> chain.stream().map(LevelSums::moments).toList())
                .toList());
  }

  /** The law of the number infected, from these chains alone. */
  SeriesEstimate infected() {
    return Objects.requireNonNull(infected);
  }

  double mean() {
    return infected().mean().value();
  }

  double chi() {
    return infected().dispersion().value();
  }

  MeasuredPoint point() {
    return new MeasuredPoint(
        lambda(), infected(), chains(), relaxationTime(), Samples.of(List.of(), 0), ENOUGH_SAMPLES);
  }

  /** The simulated time of a burn-in, at the pace of the steps that follow it. */
  private double relaxationTime() {
    double sampled = shape.blockSteps * measured.get(0).size() * chains();
    return Math.max(shape.burnInTime, infected().duration() * shape.burnInSteps / sampled);
  }

  /** Whether the number infected has risen from each quarter of the chains to the next. */
  boolean isGrowing() {
    double[] means =
        stretches(4).stream().map(LevelSums::moments).mapToDouble(s -> s[1] / s[0]).toArray();
    return means[3] > 1.5 * means[0]
        && IntStream.range(1, 4).allMatch(i -> means[i] > means[i - 1]);
  }

  WindowFit.Input input() {
    return new WindowFit.Input(x(), steps(), stretches(stretches));
  }

  private List<LevelSums> stretches(int most) {
    List<LevelSums> all = measured.stream().flatMap(List::stream).toList();
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.subList(i * all.size() / count, (i + 1) * all.size() / count))
        .map(LevelSums::sum)
        .toList();
  }
}
