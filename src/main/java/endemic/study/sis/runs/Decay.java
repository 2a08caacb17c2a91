package endemic.study.sis.runs;

import endemic.study.Survey;
import endemic.study.sis.predict.Forecast;
import endemic.support.Formats;
import java.util.Optional;

/** What is known of the decay at one λ on one network. */
record Decay(Forecast forecast, double lambda, DecayCurve curve, Optional<Griffiths> fit) {
  Survey network() {
    return forecast.network();
  }

  String label() {
    return network().name() + ", λ = " + Formats.significant(lambda, 4);
  }
}
