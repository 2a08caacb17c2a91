package endemic.study.sis.predict;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.study.Job;
import endemic.study.Task;
import endemic.study.sis.observe.NodeLabels;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.ComponentThresholds;
import endemic.theory.meanfield.DegreeMeanField;
import endemic.theory.meanfield.Localization;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.QuenchedMeanField;
import endemic.theory.meanfield.WeiWang;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The theory that takes too long for an analysis, as tasks of one record each. */
public final class TheoryTask {
  private static final String THRESHOLDS = "spectral-thresholds";
  private static final String COMPONENT_THRESHOLDS = "component-thresholds";
  private static final String LOCALIZATION = "localization";
  private static final String QMF_STATE = "qmf-state";
  private static final String QMF_EVOLUTION = "qmf-evolution";
  private static final String DEGREE_EVOLUTION = "degree-evolution";

  /** The record of an iteration that did not converge. */
  private static final double[] FAILED = {};

  private TheoryTask() {}

  /** Yields the QMF and the pair-QMF threshold. */
  static Task thresholds(NetworkId network) {
    return Task.of(network, THRESHOLDS, 0);
  }

  /** Yields those of the largest component, and then its rival if it has one. */
  static Task componentThresholds(NetworkId network) {
    return Task.of(network, COMPONENT_THRESHOLDS, 0);
  }

  private static double[] toRecord(ComponentThresholds found) {
    DoubleStream rival =
        found.rival().stream()
            .flatMapToDouble(
                other ->
                    DoubleStream.concat(
                        DoubleStream.of(other.nodes(), other.qmf()),
                        other.node().chars().asDoubleStream()));
    return join(rival.toArray(), found.qmf(), found.pairQmf());
  }

  /** From the record of either task of the thresholds. */
  static Optional<ComponentThresholds.Rival> rival(double[] record) {
    return record.length == 2
        ? Optional.empty()
        : Optional.of(
            new ComponentThresholds.Rival(
                NodeLabels.spelled(record, 4), (int) record[2], record[3]));
  }

  /**
   * Yields 1 if the leading eigenvector sits on hubs, else 0, and its weight there and on the core.
   */
  static Task localization(NetworkId network) {
    return Task.of(network, LOCALIZATION, 0);
  }

  /** Yields ρₖ of the steady state. */
  static Task qmfState(NetworkId network, double lambda) {
    return Task.of(network, QMF_STATE, 0, lambda);
  }

  /** Yields ρ at the times, from full infection. */
  public static Task qmfEvolution(NetworkId network, double lambda, double[] times) {
    return Task.of(network, QMF_EVOLUTION, 0, join(times, lambda));
  }

  /** The same for Eq. 6 of Wei and Wang, which with Π = 1 and a = 0 is the HMF. */
  public static Task degreeEvolution(
      NetworkId network, double lambda, double pi, double a, double[] times) {
    return Task.of(network, DEGREE_EVOLUTION, 0, join(times, lambda, pi, a));
  }

  /** The job of any of these tasks. */
  public static Job job(Task task, Graph graph) {
    return records -> {
      records.accept(record(task, graph).value().orElse(FAILED));
      return 0;
    };
  }

  private static TheoryResult<double[]> record(Task task, Graph graph) {
    double[] given = task.parameters().stream().mapToDouble(Double::doubleValue).toArray();
    return switch (task.kind()) {
      case THRESHOLDS ->
          TheoryResult.of(
              new double[] {MeanFieldThresholds.qmf(graph), MeanFieldThresholds.pairQmf(graph)});
      case COMPONENT_THRESHOLDS -> TheoryResult.of(toRecord(ComponentThresholds.of(graph)));
      case LOCALIZATION ->
          TheoryResult.of(Localization.of(graph))
              .map(
                  found ->
                      new double[] {
                        found.place() == Localization.Place.HUB ? 1 : 0,
                        found.hubWeight(),
                        found.coreWeight()
                      });
      case QMF_STATE ->
          new QuenchedMeanField(graph).steadyState(given[0]).map(state -> state.byDegree().rho());
      case QMF_EVOLUTION ->
          new QuenchedMeanField(graph)
              .evolution(given[0], 1, Arrays.copyOfRange(given, 1, given.length));
      case DEGREE_EVOLUTION ->
          degreeMeanField(graph.degrees(), given[0], given[1], given[2])
              .evolution(1, Arrays.copyOfRange(given, 3, given.length));
      default -> throw new IllegalArgumentException("there is no calculation " + task);
    };
  }

  private static DegreeMeanField degreeMeanField(
      Degrees degrees, double lambda, double pi, double a) {
    return a == 0
        ? DegreeMeanField.hmf(degrees, lambda)
        : new WeiWang(degrees).meanField(lambda, pi, a);
  }

  private static double[] join(double[] tail, double... head) {
    return DoubleStream.concat(Arrays.stream(head), Arrays.stream(tail)).toArray();
  }
}
