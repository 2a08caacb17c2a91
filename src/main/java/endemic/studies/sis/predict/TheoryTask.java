package endemic.studies.sis.predict;

import endemic.graph.Components;
import endemic.graph.Graph;
import endemic.graph.NodeFactors;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.network.NetworkId;
import endemic.studies.sis.observe.NodeLabels;
import endemic.study.Job;
import endemic.study.Task;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.ComponentThresholds;
import endemic.theory.meanfield.DegreeMeanField;
import endemic.theory.meanfield.GeneralThreshold;
import endemic.theory.meanfield.InfectionPropagator;
import endemic.theory.meanfield.Localization;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.ModelSteadyState;
import endemic.theory.meanfield.NextGeneration;
import endemic.theory.meanfield.NodeDensities;
import endemic.theory.meanfield.QuenchedMeanField;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The theory that takes too long for an analysis, as tasks of one record each. All is in units of
 * the recovery rate.
 */
public final class TheoryTask {
  private static final String THRESHOLDS = "spectral-thresholds";
  private static final String COMPONENT_THRESHOLDS = "component-thresholds";
  private static final String RATE_THRESHOLD = "rate-threshold";
  private static final String COMPONENT_RATE_THRESHOLD = "component-rate-threshold";
  private static final String GENERAL_THRESHOLD = "general-threshold";
  private static final String MODEL_STATE = "model-state";
  private static final String COMPONENT_MODEL_STATE = "component-model-state";
  private static final String LOCALIZATION = "localization";
  private static final String QMF_STATE = "qmf-state";
  private static final String QMF_EVOLUTION = "qmf-evolution";
  private static final String DEGREE_EVOLUTION = "degree-evolution";

  /** The record of an iteration that did not converge. */
  private static final double[] FAILED = {};

  private TheoryTask() {}

  /**
   * Yields the QMF threshold and that of pair QMF, which is NaN for uneven rates. Those of a
   * largest component are followed by its rival, if it has one.
   */
  static Task thresholds(PredictedValues of) {
    NetworkId network = of.network().id();
    if (of.hasEqualRates()) {
      return Task.of(network, of.ofComponent() ? COMPONENT_THRESHOLDS : THRESHOLDS, 0);
    }
    return of.settings().model().scenario().isPresent()
        ? Task.of(network, GENERAL_THRESHOLD, 0, of.ofComponent() ? 1 : 0)
        : ofModel(of, of.ofComponent() ? COMPONENT_RATE_THRESHOLD : RATE_THRESHOLD, 0);
  }

  /** Yields ρₖ of the steady state of the QMF: with equal rates, that of plain SIS. */
  static Task steadyState(PredictedValues of, double lambda) {
    return of.hasEqualRates()
        ? Task.of(of.network().id(), QMF_STATE, 0, lambda)
        : ofModel(of, of.ofComponent() ? COMPONENT_MODEL_STATE : MODEL_STATE, lambda);
  }

  /** With what the mean field depends on in a model. A stage that it lacks has the rate 0. */
  private static Task ofModel(PredictedValues of, String kind, double lambda) {
    Model model = of.settings().model();
    double contact = model.contact() == Model.Contact.PER_NODE ? 1 : 0;
    double latency = model.latencyRate().orElse(0) / model.recoveryRate();
    double waning = model.waningRate().orElse(0) / model.recoveryRate();
    return Task.of(of.network().id(), kind, 0, lambda, contact, latency, waning);
  }

  private static double[] toRecord(ComponentThresholds found, double unit) {
    double[] rival =
        found
            .rival()
            .map(
                one ->
                    join(
                        one.node().chars().asDoubleStream().toArray(),
                        one.nodes(),
                        one.qmf() / unit))
            .orElse(new double[0]);
    return join(rival, found.qmf() / unit, found.pairQmf());
  }

  private static double[] toRecord(Localization found) {
    double onHubs = found.place() == Localization.Place.HUB ? 1 : 0;
    return new double[] {onHubs, found.hubWeight(), found.coreWeight()};
  }

  /** From the record of {@link #localization}, which tells only hubs from all else. */
  static Localization.Place place(double[] record) {
    return record[0] == 1 ? Localization.Place.HUB : Localization.Place.OTHER;
  }

  /** From the record of any task of the thresholds. */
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

  /** Yields ρ at the times, from full infection. */
  public static Task qmfEvolution(NetworkId network, double lambda, double[] times) {
    return Task.of(network, QMF_EVOLUTION, 0, join(times, lambda));
  }

  /** The same for Eq. 6 of Wei and Wang, which with Π = 1 and a = 0 is the HMF. */
  public static Task degreeEvolution(
      NetworkId network, double lambda, double pi, double a, double[] times) {
    return Task.of(network, DEGREE_EVOLUTION, 0, join(times, lambda, pi, a));
  }

  static boolean isCalculation(Task task) {
    return task.kind().matches(".*-(state|evolution)|" + LOCALIZATION);
  }

  /** The job of any of these tasks. */
  public static Job job(Task task, Graph graph, Model model) {
    return records -> {
      records.accept(record(task, graph, model).value().orElse(FAILED));
      return 0;
    };
  }

  /**
   * That of QMF, and in place of pair QMF that of the infection propagator, which is for plain SIS
   * in time.
   */
  private static double[] generalThresholds(Model model, Graph graph, boolean ofComponent) {
    double qmf =
        GeneralThreshold.qmf(model, graph, ofComponent ? Components.largest(graph) : node -> true);
    double propagator =
        model.isTemporalSis() && graph.factors().isEmpty()
            ? InfectionPropagator.threshold(graph, model.recoveryRate(), qmf)
            : Double.NaN;
    return new double[] {qmf / model.recoveryRate(), propagator / model.recoveryRate()};
  }

  private static TheoryResult<double[]> record(Task task, Graph graph, Model model) {
    double[] given = task.parameters().stream().mapToDouble(Double::doubleValue).toArray();
    Rates rates = new Rates(model, graph);
    double unit = model.recoveryRate();
    return switch (task.kind()) {
      case THRESHOLDS ->
          TheoryResult.of(
              new double[] {MeanFieldThresholds.qmf(graph), MeanFieldThresholds.pairQmf(graph)});
      case COMPONENT_THRESHOLDS -> TheoryResult.of(toRecord(ComponentThresholds.of(graph), 1));
      case RATE_THRESHOLD ->
          NextGeneration.leading(rates, node -> true)
              .map(root -> new double[] {1 / root.value() / unit, Double.NaN});
      case COMPONENT_RATE_THRESHOLD ->
          ComponentThresholds.of(rates).map(all -> toRecord(all, unit));
      case GENERAL_THRESHOLD -> TheoryResult.of(generalThresholds(model, graph, given[0] == 1));
      case LOCALIZATION -> TheoryResult.of(toRecord(Localization.of(graph)));
      case QMF_STATE -> byDegree(new QuenchedMeanField(graph).steadyState(given[0]));
      case MODEL_STATE -> byDegree(ModelSteadyState.of(rates, given[0] * unit));
      case COMPONENT_MODEL_STATE ->
          byDegree(ModelSteadyState.of(new Rates(model, confined(graph)), given[0] * unit));
      case QMF_EVOLUTION -> {
        double[] times = Arrays.copyOfRange(given, 1, given.length);
        yield withoutImmune(
            new QuenchedMeanField(graph).evolution(given[0], 1, times), graph, times);
      }
      case DEGREE_EVOLUTION -> {
        double[] times = Arrays.copyOfRange(given, 3, given.length);
        var theory = new DegreeMeanField(graph.degrees(), given[0], given[1], given[2]);
        yield withoutImmune(theory.evolution(1, times), graph, times);
      }
      default -> throw new IllegalArgumentException("there is no calculation " + task);
    };
  }

  private static TheoryResult<double[]> byDegree(TheoryResult<NodeDensities> state) {
    return state.map(nodes -> nodes.byDegree().rho());
  }

  /** The graph on which no node outside the largest component can be infected. */
  private static Graph confined(Graph graph) {
    NodeFactors own = graph.factors().orElseGet(() -> NodeFactors.ones(graph.nodes()));
    float[] susceptibility = own.susceptibility().clone();
    Components components = Components.of(graph);
    IntStream.range(0, graph.nodes())
        .filter(node -> !components.inLargest(node))
        .forEach(node -> susceptibility[node] = 0);
    return graph.withFactors(new NodeFactors(own.recovery(), susceptibility, own.infectivity()));
  }

  /**
   * The equations start with every node infected, so the immune ones, which recover alone at the
   * rate 1, are taken out again.
   */
  private static TheoryResult<double[]> withoutImmune(
      TheoryResult<double[]> decay, Graph graph, double[] times) {
    double immune = (double) graph.immune() / graph.nodes();
    return decay.map(
        rho ->
            IntStream.range(0, rho.length)
                .mapToDouble(i -> Math.max(0, rho[i] - immune * StrictMath.exp(-times[i])))
                .toArray());
  }

  private static double[] join(double[] tail, double... head) {
    return DoubleStream.concat(Arrays.stream(head), Arrays.stream(tail)).toArray();
  }
}
