package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.Transition;
import java.util.List;

/**
 * The scaling form of Hasegawa and Nemoto 2016, Eq. 20, with the sign of λ − λc kept: for every
 * size N the largest component's size over N^ψ is one function of (λ − λc)·N^((1 − ψ)/β).
 */
record Collapse(Transition transition, double lambda, double psi, double beta) {

  /** For each transition of a series whose exponents are measured or set. */
  static List<Collapse> of(SizeSeries series, SirSettings settings) {
    return series.crossings().stream()
        .map(
            crossing ->
                new Collapse(
                    crossing.transition(),
                    centre(series, crossing, settings).value(),
                    settings.criticalPsi().orElse(crossing.psi().value()),
                    settings.criticalBeta().orElse(crossing.beta().value())))
        .filter(collapse -> collapse.lambda >= 0 && collapse.psi < 1 && collapse.beta > 0)
        .toList();
  }

  /** The curves meet at the centre only if ψ has there the value that scales them. */
  private static Estimate centre(SizeSeries series, Crossing crossing, SirSettings settings) {
    return settings.criticalPsi().isPresent()
        ? series.rateAt(settings.criticalPsi().getAsDouble(), crossing.transition())
        : crossing.lambda();
  }

  double[] x(SirEnsemble ensemble) {
    double scale = StrictMath.pow((double) ensemble.nodes(), (1 - psi) / beta);
    return SirPrediction.curve(ensemble.curves().grid(), at -> (at - lambda) * scale);
  }

  List<Estimate> y(SirEnsemble ensemble) {
    double scale = StrictMath.pow((double) ensemble.nodes(), 1 - psi);
    return ensemble.curves().curve(TrialMeans.column(transition.largest)).stream()
        .map(y -> y.times(scale))
        .toList();
  }
}
