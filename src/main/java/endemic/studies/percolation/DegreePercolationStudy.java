package endemic.studies.percolation;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.LedgerSize;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.study.Task;
import endemic.study.toolkit.TrialRounds;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Degree-ordered percolation (Lee, Shim and Noh 2013): the curves against p, and the threshold. */
public final class DegreePercolationStudy implements Study<Optional<DegreeCurves>> {
  private static final String FRACTIONS = "percolation.occupied-fractions";
  private static final String SHIFT_EXPONENT = "percolation.shift-exponent";

  /** Twenty values a decade below 0.1, and steps of 0.005 from there. */
  private static final List<Double> AUTOMATIC_FRACTIONS =
      DoubleStream.concat(
              IntStream.range(-190, -20)
                  .mapToDouble(
                      i ->
                          Double.parseDouble(Formats.significant(StrictMath.pow(10, i / 20.0), 3))),
              IntStream.rangeClosed(20, 200).mapToDouble(i -> i / 200.0))
          .boxed()
          .toList();

  private static final int COLUMNS = 10;

  private final int trials;
  private final Optional<List<Double>> givenFractions;
  private final OptionalDouble shiftExponent;

  public DegreePercolationStudy(Settings settings) {
    EpidemicSettings.refuse(settings);
    trials = PercolationTrials.read(settings);
    givenFractions =
        settings.isAuto(FRACTIONS)
            ? Optional.empty()
            : Optional.of(settings.grid(FRACTIONS, AllowedRange.PROBABILITY));
    shiftExponent =
        settings.numberOrAuto(
            SHIFT_EXPONENT, new AllowedRange("a number from 0.01 to 2", x -> x >= 0.01 && x <= 2));
  }

  private List<Double> fractions(long nodes) {
    return givenFractions.orElseGet(
        () -> AUTOMATIC_FRACTIONS.stream().filter(p -> p * (double) nodes >= 1).toList());
  }

  @Override
  public Analysis<Optional<DegreeCurves>> analyse(NetworkProfile network) {
    PercolationTrials orders = new PercolationTrials(network, "orders");
    return Analysis.of(
        records ->
            orders
                .collect(trials, records)
                .map(moments -> new DegreeCurves(network, fractions(network.nodes()), moments)),
        (found, records) -> TrialRounds.upTo(trials, orders, records));
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    List<Double> fractions = fractions(network.nodes());
    return PercolationTrials.job(task, network, () -> DegreeCurves.trial(graph, fractions, random));
  }

  @Override
  public Results results(List<Optional<DegreeCurves>> findings) {
    return new DegreeResults(findings.stream().flatMap(Optional::stream).toList(), shiftExponent)
        .results();
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return 13 * nodes;
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    long points = fractions(nodes).size();
    return PercolationTrials.bytes(trials, nodes, points * DegreeCurves.Curve.values().length)
        + LedgerSize.ofRows(points, COLUMNS);
  }

  @Override
  public Set<String> adjustableSettings() {
    return Set.of(PercolationTrials.KEY, SHIFT_EXPONENT);
  }

  @Override
  public String workUnit() {
    return "nodes";
  }

  @Override
  public MethodsText methods() {
    return new MethodsText(
        "Degree-ordered percolation",
        "Nodes were occupied in order of falling degree, those of equal degree in random order, in "
            + Formats.count(trials, "trial")
            + " per network. A trial's threshold is the occupied fraction at which the number of"
            + " distinct cluster sizes first takes its largest value, before the largest cluster"
            + " holds half of the occupied nodes and at least √N. p_c(N) is its mean over trials and"
            + " networks. A series of sizes is extrapolated by a weighted fit of p_c + b N^−θ.",
        List.of("H. K. Lee, P.-S. Shim and J. D. Noh, Phys. Rev. E 87, 062812 (2013)"));
  }
}
