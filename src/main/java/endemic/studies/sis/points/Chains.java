package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.toolkit.InfectionRates;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * All chains on one network, as its records have them. Every stage of a scan finds its own here.
 */
public final class Chains {
  /**
   * A round multiplies the steps by at least and at most so much, as the need for them is only
   * estimated.
   */
  private static final double LEAST_GROWTH = 1.2;

  private static final double MOST_GROWTH = 4;

  /**
   * Chains with so many steps, and so many independent samples each, grow in number and not in
   * length.
   */
  private static final double AMPLE_STEPS = 2e6;

  private static final double AMPLE_SAMPLES = 100;
  private static final int MOST_CHAINS = 256;

  private final NetworkProfile network;
  private final ScanSettings settings;
  private final Records records;
  private final Map<ChainSpec, ReplicaSet> sets = new LinkedHashMap<>();

  public Chains(NetworkProfile network, ScanSettings settings, Records records) {
    this.network = network;
    this.settings = settings;
    this.records = records;
    records
        .tasks()
        .filter(ChainSpec::isChain)
        .map(ChainSpec::of)
        .forEach(spec -> sets.computeIfAbsent(spec, this::read));
  }

  private ReplicaSet read(ChainSpec spec) {
    return new ReplicaSet(network.id(), spec, records);
  }

  public NetworkProfile network() {
    return network;
  }

  public ScanSettings settings() {
    return settings;
  }

  public Records records() {
    return records;
  }

  /** It has no chains unless they have been ordered. */
  public ReplicaSet of(ChainSpec spec) {
    ReplicaSet known = sets.get(spec);
    return known == null ? read(spec) : known;
  }

  /**
   * The chains with imported cases that cover a range of ln λ: one pass with so many intervals if
   * the model allows it, and else those at its ends and its middle.
   */
  public List<ReplicaSet> across(ChainSpec.Use use, double low, double high, int intervals) {
    return settings.model().isMonotone()
        ? List.of(of(ChainSpec.onePass(use, low, high, intervals)))
        : DoubleStream.of(low, (low + high) / 2, high)
            .mapToObj(x -> of(ChainSpec.of(use, Boundary.IMPORTED_CASES, InfectionRates.at(x))))
            .toList();
  }

  /** Those that have been measured. */
  public Stream<ReplicaSet> of(ChainSpec.Use use, Boundary boundary) {
    return sets.values().stream()
        .filter(
            set -> set.isMeasured() && set.spec().use() == use && set.spec().boundary() == boundary)
        .sorted(
            Comparator.comparingDouble((ReplicaSet set) -> set.spec().lambda())
                .thenComparingDouble(set -> set.spec().lowest()));
  }

  /**
   * The factor of one round, for chains that are estimated to be so many times too short. NaN is
   * far too short.
   */
  public static double growth(double shortfall) {
    return shortfall <= 1
        ? 1
        : shortfall < MOST_GROWTH ? Math.max(LEAST_GROWTH, shortfall) : MOST_GROWTH;
  }

  /** The marks that {@code sis.max-steps} allows the chains of one set between them. */
  public double mostMarks() {
    return settings.maxSteps() * settings.usualReplicas() / PointChain.STEPS_PER_MARK;
  }

  /** Orders so many marks of a set in all, in chains that each forget their start many times. */
  public Stream<Order> grow(ReplicaSet set, int fewest, double marks) {
    return grow(
        set,
        fewest,
        marks,
        () -> set.isMeasured() ? AMPLE_SAMPLES * set.marks() / set.stretches().samples() : marks);
  }

  /**
   * Unless the user has fixed their number, the chains are as many as can each have an ample
   * length, so that they fill many cores. Stored states stay few, since their bias falls only with
   * the length of a chain.
   */
  public Stream<Order> grow(ReplicaSet set, int fewest, double marks, DoubleSupplier ample) {
    double total = Math.min(marks, mostMarks());
    if (total <= set.marks()) {
      return Stream.empty();
    }
    OptionalInt given = set.spec().use().followsSeed() ? settings.replicas() : OptionalInt.empty();
    int replicas = Math.max(set.replicas(), given.orElse(fewest));
    if (given.isEmpty() && set.spec().boundary() != Boundary.STORED_STATES) {
      double length =
          Math.max(
              AMPLE_STEPS / PointChain.STEPS_PER_MARK, Math.max(ample.getAsDouble(), set.length()));
      replicas = Math.max(replicas, (int) Math.min(MOST_CHAINS, total / length));
    }
    return set.order(replicas, total / replicas);
  }

  /**
   * The share of all marks that is done after some orders, if so many are expected beyond those
   * that there are.
   */
  public double progress(List<Order> orders, double expected) {
    double done = sets.values().stream().mapToDouble(ReplicaSet::marks).sum();
    double ordered =
        orders.stream()
            .mapToDouble(
                order ->
                    BlockEnds.after(order.records())
                        - BlockEnds.after(records.of(order.task()).size()))
            .sum();
    return (done + ordered) / (done + Math.max(1.1 * ordered, expected));
  }
}
