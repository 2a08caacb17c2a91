package endemic.study.sis.predict;

import endemic.results.Threshold;
import endemic.support.Formats;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.WeiWang;
import endemic.theory.merging.MergingSis;
import endemic.theory.merging.PowerLawMerging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rows of {@code thresholds.csv} that theory gives for one network. */
record PredictedThresholds(PredictedValues forecast) {

  List<Threshold> rows() {
    List<Threshold> rows = new ArrayList<>();
    rows.add(meanField("hmf", MeanFieldThresholds.hmf(forecast.degrees())));
    rows.add(spectral("qmf", 0));
    rows.add(spectral("pqmf", 1));
    forecast
        .settings()
        .merging()
        .ifPresent(merging -> Stream.of(1, 4).forEach(a -> rows.add(merging(merging, a))));
    if (forecast.settings().includes(OptionalTheory.WEI_WANG)) {
      rows.add(
          weiWang(
              "wei_wang_one",
              theory -> theory.threshold(WeiWang.Reinfection.ONE, forecast.a()),
              "Eq. 10, Π = 1"));
      rows.add(
          weiWang(
              "wei_wang_mu_kappa",
              theory -> theory.threshold(WeiWang.Reinfection.MU_KAPPA, forecast.a()),
              "Eq. 10, Π = μκ"));
      rows.add(
          weiWang(
              "wei_wang_series",
              theory -> theory.threshold(WeiWang.Reinfection.SERIES, forecast.a()),
              "Eq. 10, Π = 1/(1 − μκ)"));
      rows.add(weiWang("wei_wang_bound", theory -> theory.thresholdBound(forecast.a()), "Eq. 14"));
    }
    return rows;
  }

  private Threshold spectral(String quantity, int index) {
    String missing =
        forecast.settings().affords(forecast.network().nodes())
            ? "not computed yet"
            : "left out; raise theory.max-nodes to compute it";
    return forecast
        .record(forecast.thresholdsTask())
        .map(values -> meanField(quantity, values[index]))
        .orElse(row(quantity, Double.NaN, missing));
  }

  private Threshold meanField(String quantity, double value) {
    return Double.isFinite(value)
        ? row(quantity, value, "")
        : row(quantity, Double.NaN, "this theory has no threshold on this network");
  }

  private Threshold merging(PowerLawMerging merging, int a) {
    double value = new MergingSis(merging, a).threshold(forecast.degrees().max());
    return row("cmp_a" + a, value, "cumulative merging, a = " + a);
  }

  private Threshold weiWang(
      String quantity, Function<WeiWang, TheoryResult<Double>> solve, String equation) {
    TheoryResult<Double> outcome = forecast.weiWang().flatMap(solve);
    String note =
        equation
            + (forecast.fit().isPresent() ? ", fitted a = " : ", a = ")
            + Formats.significant(forecast.a(), 3);
    return outcome
        .value()
        .map(value -> row(quantity, value, note))
        .orElse(row(quantity, Double.NaN, outcome.reason()));
  }

  private Threshold row(String quantity, double value, String note) {
    return Threshold.predicted(
        forecast.network().nodes(), forecast.network().realization(), quantity, value, note);
  }
}
