package endemic.studies.sis.predict;

import endemic.results.Threshold;
import endemic.support.Formats;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.Validity;
import endemic.theory.meanfield.WeiWang;
import endemic.theory.merging.MergingSis;
import endemic.theory.merging.PowerLawMerging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The rows of {@code thresholds.csv} that theory gives for one network. */
record PredictedThresholds(PredictedValues values) {
  private static final String PROPAGATOR =
      "the infection propagator of Valdano and others, a mean field that keeps the order of the contacts";
  private static final String PERRA = "Perra and others, for an infinite network with short steps";

  List<Threshold> rows() {
    List<Threshold> rows = new ArrayList<>();
    TheorySettings settings = values.settings();
    if (values.hasEqualRates()) {
      rows.add(meanField("hmf", MeanFieldThresholds.hmf(values.degrees())));
    }
    rows.add(spectral("qmf", 0).noting(List.of(settings.validity().note())));
    if (settings.validity() == Validity.ALL) {
      rows.add(spectral("pqmf", 1));
    }
    if (settings.model().isTemporalSis()) {
      rows.add(spectral("propagator", 1).noting(List.of(PROPAGATOR)));
    }
    settings
        .activities()
        .ifPresent(law -> rows.add(inUserUnits("activity_driven", law.threshold(), PERRA)));
    settings.merging().ifPresent(law -> rows.addAll(List.of(merging(law, 1), merging(law, 4))));
    if (settings.includes(OptionalTheory.WEI_WANG)) {
      int immune = values.network().immune();
      rows.add(equationTen("wei_wang_one", WeiWang.Reinfection.ONE));
      rows.add(equationTen("wei_wang_mu_kappa", WeiWang.Reinfection.MU_KAPPA));
      rows.add(equationTen("wei_wang_series", WeiWang.Reinfection.SERIES));
      rows.add(weiWang("wei_wang_bound", of -> of.thresholdBound(values.a(), immune), "Eq. 14"));
    }
    return rows;
  }

  private Threshold equationTen(String quantity, WeiWang.Reinfection pi) {
    return weiWang(quantity, of -> of.threshold(pi, values.a()), "Eq. 10, Π = " + pi.formula());
  }

  private Threshold spectral(String quantity, int index) {
    String missing =
        values.settings().affords(values.network().nodes())
            ? values.records().first(values.thresholdsTask()).isPresent()
                ? "the leading eigenvalue did not converge"
                : "not computed yet"
            : "left out; raise theory.max-nodes to compute it";
    return values
        .record(values.thresholdsTask())
        .map(found -> meanField(quantity, found[index]))
        .orElse(values.predicted(quantity, Double.NaN, missing));
  }

  private Threshold meanField(String quantity, double value) {
    return Double.isFinite(value)
        ? inUserUnits(quantity, value, "")
        : values.predicted(quantity, Double.NaN, "this theory has no threshold on this network");
  }

  private Threshold inUserUnits(String quantity, double value, String note) {
    return values.predicted(quantity, value * values.settings().recoveryRate(), note);
  }

  private Threshold merging(PowerLawMerging merging, int a) {
    double value = new MergingSis(merging, a).threshold(values.degrees().max());
    return inUserUnits("cmp_a" + a, value, "cumulative merging, a = " + a);
  }

  private Threshold weiWang(
      String quantity, Function<WeiWang, TheoryResult<Double>> solve, String equation) {
    TheoryResult<Double> outcome = values.weiWang().flatMap(solve);

    String fitted = values.fit().isPresent() ? "fitted " : "";
    String note =
        "Wei and Wang, %s, %sa = %s"
            .formatted(equation, fitted, Formats.significant(values.a(), 3));
    return outcome
        .value()
        .map(value -> inUserUnits(quantity, value, note))
        .orElse(values.predicted(quantity, Double.NaN, outcome.reason()));
  }
}
