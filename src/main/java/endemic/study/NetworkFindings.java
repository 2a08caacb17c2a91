package endemic.study;

import endemic.estimate.Estimate;
import endemic.results.Threshold;

/** Findings that belong to one network. */
public interface NetworkFindings {
  NetworkProfile network();

  /** Names them in legends and warnings. */
  default String label() {
    return network().name();
  }

  /** A row of the thresholds about this network. */
  default Threshold measured(String quantity, Estimate value, String note) {
    return Threshold.measured(network().nodes(), network().realization(), quantity, value, note);
  }

  default Threshold predicted(String quantity, double value, String note) {
    return Threshold.predicted(network().nodes(), network().realization(), quantity, value, note);
  }
}
