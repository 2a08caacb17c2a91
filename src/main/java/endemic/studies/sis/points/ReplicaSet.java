package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.estimate.Blocking;
import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.estimate.SeriesEstimate;
import endemic.estimate.Stretches;
import endemic.network.NetworkId;
import endemic.studies.sis.observe.Samples;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.toolkit.InfectionRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The chains of one {@link ChainSpec} as the records have them: how long they are, what they show,
 * and the orders for more. A length is that of one chain, in the marks of the {@link BlockEnds}.
 */
public final class ReplicaSet {
  /** A witness disagrees if it lies so many errors off. */
  private static final double WITNESS_ERRORS = 4;

  private final NetworkId network;
  private final ChainSpec spec;
  private final List<List<double[]>> chains = new ArrayList<>();
  private final List<double[]> witness;
  private @Nullable Stretches stretches;

  ReplicaSet(NetworkId network, ChainSpec spec, Records records) {
    this.network = network;
    this.spec = spec;
    witness = records.of(spec.task(network, ChainSpec.WITNESS));
    while (!records.of(spec.task(network, chains.size() + 1)).isEmpty()) {
      chains.add(records.of(spec.task(network, chains.size() + 1)));
    }
  }

  public ChainSpec spec() {
    return spec;
  }

  public boolean isMeasured() {
    return !chains.isEmpty();
  }

  /**
   * Whether the blocks of these chains, which have been measured, hold the sums of their levels.
   */
  public boolean hasLevels() {
    return spec.countsLevels() && chains.get(0).get(0).length > 3;
  }

  public int replicas() {
    return chains.size();
  }

  /** That of the shortest chain; 0 if there is none. */
  public double length() {
    return BlockEnds.after(chains.stream().mapToInt(List::size).min().orElse(0));
  }

  /** The length of all chains together. */
  public double marks() {
    return chains.stream().mapToDouble(chain -> BlockEnds.after(chain.size())).sum();
  }

  /** Orders at least so many chains of at least a length, and a witness if they all start alike. */
  public Stream<Order> order(int replicas, double length) {
    int count = Math.max(replicas, replicas());
    boolean alike =
        (spec.use() == ChainSpec.Use.POINT || spec.use() == ChainSpec.Use.PEAK)
            && spec.startsHigh(1) == spec.startsHigh(Math.min(2, count));
    int blocks = BlockEnds.covering(Math.max(length, length()));
    return IntStream.rangeClosed(alike ? ChainSpec.WITNESS : 1, count)
        .filter(
            replica ->
                blocks
                    > (replica == ChainSpec.WITNESS
                        ? witness.size()
                        : replica > replicas() ? 0 : chains.get(replica - 1).size()))
        .mapToObj(replica -> new Order(spec.task(network, replica), blocks));
  }

  /** For each chain, the sums of its blocks from one share of its length to another. */
  public List<double[]> sums(double from, double to) {
    return chains.stream()
        .map(
            chain ->
                Jackknife.sum(
                    chain.subList(
                        BlockEnds.covering(from * length()), BlockEnds.covering(to * length()))))
        .toList();
  }

  /** Of chains that have been measured. */
  public Stretches stretches() {
    if (stretches == null) {
      List<List<double[]>> blocks =
          chains.stream()
              .map(
                  chain ->
                      chain.stream()
                          .map(
                              block ->
                                  spec.observables().isEmpty()
                                      ? block
                                      : Arrays.copyOf(block, 3 + 2 * spec.intervals()))
                          .toList())
              .toList();
      stretches =
          hasLevels() ? Stretches.afterBurnIn(spec.x(), blocks) : Stretches.of(spec.x(), blocks);
    }
    return stretches;
  }

  /**
   * A point for each rate. An automatic relaxation is the first sixteenth of the chains, or as much
   * as half if need be.
   */
  public List<MeasuredPoint> points() {
    return IntStream.rangeClosed(0, isMeasured() ? spec.intervals() : -1)
        .mapToObj(this::relaxedPoint)
        .toList();
  }

  private MeasuredPoint relaxedPoint(int rate) {
    MeasuredPoint point = point(rate, spec.relaxation() > 0 ? 0 : length() / 16);
    for (int share = 8; share >= 2 && spec.relaxation() == 0 && !point.isRelaxed(); share /= 2) {
      point = point(rate, length() / share);
    }
    return point;
  }

  /** What the chains show of one of their rates after a length. */
  MeasuredPoint point(int rate, double relaxation) {
    int skipped = Math.min(BlockEnds.covering(relaxation), BlockEnds.covering(length()) - 1);
    double skippedTime =
        chains.stream()
            .flatMap(chain -> chain.stream().limit(skipped))
            .mapToDouble(block -> block[0])
            .sum();
    List<List<double[]>> sampled =
        chains.stream().map(chain -> blocks(chain, rate, skipped)).toList();
    SeriesEstimate infected =
        spec.boundary() == Boundary.STORED_STATES
            ? withScatterOfReplicas(sampled)
            : Blocking.of(sampled);
    return new MeasuredPoint(
        spec.intervals() > 0 && spec.given().isEmpty()
            ? InfectionRates.rounded(spec.rates()[rate])
            : spec.rates()[rate],
        infected,
        replicas(),
        spec.relaxation() + skippedTime / replicas(),
        Samples.of(spec.observables().isEmpty() ? List.of() : observed(rate), skipped),
        witnessDisagrees(infected, rate));
  }

  private List<List<double[]>> observed(int rate) {
    return spec.intervals() == 0
        ? chains
        : chains.stream()
            .map(
                chain ->
                    chain.stream()
                        .map(block -> OnePass.ofRate(block, rate, spec.intervals() + 1))
                        .toList())
            .toList();
  }

  private static List<double[]> blocks(List<double[]> chain, int rate, int skipped) {
    return chain.stream()
        .skip(skipped)
        .map(block -> new double[] {block[0], block[1 + 2 * rate], block[2 + 2 * rate]})
        .toList();
  }

  /**
   * Compares the second half of the witness, at the error that one of the other chains has in such
   * a half.
   */
  private boolean witnessDisagrees(SeriesEstimate infected, int rate) {
    if (witness.isEmpty()) {
      return false;
    }
    int half =
        Math.min(witness.size() - 1, BlockEnds.covering(BlockEnds.after(witness.size()) / 2));
    double[] sums = Jackknife.sum(blocks(witness, rate, half));
    double error = infected.mean().error() * Math.sqrt(1 + infected.duration() / sums[0]);
    return Math.abs(sums[1] / sums[0] - infected.mean().value()) > WITNESS_ERRORS * error;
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
        blocked.autocorrelationTime(),
        blocked.duration(),
        blocked.drifts(),
        blocked.chainsDisagree());
  }
}
