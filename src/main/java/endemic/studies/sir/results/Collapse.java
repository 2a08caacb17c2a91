package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.Transition;
import java.util.Arrays;
import java.util.List;

/**
 * The scaling form of Hasegawa and Nemoto 2016, Eq. 20, with the sign of λ − λc kept: for every
 * size N the largest component's size over N^ψ is one function of (λ − λc)·N^((1 − ψ)/β).
 */
record Collapse(Transition transition, double lambda, double psi, double beta) {

  /** For each transition of a series whose exponents are measured or set. */
  static List<Collapse> of(SizeSeries series, SirSettings settings) {
    return series.crossings().stream()
        .map(crossing -> of(series, crossing, settings))
        .filter(collapse -> collapse.lambda >= 0 && collapse.psi < 1 && collapse.beta > 0)
        .toList();
  }

  /** The curves meet at the centre only if ψ has there the value that scales them. */
  private static Collapse of(SizeSeries series, Crossing crossing, SirSettings settings) {
    double psi = settings.criticalPsi().orElse(crossing.psi().value());
    double beta = settings.criticalBeta().orElse(crossing.beta().value());
    Estimate centre =
        settings.criticalPsi().isPresent()
            ? series.rateAt(psi, crossing.transition())
            : crossing.lambda();
    return new Collapse(crossing.transition(), centre.value(), psi, beta);
  }

  double[] x(SirEnsemble ensemble) {
    double scale = StrictMath.pow((double) ensemble.nodes(), (1 - psi) / beta);
    return Arrays.stream(ensemble.curves().grid()).map(at -> (at - lambda) * scale).toArray();
  }

  List<Estimate> y(SirEnsemble ensemble) {
    double scale = StrictMath.pow((double) ensemble.nodes(), 1 - psi);
    return ensemble.curves().curve(TrialMeans.column(transition.largest)).stream()
        .map(y -> y.times(scale))
        .toList();
  }
}
