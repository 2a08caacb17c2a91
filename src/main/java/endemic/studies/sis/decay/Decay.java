package endemic.studies.sis.decay;

import endemic.studies.sis.predict.PredictedValues;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.support.Formats;
import java.util.Optional;

/** What is known of the decay at one λ on one network. */
record Decay(
    PredictedValues predicted, double lambda, DecayCurve curve, Optional<GriffithsAnalysis> fit)
    implements NetworkFindings {

  @Override
  public NetworkProfile network() {
    return predicted.network();
  }

  @Override
  public String label() {
    return network().name() + ", λ = " + Formats.significant(lambda, 4);
  }
}
