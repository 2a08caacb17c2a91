package endemic.studies.sis;

import endemic.estimate.BlockPools;
import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.graph.Degrees;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.observe.Samples;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.PredictedValues;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.DegreeDensities;
import endemic.theory.meanfield.ReinfectionFit;
import endemic.theory.meanfield.WeiWang;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Wei and Wang's Π and a, fitted to the densities at the threshold of one network.
 *
 * @param reducedThreshold the threshold over the recovery rate, as the theory takes it
 * @param pi with an error from a jackknife over the samples and from the threshold's own
 * @param doubts about the chains that gave the densities
 */
record Reinfection(
    NetworkProfile network,
    Estimate threshold,
    double reducedThreshold,
    DegreeDensities densities,
    int degreeLimit,
    TheoryResult<ReinfectionFit> fit,
    Estimate pi,
    Estimate a,
    List<String> doubts)
    implements NetworkFindings {
  private static final int POOLS = 16;

  /** Empty if the chains were too short for a sample. */
  static Optional<Reinfection> of(
      PredictedValues predicted, MeasuredPoint critical, double thresholdError) {
    Degrees degrees = predicted.network().degrees();
    List<double[]> pools =
        BlockPools.of(critical.samples().sums(Observable.DEGREES, degrees).toList(), POOLS);
    if (pools.isEmpty() || degrees.max() == 0) {
      return Optional.empty();
    }
    Estimate threshold = new Estimate(critical.lambda(), thresholdError);
    Fitter fitter = new Fitter(predicted, threshold, pools);
    double[] total = Jackknife.sum(pools);
    return Optional.of(
        new Reinfection(
            predicted.network(),
            threshold,
            predicted.reduced(threshold.value()),
            Samples.densitiesOf(total, degrees),
            predicted.settings().degreeLimit(),
            fitter.fit(total, threshold.value()),
            fitter.estimate(ReinfectionFit::pi),
            fitter.estimate(ReinfectionFit::a),
            critical.doubts()));
  }

  private record Fitter(PredictedValues predicted, Estimate threshold, List<double[]> pools) {
    TheoryResult<ReinfectionFit> fit(double[] sums, double lambda) {
      DegreeDensities densities = Samples.densitiesOf(sums, predicted.network().degrees());
      int limit = predicted.settings().degreeLimit();
      return predicted
          .weiWang()
          .flatMap(holds -> ReinfectionFit.of(densities, predicted.reduced(lambda), limit));
    }

    Estimate estimate(ToDoubleFunction<ReinfectionFit> parameter) {
      Estimate sampled =
          Jackknife.of(pools, sums -> fit(sums, threshold.value()).number(parameter));
      if (Double.isNaN(threshold.error())) {
        return sampled;
      }
      double moved =
          fit(Jackknife.sum(pools), threshold.value() + threshold.error()).number(parameter);
      return new Estimate(
          sampled.value(), StrictMath.hypot(sampled.error(), moved - sampled.value()));
    }
  }

  WeiWang theory() {
    return new WeiWang(network.degrees());
  }

  /** One of the paper's choices of Π, at the threshold. */
  TheoryResult<Double> pi(WeiWang.Reinfection form) {
    return theory().pi(form, reducedThreshold);
  }

  /** Why there is no fit, or why not to trust it; empty if all is well. */
  String warning() {
    if (fit.value().isEmpty() || doubts.isEmpty()) {
      return fit.reason();
    }
    return "The chains behind Π and a are in doubt (%s); raise sis.threshold-sampling."
        .formatted(String.join("; ", doubts));
  }

  ReinfectionFit trial(double trialA, int limit) {
    return ReinfectionFit.round(densities, reducedThreshold, limit, trialA);
  }

  /** Eq. 13: Π lies below this. */
  double piBound() {
    return theory().piBound(reducedThreshold);
  }
}
