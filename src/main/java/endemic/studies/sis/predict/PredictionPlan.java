package endemic.studies.sis.predict;

import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The calculations of one network, which run beside its simulation.
 *
 * @param ofComponent whether the thresholds are those of the largest component alone
 */
public record PredictionPlan(NetworkProfile network, TheorySettings settings, boolean ofComponent) {
  /** On networks with fewer edges the calculations are quick enough to be waited for. */
  private static final int QUICK_EDGES = 250_000;

  public static PredictionPlan ofWholeNetwork(NetworkProfile network, TheorySettings settings) {
    return new PredictionPlan(network, settings, false);
  }

  /** For an epidemic that lives on the largest component. */
  public static PredictionPlan ofLargestComponent(NetworkProfile network, TheorySettings settings) {
    return new PredictionPlan(network, settings, network.edges() > 0);
  }

  public PredictedValues estimate(Records records) {
    return new PredictedValues(network, settings, ofComponent, records, Optional.empty());
  }

  /** What the steady states at these λ need. */
  public Stream<Task> steadyStates(List<Double> lambdas) {
    return settings.includes(OptionalTheory.QMF) && settings.affords(network.nodes())
        ? lambdas.stream().distinct().map(estimate(Records.NONE)::steadyStateTask)
        : Stream.empty();
  }

  /** The thresholds, and the premise of Wei and Wang if they are asked for. */
  private Stream<Task> basics() {
    if (!settings.affords(network.nodes())) {
      return Stream.empty();
    }
    Task thresholds = estimate(Records.NONE).thresholdsTask();
    return settings.includes(OptionalTheory.WEI_WANG) && network.edges() > 0
        ? Stream.of(thresholds, TheoryTask.localization(network.id()))
        : Stream.of(thresholds);
  }

  /**
   * Adds the thresholds and further calculations to a round of the simulation. Long ones run beside
   * it, and are waited for at its end.
   */
  public Round alongside(Round next, Stream<Task> further) {
    List<Order> requests = Round.of(Stream.concat(basics(), further).distinct(), 1).orders();
    List<Order> awaited = next.isEnd() || network.edges() < QUICK_EDGES ? requests : List.of();
    return new Round(
        Stream.concat(awaited.stream(), next.orders().stream()).toList(),
        requests,
        next.progress(),
        next.stage());
  }
}
