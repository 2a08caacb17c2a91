package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.network.NetworkId;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Task;
import endemic.study.toolkit.InfectionRates;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the independent chains of one set have in common. It is all that their tasks say, so any
 * estimate can tell what a record is, whoever ordered it.
 *
 * @param kind says what the chains are measured out in: see {@link PointChain}
 * @param relaxation the simulated time before the first block, if the user gave one, and else 0
 * @param lambda the rate, or the highest of those of one pass
 * @param lowest the lowest of them
 * @param intervals between those rates, 0 for a single rate
 * @param given the rates of a pass over a user's grid; empty if they are evenly spaced in ln λ
 */
public record ChainSpec(
    String kind,
    Use use,
    Boundary boundary,
    double relaxation,
    Set<Observable> observables,
    double lambda,
    double lowest,
    int intervals,
    List<Double> given) {

  /** The number of the chain that only shows whether the others have forgotten their start. */
  static final int WITNESS = 0;

  /** What chains are for. Stored tasks name a use by its place in this list. */
  public enum Use {
    /** A given rate, or the threshold. */
    POINT,
    RANKING,
    /** A rate on a peak, whose chains also count their level crossings. */
    PEAK,
    /** The rate at which a share of the nodes is infected. */
    PREVALENCE,
    /** A first look at the whole range. */
    SURVEY,
    /** A second and longer one, at a network that may have several peaks. */
    THOROUGH_SURVEY,
    PILOT,
    /** Like a peak, to tell whether a doubtful one is there. */
    PROOF;

    /**
     * From the survey on, chains only make decisions. They are the same for every seed, and so are
     * the decisions.
     */
    public boolean followsSeed() {
      return compareTo(SURVEY) < 0;
    }
  }

  /** At one rate, measured out in steps, with nothing observed. */
  public static ChainSpec of(Use use, Boundary boundary, double lambda) {
    return new ChainSpec(
        PointChain.COUNTED, use, boundary, 0, Set.of(), lambda, lambda, 0, List.of());
  }

  /** Chains with imported cases that cover the rates from one ln λ to another in one pass. */
  public static ChainSpec onePass(Use use, double low, double high, int intervals) {
    return new ChainSpec(
        PointChain.COUNTED,
        use,
        Boundary.IMPORTED_CASES,
        0,
        Set.of(),
        InfectionRates.at(high),
        InfectionRates.at(low),
        intervals,
        List.of());
  }

  /** The points at some rising rates, which one pass covers if there are several. */
  static ChainSpec ofPoints(Boundary boundary, List<Double> rates) {
    int intervals = rates.size() - 1;
    return intervals == 0
        ? of(Use.POINT, boundary, rates.get(0))
        : new ChainSpec(
            PointChain.COUNTED,
            Use.POINT,
            boundary,
            0,
            Set.of(),
            rates.get(intervals),
            rates.get(0),
            intervals,
            rates);
  }

  /** With the times that the user gave. */
  public ChainSpec under(ScanSettings settings) {
    return new ChainSpec(
        settings.isTimed() ? PointChain.TIMED : PointChain.COUNTED,
        use,
        boundary,
        settings.relaxationTime().orElse(0),
        observables,
        lambda,
        lowest,
        intervals,
        given);
  }

  public ChainSpec observing(Set<Observable> wanted) {
    return new ChainSpec(kind, use, boundary, relaxation, wanted, lambda, lowest, intervals, given);
  }

  public static boolean isChain(Task task) {
    return task.kind().startsWith("chain-by-");
  }

  @SuppressWarnings("EnumOrdinal") // both enums say that their order is stored
  public static ChainSpec of(Task task) {
    return new ChainSpec(
        task.kind(),
        Use.values()[(int) task.parameter(3)],
        Boundary.values()[(int) task.parameter(4)],
        task.parameter(1),
        Observable.decode(task.parameter(2)),
        task.parameter(0),
        task.parameter(5),
        (int) task.parameter(6),
        task.parameters().subList(7, task.parameters().size()));
  }

  @SuppressWarnings("EnumOrdinal") // both enums say that their order is stored
  public Task task(NetworkId network, int replica) {
    DoubleStream own =
        DoubleStream.of(
            lambda,
            relaxation,
            Observable.code(observables),
            use.ordinal(),
            boundary.ordinal(),
            lowest,
            intervals);
    return Task.of(
        network,
        kind,
        replica,
        DoubleStream.concat(own, given.stream().mapToDouble(rate -> rate)).toArray());
  }

  boolean countsLevels() {
    return use == Use.PEAK && intervals == 0 && !isTimed();
  }

  public boolean isTimed() {
    return kind.equals(PointChain.TIMED);
  }

  /** The ln λ of the middle rate. */
  public double middle() {
    return StrictMath.log(lowest * lambda) / 2;
  }

  double[] rates() {
    double low = StrictMath.log(lowest);
    double spacing = (StrictMath.log(lambda) - low) / intervals;
    return IntStream.rangeClosed(0, intervals)
        .mapToDouble(
            i ->
                intervals == 0
                    ? lambda
                    : given.isEmpty() ? StrictMath.exp(low + i * spacing) : given.get(i))
        .toArray();
  }

  /** The ln λ of each rate. */
  public double[] x() {
    return Arrays.stream(rates()).map(StrictMath::log).toArray();
  }

  /**
   * Chains start from the two extremes in turn, so that a memory of the start shows. Where the user
   * has set the times, all but the {@link #WITNESS} start high, from where a process relaxes
   * fastest. So do those of a search with imported cases: a group that lives very long is then on
   * from the start, as it should be.
   */
  boolean startsHigh(int replica) {
    boolean searchesWithImports = boundary == Boundary.IMPORTED_CASES && use != Use.POINT;
    return (isTimed() || relaxation > 0 || searchesWithImports)
        ? replica != WITNESS
        : replica % 2 == 0;
  }
}
