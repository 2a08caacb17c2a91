package endemic.studies.sir.scan;

import endemic.graph.Graph;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.study.Job;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Task;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * What planning and theory need to know of the rates on one network. An arc's exposure is its rate
 * at λ = 1 times the mean infectious period of its source.
 *
 * @param weakest the least exposure above 0
 * @param busiest the largest sum of the exposures out of one node
 * @param recovery the rate of every node, if all nodes and all arcs are alike; else NaN
 */
public record RateSurvey(double weakest, double busiest, double recovery) {
  public static final String KIND = "sir-rates";

  /** Of plain SIR, which needs no look at the graph. */
  static RateSurvey plain(NetworkProfile network) {
    return new RateSurvey(1, network.degrees().max(), 1);
  }

  static RateSurvey of(Rates rates) {
    Graph graph = rates.graph();
    DoubleSummaryStatistics exposures = new DoubleSummaryStatistics();
    DoubleSummaryStatistics recoveries = new DoubleSummaryStatistics();
    double busiest = 0;
    for (int node = 0; node < graph.nodes() - graph.immune(); node++) {
      double factor = rates.infectivity(node) / rates.recovery(node);
      double sum = 0;
      for (int position = 0; position < graph.degree(node); position++) {
        double exposure = factor * rates.arc(node, position);
        sum += exposure;
        if (exposure > 0) {
          exposures.accept(exposure);
        }
      }
      busiest = Math.max(busiest, sum);
      recoveries.accept(rates.recovery(node));
    }
    boolean alike =
        exposures.getCount() == 2L * graph.edges()
            && exposures.getMax() <= exposures.getMin()
            && recoveries.getMax() <= recoveries.getMin();
    return new RateSurvey(
        exposures.getCount() > 0 ? exposures.getMin() : 1 / rates.model().recoveryRate(),
        busiest,
        alike ? recoveries.getMin() : Double.NaN);
  }

  /** Whether all nodes are alike, and every arc has the {@link #weakest} exposure. */
  boolean isUniform() {
    return !Double.isNaN(recovery);
  }

  public static Job job(Rates rates) {
    return records -> {
      RateSurvey survey = of(rates);
      records.accept(new double[] {survey.weakest, survey.busiest, survey.recovery});
      return 0;
    };
  }

  public static Task task(NetworkProfile network) {
    return Task.of(network.id(), KIND, 0);
  }

  /** Empty until its task is done, if the model needs that. */
  public static Optional<RateSurvey> of(NetworkProfile network, Model model, Records records) {
    return model.equals(Model.PLAIN) && network.arcRates().isEmpty()
        ? Optional.of(plain(network))
        : records.first(task(network)).map(found -> new RateSurvey(found[0], found[1], found[2]));
  }
}
