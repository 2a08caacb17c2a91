package endemic.studies.percolation;

import endemic.engine.percolation.Activation;
import endemic.engine.percolation.MergingCounts;
import endemic.estimate.trials.TrialMoments;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.settings.Settings;
import endemic.studies.percolation.MergingSettings.Point;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.LedgerSize;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Study;
import endemic.study.Task;
import endemic.study.toolkit.TrialRounds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Cumulative merging percolation (Castellano and Pastor-Satorras 2020): the limit partition at each
 * active degree, and the distances d(k) between nodes and their peers.
 */
public final class MergingPercolationStudy implements Study<Optional<MergingFindings>> {
  private static final String PEERS = "peer-distances";
  private static final String BY_DEGREE = "merge-by-degree";
  private static final String AT_RANDOM = "merge-at-random";
  private static final int COLUMNS = 14;

  private final MergingSettings settings;
  private final ScalingTheory theory;

  public MergingPercolationStudy(Settings settings) {
    EpidemicSettings.refuse(settings);
    this.settings = new MergingSettings(settings);
    this.theory = ScalingTheory.of(settings);
  }

  @Override
  public Analysis<Optional<MergingFindings>> analyse(NetworkProfile network) {
    return Analysis.of(
        records -> estimate(network, records), (found, records) -> plan(network, records));
  }

  private Round plan(NetworkProfile network, Records records) {
    List<Round> rounds = new ArrayList<>();
    rounds.add(TrialRounds.upTo(1, new PercolationTrials(network, PEERS), records));
    for (Point point : settings.points(network.degrees())) {
      rounds.add(TrialRounds.upTo(settings.trials(), trials(network, point), records));
    }
    return Round.together(rounds);
  }

  private PercolationTrials trials(NetworkProfile network, Point point) {
    return settings.isRandom()
        ? new PercolationTrials(network, AT_RANDOM, point.activeDegree(), point.probability())
        : new PercolationTrials(network, BY_DEGREE, point.activeDegree());
  }

  /** Empty until every point has trials. */
  private Optional<MergingFindings> estimate(NetworkProfile network, Records records) {
    Map<Point, TrialMoments> byPoint = new LinkedHashMap<>();
    for (Point point : settings.points(network.degrees())) {
      Optional<TrialMoments> moments = trials(network, point).collect(settings.trials(), records);
      if (moments.isEmpty()) {
        return Optional.empty();
      }
      byPoint.put(point, moments.get());
    }
    return new PercolationTrials(network, PEERS)
        .collect(1, records)
        .map(peers -> new MergingFindings(network, byPoint, peers));
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    return PercolationTrials.job(task, network, () -> trial(task, graph, random));
  }

  private double[] trial(Task task, Graph graph, RandomStream random) {
    if (task.kind().equals(PEERS)) {
      return MergingFindings.peerValues(graph);
    }
    double activeDegree = task.parameter(0);
    BitSet active =
        task.kind().equals(AT_RANDOM)
            ? Activation.atRandom(graph, task.parameter(1), random)
            : Activation.byDegree(graph, activeDegree);
    return MergingFindings.values(MergingCounts.of(graph, active, settings.reach(activeDegree)));
  }

  @Override
  public Results results(List<Optional<MergingFindings>> findings) {
    return new MergingResults(
            findings.stream().flatMap(Optional::stream).toList(), settings, theory)
        .results();
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return 24 * nodes;
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    double degrees = Math.sqrt((double) nodes); // the structural cutoff; about half occur
    long points = settings.expectedPoints(degrees);
    return points
            * PercolationTrials.bytes(
                settings.trials(), nodes, MergingFindings.Count.values().length)
        + PercolationTrials.bytes(1, nodes, (long) degrees)
        + LedgerSize.ofRows(points, COLUMNS);
  }

  @Override
  public Set<String> adjustableSettings() {
    return MergingSettings.ADJUSTABLE;
  }

  @Override
  public String workUnit() {
    return "nodes";
  }

  @Override
  public MethodsText methods() {
    return new MethodsText(
        "Cumulative merging percolation",
        settings.describe()
            + " Two clusters merged when their distance in the whole network was within the range of"
            + " both. The limit partition was found exactly, by making the merges in order of"
            + " distance. d(k) is the mean over all nodes of degree k that share a component with"
            + " another node of at least that degree. Equation numbers refer to the paper below.",
        List.of("C. Castellano and R. Pastor-Satorras, Phys. Rev. X 10, 011070 (2020)"));
  }
}
