package endemic.studies.sis;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.StoredStates;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.points.BlockEnds;
import endemic.studies.sis.points.TimedSampling;
import endemic.studies.sis.setup.ScanSettings;
import endemic.studies.sis.setup.SisModel;
import endemic.study.LedgerSize;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What the chains of one network take while they run, and leave in memory until the run ends. */
final class ScanMemory {
  /** The blocks of a chain that stands alone, and the bytes of its state beside the tickets. */
  private static final int BLOCKS = 130;

  private static final int STATE_BYTES = 120;

  /** A running chain has its state with room to grow, and a copy while it is saved. */
  private static final double RUNNING_COPIES = 2.25;

  /** The values of λ that a search tries on its peaks. */
  private static final int SEARCH_POINTS = 30;

  /**
   * The windows of a survey for each e-fold of the nodes, the blocks of a search's chain, and the
   * numbers in a block of one pass.
   */
  private static final double WINDOWS_PER_LOG = 2.8;

  private static final int SURVEY_BLOCKS = 50;
  private static final int ONE_PASS_NUMBERS = 35;

  /** The chains of a pilot, and those on a peak at the default target. */
  private static final int PILOT_CHAINS = 20;

  private static final int PEAK_CHAINS = 24;

  /** Below so many nodes, the stored states of a search shrink with √N. */
  private static final double FEWER_STATES_BELOW = 1e5;

  /** The most chains that a tight target adds. */
  private static final int MOST_FURTHER_CHAINS = 2000;

  private static final int POINT_COLUMNS = 14;

  /** The bytes of a chain's stored states near the threshold, over √N. */
  private static final int STORED_CRITICAL = 1000;

  /** A chain that never dies out keeps so many states. */
  private static final int STORED_WHEN_ACTIVE = 4;

  /** The segments of {@link Observable#NODES} that hold samples, in a chain of automatic length. */
  private static final int NODE_SEGMENTS = 7;

  /** Per node: a count in a segment, a label, and the sums from which the tables are written. */
  private static final double COUNT_BYTES = 1.5;

  private static final int LABEL_BYTES = 9;
  private static final int TABLE_BYTES = 56;
  private static final int RANKING_BYTES = 110;

  private final ScanSettings settings;
  private final SisModel model;
  private final TicketForecast tickets;
  private final long nodes;
  private final double meanDegree;

  ScanMemory(
      ScanSettings settings, SisModel model, TicketForecast tickets, long nodes, long edges) {
    this.settings = settings;
    this.model = model;
    this.tickets = tickets;
    this.nodes = nodes;
    meanDegree = 2.0 * (double) edges / (double) nodes;
  }

  /** The values of λ that the tables will have. */
  int points() {
    return settings.grid().map(List::size).orElse(SEARCH_POINTS);
  }

  /** Of the fullest chain: a byte per node, its state, and its counts if it observes the nodes. */
  long taskBytes() {
    double fullest =
        grid()
            .map(lambda -> stateBytes(lambda) + segmentBytes(prevalence(lambda)))
            .max()
            .orElse(storedBytes(0) + segmentBytes(0));
    long counts = needsLabels() ? Long.BYTES * nodes : 0;
    return nodes
        + counts
        + model.taskBytes(nodes, 0)
        + Math.max(nodes, (long) (RUNNING_COPIES * fullest));
  }

  /** What the tables of the nodes need beyond the room of a chain. */
  long networkBytes() {
    long perNode =
        (observesNodes() ? TABLE_BYTES : 0L) + (settings.ranksNodes() ? RANKING_BYTES : 0);
    return Math.max(0, perNode * nodes - taskBytes());
  }

  /** Labels and segments count twice, since the findings hold a copy of them. */
  long ledgerBytes() {
    double labels = needsLabels() ? LABEL_BYTES * (double) nodes : 0;
    double segments =
        settings.grid().isPresent()
            ? grid().map(lambda -> segmentBytes(prevalence(lambda))).sum()
            : segmentBytes(0);
    // The long chains of a ranking find most nodes infected at some time.
    double ranking =
        settings.ranksNodes()
            ? AtThreshold.rankingChains(settings) * NODE_SEGMENTS * COUNT_BYTES * (double) nodes / 2
            : 0;
    return (long)
        ((settings.searches() || settings.boundary().isEmpty() ? surveyed() : 0)
            + (settings.searches() ? refined() : 0)
            + (settings.grid().isEmpty() ? 0 : byPoints())
            + 2 * (labels + ranking + settings.usualReplicas() * segments));
  }

  private double byPoints() {
    double states = grid().map(this::stateBytes).sum();
    int blocks = settings.isTimed() ? BlockEnds.covering(timedLength()) : BLOCKS;
    boolean observes = !settings.observables().isEmpty();
    // A segment of ρₖ or of the distribution has a header, and about as many numbers as the root of
    // the largest degree.
    double perBlock = 3 + (observes ? 2.5 + 0.4 * StrictMath.pow((double) nodes, 0.35) : 0);
    double chain = (double) LedgerSize.of(3, (long) (blocks * perBlock), STATE_BYTES);
    int witnesses = settings.isTimed() || settings.relaxationTime().isPresent() ? 1 : 0;
    return (settings.usualReplicas() + witnesses) * (points() * chain + states)
        + (double) LedgerSize.ofRows(points(), POINT_COLUMNS);
  }

  /**
   * The survey and the pilot: the blocks of their chains, and the states of those at the end of the
   * range.
   */
  private double surveyed() {
    double windows = WINDOWS_PER_LOG * StrictMath.log((double) nodes);
    double numbers = model.model().isMonotone() ? ONE_PASS_NUMBERS : 6;
    double infected = Math.min((double) nodes, 20 * Math.sqrt((double) nodes));
    return windows * (double) LedgerSize.of(7, (long) (SURVEY_BLOCKS * numbers), STATE_BYTES)
        + PILOT_CHAINS * (double) LedgerSize.of(7, 3 * SURVEY_BLOCKS / 2, STATE_BYTES)
        + PILOT_CHAINS * (infected * (Integer.BYTES + model.stateBytes()) + storedBytes(infected));
  }

  /** The chains on a peak. */
  private double refined() {
    double tightness = ScanSettings.USUAL_TARGET / settings.targetError();
    double chains =
        settings.replicas().isPresent()
            ? 8.0 * settings.replicas().getAsInt()
            : PEAK_CHAINS + Math.min(MOST_FURTHER_CHAINS, 2 * tightness * tightness);
    // The levels up to a critical outbreak, with five numbers each, and the tickets of such an
    // outbreak.
    double numbers = 5 * (2 + StrictMath.log((double) nodes));
    // Where immunity follows, a critical outbreak is smaller, but leaves many more nodes immune.
    double perInfected =
        (Integer.BYTES + model.stateBytes()) / Math.sqrt(model.model().infectedShare());
    double state =
        STATE_BYTES
            + 6 * Math.sqrt((double) nodes) * perInfected
            + Math.min(1, Math.sqrt((double) nodes / FEWER_STATES_BELOW)) * storedBytes(0);
    return chains * (double) LedgerSize.of(7, (long) (SURVEY_BLOCKS * numbers), (long) state)
        + (double) LedgerSize.ofRows(SEARCH_POINTS, POINT_COLUMNS);
  }

  /** The time over which a chain records: an automatic relaxation is part of it. */
  private double timedLength() {
    double time = settings.samplingTime().orElseThrow();
    return time + (settings.relaxationTime().isEmpty() ? TimedSampling.relaxation(time) : 0);
  }

  private double stateBytes(double lambda) {
    double infected = prevalence(lambda) * (double) nodes;
    return infected * (Integer.BYTES * tickets.perInfected(lambda, meanDegree) + model.stateBytes())
        + storedBytes(infected);
  }

  /**
   * A list of stored states seldom fills its room: it holds some hundreds of critical outbreaks, or
   * a few states of an active chain, of which the latest stays whatever its size.
   */
  private double storedBytes(double infected) {
    if (!settings.boundary().equals(Optional.of(Boundary.STORED_STATES))) {
      return 0;
    }
    double one = Integer.BYTES * infected;
    // A state has its immune nodes too, and waves keep more chains near extinction.
    double ofImmunity = StrictMath.pow(model.model().infectedShare(), -1.5);
    double critical = STORED_CRITICAL * Math.sqrt((double) nodes) * ofImmunity;
    return Math.min(
        Math.max(one, (double) StoredStates.bytes(nodes)),
        Math.max(critical, STORED_WHEN_ACTIVE * one));
  }

  /**
   * One chain's counts of the nodes: three segments per decade of its length. Nodes that no sample
   * has found infected take no room.
   */
  private double segmentBytes(double prevalence) {
    if (!observesNodes()) {
      return 0;
    }
    double segments =
        settings.isTimed() ? Math.max(1, 3 * StrictMath.log10(timedLength()) - 2) : NODE_SEGMENTS;
    double found = Math.min(1, 10 / Math.sqrt((double) nodes) + 10 * prevalence);
    return segments * COUNT_BYTES * found * (double) nodes;
  }

  private double prevalence(double lambda) {
    return tickets.prevalence(lambda, meanDegree);
  }

  private DoubleStream grid() {
    return settings.grid().orElse(List.of()).stream().mapToDouble(Double::doubleValue);
  }

  private boolean needsLabels() {
    return observesNodes() || settings.ranksNodes();
  }

  private boolean observesNodes() {
    return settings.observables().contains(Observable.NODES);
  }
}
