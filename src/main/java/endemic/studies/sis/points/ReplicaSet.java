package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.estimate.Blocking;
import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.estimate.SeriesEstimate;
import endemic.network.NetworkId;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.observe.Samples;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Order;
import endemic.study.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The replicas at one λ while a scan is being planned: how long they are, and what they show. A
 * length is in the units of the {@link BlockEnds}.
 */
public final class ReplicaSet {

  private final NetworkId network;
  private final double lambda;
  private final ScanSettings settings;
  private final Set<Observable> observables;
  private int replicas;
  private int measuredReplicas;
  private int blocks;
  private int measuredBlocks;
  private @Nullable MeasuredPoint point;

  /** With a given sampling time and an automatic relaxation: the blocks that are left out. */
  private int relaxationBlocks;

  /** Whether the start of the chains is left out for as long as it shows. */
  private boolean findsRelaxation;

  /** Tells these chains from others at the same λ that observe the same. The first series is 0. */
  private int series;

  /**
   * A replica set of the scan itself: those of a given grid observe, and those of a search do not.
   */
  ReplicaSet(NetworkId network, double lambda, ScanSettings settings) {
    this(
        network,
        lambda,
        settings,
        settings.grid().isPresent() ? settings.observables() : Set.of(),
        settings.usualReplicas());
  }

  public ReplicaSet(
      NetworkId network,
      double lambda,
      ScanSettings settings,
      Set<Observable> observables,
      int replicas) {
    this.replicas = replicas;
    this.observables = observables;
    this.network = network;
    this.lambda = lambda;
    this.settings = settings;
    findsRelaxation = !settings.isTimed() && settings.relaxationTime().isEmpty();
  }

  /** Chains on the peak of a search, for which a given relaxation time is only the least one. */
  public static ReplicaSet ofSearch(NetworkId network, double lambda, ScanSettings settings) {
    ReplicaSet replicaSet =
        new ReplicaSet(network, lambda, settings, Set.of(), settings.replicas().orElse(1));
    replicaSet.findsRelaxation = true;
    return replicaSet;
  }

  public double lambda() {
    return lambda;
  }

  public int replicas() {
    return replicas;
  }

  /** The length ordered so far. */
  public double length() {
    return BlockEnds.after(blocks);
  }

  public double measuredLength() {
    return BlockEnds.after(measuredBlocks);
  }

  /** The measured relaxation time, as a length of timed chains. */
  public double relaxationLength() {
    return ScanSettings.inInfections(measured().relaxationTime(), settings.model());
  }

  /** Independent chains at this λ, which are in all so many times as long as these. */
  public ReplicaSet observing(Set<Observable> others, int chains, double factor) {
    ReplicaSet copy = new ReplicaSet(network, lambda, settings, others, chains);
    copy.series = series + 1;
    copy.sampleFor(
        factor * (length() - BlockEnds.after(relaxationBlocks)) * replicas / chains,
        BlockEnds.after(relaxationBlocks));
    return copy;
  }

  /** Lengthens the chains to at least this, as far as {@code sis.max-steps} allows. */
  public void growTo(double length) {
    blocks = Math.max(blocks, BlockEnds.covering(Math.min(length, longest())));
  }

  /** The length that {@code sis.max-steps} allows each chain. */
  public double longest() {
    return settings.isTimed()
        ? Double.POSITIVE_INFINITY
        : settings.maxSteps()
            / PointChain.STEPS_PER_MARK
            * Math.min(1, (double) settings.usualReplicas() / replicas);
  }

  /** Orders so many chains of the present length, as far as {@code sis.max-steps} allows. */
  public void spreadTo(int chains) {
    double allowed =
        (double) settings.usualReplicas()
            * settings.maxSteps()
            / PointChain.STEPS_PER_MARK
            / length();
    replicas = Math.max(replicas, (int) Math.min(chains, allowed));
  }

  /** Orders a sampling time, after a relaxation unless the user gave that too. */
  public void sampleFor(double time, double relaxation) {
    relaxationBlocks = settings.relaxationTime().isPresent() ? 0 : BlockEnds.covering(relaxation);
    growTo(BlockEnds.after(relaxationBlocks) + time);
  }

  /** The orders for what has been asked for and not yet measured. */
  public List<Order> orders() {
    return isMeasured() ? List.of() : tasks().map(task -> new Order(task, blocks)).toList();
  }

  private boolean isMeasured() {
    return blocks == measuredBlocks && (blocks == 0 || replicas == measuredReplicas);
  }

  /** The length that those orders add. */
  public double pendingLength() {
    return length() - measuredLength();
  }

  private Stream<Task> tasks() {
    String kind = settings.isTimed() ? PointChain.TIMED : PointChain.COUNTED;
    double relaxation = settings.relaxationTime().orElse(0);
    double[] all = {lambda, relaxation, Observable.code(observables), series};
    double[] parameters = Arrays.copyOf(all, series > 0 ? 4 : observables.isEmpty() ? 2 : 3);
    return IntStream.rangeClosed(1, replicas)
        .mapToObj(replica -> Task.of(network, kind, replica, parameters));
  }

  /** Takes in the records of the orders, if there were any. */
  public void measure(Measurements completed) {
    if (isMeasured()) {
      return;
    }
    measuredReplicas = replicas;
    measuredBlocks = blocks;
    List<List<double[]>> chains = tasks().map(task -> List.copyOf(completed.of(task))).toList();
    if (!findsRelaxation) {
      point = estimate(chains, relaxationBlocks);
      return;
    }
    // An automatic relaxation is the first sixteenth of the chains, or as much as half if need be.
    for (int share = 16; share >= 2; share /= 2) {
      point = estimate(chains, BlockEnds.covering(length() / share));
      if (point.isRelaxed()) {
        return;
      }
    }
  }

  private MeasuredPoint estimate(List<List<double[]>> chains, int skipped) {
    double skippedTime =
        chains.stream()
            .flatMap(chain -> chain.stream().limit(skipped))
            .mapToDouble(block -> block[0])
            .sum();
    List<List<double[]>> sampled =
        chains.stream()
            .map(chain -> chain.stream().skip(skipped).map(Samples::block).toList())
            .toList();
    return new MeasuredPoint(
        lambda,
        settings.boundary() == Boundary.STORED_STATES
            ? withScatterOfReplicas(sampled)
            : Blocking.of(sampled),
        chains.size(),
        settings.relaxationTime().orElse(0) + skippedTime / chains.size(),
        Samples.of(chains, skipped),
        MeasuredPoint.ENOUGH_SAMPLES);
  }

  /**
   * Stored states correlate a chain weakly but for long, which blocks can miss and replicas cannot.
   */
  private static SeriesEstimate withScatterOfReplicas(List<List<double[]>> chains) {
    SeriesEstimate blocked = Blocking.of(chains);
    SeriesEstimate whole =
        Blocking.of(chains.stream().map(chain -> List.of(Jackknife.sum(chain))).toList());
    BinaryOperator<Estimate> larger = (a, b) -> b.error() > a.error() ? b : a;
    return new SeriesEstimate(
        larger.apply(blocked.mean(), whole.mean()),
        larger.apply(blocked.dispersion(), whole.dispersion()),
        blocked.correlation(),
        blocked.autocorrelationTime(),
        blocked.duration(),
        blocked.drifts(),
        blocked.chainsDisagree());
  }

  public Optional<MeasuredPoint> point() {
    return Optional.ofNullable(point);
  }

  /** The point of a replica set that has been measured. */
  public MeasuredPoint measured() {
    return Objects.requireNonNull(point);
  }
}
