package endemic.study.sis.runs;

import endemic.study.NetworkProfile;
import endemic.study.sis.predict.PredictedValues;
import endemic.support.Formats;
import java.util.Optional;

/** What is known of the decay at one λ on one network. */
record Decay(
    PredictedValues forecast, double lambda, DecayCurve curve, Optional<GriffithsAnalysis> fit) {
  NetworkProfile network() {
    return forecast.network();
  }

  String label() {
    return network().name() + ", λ = " + Formats.significant(lambda, 4);
  }
}
