package endemic.studies.sis.predict;

import endemic.graph.Degrees;
import endemic.results.MeanFieldName;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Task;
import endemic.support.Formats;
import endemic.theory.TheoryResult;
import endemic.theory.griffiths.StarOfChains;
import endemic.theory.meanfield.ComponentThresholds;
import endemic.theory.meanfield.DegreeDensities;
import endemic.theory.meanfield.DegreeMeanField;
import endemic.theory.meanfield.ReinfectionFit;
import endemic.theory.meanfield.WeiWang;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the theories say of one network, from the calculations that are done. All λ are in the
 * user's units. Immutable.
 *
 * @param ofComponent whether the thresholds are those of the largest component alone
 * @param fit Wei and Wang's Π and a from a simulation, which replace those of the settings
 */
public record PredictedValues(
    NetworkProfile network,
    TheorySettings settings,
    boolean ofComponent,
    Records records,
    Optional<ReinfectionFit> fit)
    implements NetworkFindings {

  /** Adds the thresholds and the warnings of a study that measures no threshold. */
  public static void addTo(ResultsBuilder results, List<PredictedValues> networks) {
    results.addAveraged(networks, PredictedValues::thresholds);
    networks.forEach(predicted -> predicted.warnings().forEach(results::warn));
  }

  public PredictedValues with(Optional<ReinfectionFit> fitted) {
    return new PredictedValues(network, settings, ofComponent, records, fitted);
  }

  public double a() {
    return fit.map(ReinfectionFit::a).orElse(settings.a());
  }

  public double pi() {
    return fit.map(ReinfectionFit::pi).orElse(settings.pi());
  }

  /** The record of a calculation, unless it is still to come or did not converge. */
  public Optional<double[]> record(Task task) {
    return records.first(task).filter(record -> record.length > 0);
  }

  /** A predicted quantity of {@code thresholds.csv}, as a legend names it. */
  public static String label(String quantity) {
    return switch (quantity) {
      case "cmp_a1" -> "cumulative merging, a = 1";
      case "cmp_a4" -> "cumulative merging, a = 4";
      case "wei_wang_one" -> "Wei and Wang, Π = 1";
      case "wei_wang_mu_kappa" -> "Wei and Wang, Π = μκ";
      case "wei_wang_series" -> "Wei and Wang, Π = 1/(1 − μκ)";
      case "wei_wang_bound" -> "Wei and Wang, Eq. 14";
      default -> MeanFieldName.abbreviated(quantity);
    };
  }

  /** λ over the recovery rate, as the formulas take it. */
  public double reduced(double lambda) {
    return lambda / settings.recoveryRate();
  }

  boolean hasEqualRates() {
    return settings.validity().hasEqualRates();
  }

  Task steadyStateTask(double lambda) {
    return TheoryTask.steadyState(this, reduced(lambda));
  }

  Task thresholdsTask() {
    return TheoryTask.thresholds(this);
  }

  /** The degrees that the thresholds are predicted from. */
  Degrees degrees() {
    return ofComponent ? network.componentDegrees() : network.degrees();
  }

  /** A note for the measured threshold, if another component would become active before it. */
  public Optional<String> rivalNote() {
    return record(thresholdsTask()).flatMap(TheoryTask::rival).map(this::describe);
  }

  private String describe(ComponentThresholds.Rival rival) {
    String threshold = Formats.significant(rival.qmf() * settings.recoveryRate(), 3);
    return "another component would become active sooner: that of node %s, with %s and the QMF threshold %s"
        .formatted(rival.node(), Formats.count(rival.nodes(), "node"), threshold);
  }

  /**
   * The steady ρ of the heterogeneous mean field, as a share of all nodes; NaN unless the rates are
   * equal.
   */
  double hmfPrevalence(double lambda) {
    double share = (double) degrees().nodes() / network.nodes();
    return hmf(degrees(), lambda).map(steady -> share * steady.prevalence()).orElse(Double.NaN);
  }

  /** The network as a star of chains, if the settings make it one. */
  StarOfChains star() {
    int length = settings.chainLength().orElseThrow();
    return new StarOfChains((network.nodes() - 1) / length, length);
  }

  /** Empty unless the rates are equal. */
  public Optional<DegreeDensities> hmf(double lambda) {
    return hmf(network.degrees(), lambda);
  }

  private Optional<DegreeDensities> hmf(Degrees degrees, double lambda) {
    DegreeDensities plain = DegreeMeanField.hmf(degrees, reduced(lambda)).steadyState();
    return hasEqualRates() ? Optional.of(infected(degrees, plain.rho())) : Optional.empty();
  }

  public Optional<DegreeDensities> qmf(double lambda) {
    Degrees degrees = network.degrees();
    return record(steadyStateTask(lambda))
        .map(rho -> hasEqualRates() ? infected(degrees, rho) : new DegreeDensities(degrees, rho));
  }

  /** With equal rates, those who are not susceptible obey the steady equations of plain SIS. */
  private DegreeDensities infected(Degrees degrees, double[] plain) {
    return new DegreeDensities(degrees, MathArrays.scale(settings.model().infectedShare(), plain));
  }

  /** Wei and Wang's theory where its premise holds, or is too costly to check. */
  public TheoryResult<WeiWang> weiWang() {
    if (network.edges() == 0) {
      return TheoryResult.none("Wei and Wang's theory does not apply: the network has no edges.");
    }
    if (!settings.affords(network.nodes())) {
      return TheoryResult.of(new WeiWang(network.degrees()));
    }
    return record(TheoryTask.localization(network.id()))
        .map(found -> WeiWang.of(network.degrees(), TheoryTask.place(found)))
        .orElse(
            TheoryResult.none("The premise of Wei and Wang's theory has not been checked yet."));
  }

  /** The steady state of their Eq. 6. */
  public Optional<DegreeDensities> weiWang(double lambda) {
    return weiWang()
        .value()
        .map(theory -> theory.meanField(reduced(lambda), pi(), a()).steadyState());
  }

  /** HMF, QMF and pair QMF, then those of the further theories. */
  public List<Threshold> thresholds() {
    return new PredictedThresholds(this).rows();
  }

  /** Why something that was asked for is missing. */
  public List<String> warnings() {
    List<String> reasons = new ArrayList<>();
    boolean affordable = settings.affords(network.nodes());
    if (settings.includes(OptionalTheory.WEI_WANG)) {
      reasons.add(
          affordable
              ? weiWang().reason()
              : "Wei and Wang's theory is applied without checking that the leading eigenvector sits on hubs; raise theory.max-nodes to check it.");
    }
    if (settings.includes(OptionalTheory.QMF) && !affordable) {
      reasons.add("The quenched mean field is left out; raise theory.max-nodes to compute it.");
    }
    records
        .tasks()
        .filter(task -> TheoryTask.isCalculation(task) && record(task).isEmpty())
        .map(this::failure)
        .sorted()
        .forEach(reasons::add);
    reasons.removeIf(String::isEmpty);
    reasons.replaceAll(reason -> network.name() + ": " + reason);
    reasons.addAll(
        0, settings.ruledOut().stream().sorted().map(PredictedValues::ruledOut).toList());
    return reasons;
  }

  private String failure(Task task) {
    String lambda = Formats.cell(task.parameter(0) * settings.recoveryRate());
    return "The calculation %s did not converge at λ = %s.".formatted(task.kind(), lambda);
  }

  private static String ruledOut(OptionalTheory theory) {
    return "theory.add = %s is left out, as it holds for plain SIS with equal rates alone."
        .formatted(Settings.word(theory));
  }
}
