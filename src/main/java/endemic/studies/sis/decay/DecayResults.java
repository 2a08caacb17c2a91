package endemic.studies.sis.decay;

import endemic.estimate.Estimate;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.studies.sis.predict.OptionalTheory;
import endemic.study.toolkit.Curves;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The tables and figures of {@code sis-decay}. */
record DecayResults(DecaySettings settings, List<Decay> decays) {
  void addTo(ResultsBuilder results) {
    Curves<Decay, Integer> curves =
        Curves.byNetwork(decays, decay -> Curves.indices(settings.times().length));
    addPoints(results, curves);
    FigureBuilder overAll =
        figure(
                results,
                "decay",
                "The density of infected nodes after full infection, over all runs.",
                "prevalence ρ")
            .add(curves.series(this::time, of(DecayCurve::rho)));
    if (decays.size() == 1) {
      addTheory(overAll, decays.get(0));
    }
    figure(
            results,
            "decay-of-survivors",
            "The density over the runs that still survive.",
            "prevalence ρ of surviving runs")
        .add(curves.series(this::time, of(DecayCurve::rhoOfSurvivors)));
    figure(
            results,
            "survival-probability",
            "The share of the runs that still survive.",
            "survival probability")
        .add(curves.series(this::time, of(DecayCurve::survival)));
    results
        .figure(
            "local-slopes",
            "The exponent δ of ρ ∝ t^−δ over the last factor of three in time. It levels off at the threshold, rises below it and falls above.",
            Axis.log("time t"),
            Axis.linear("local slope δ"))
        .add(
            curves.series(
                this::time,
                row ->
                    2 * row.found().curve().survivors(row.point()) >= row.found().curve().runs()
                        ? localSlope(row)
                        : Estimate.UNKNOWN));
    if (hasGriffiths()) {
      GriffithsResults.addTo(results, settings, decays);
    }
  }

  private Estimate localSlope(Curves.Row<Decay, Integer> row) {
    return row.found().curve().localSlope(row.point(), 3, settings.times());
  }

  private double time(Curves.Row<Decay, Integer> row) {
    return settings.times()[row.point()];
  }

  private static Function<Curves.Row<Decay, Integer>, Estimate> of(
      BiFunction<DecayCurve, Integer, Estimate> quantity) {
    return row -> quantity.apply(row.found().curve(), row.point());
  }

  private boolean hasGriffiths() {
    return settings.theory().includes(OptionalTheory.LEE_SHIM_NOH);
  }

  private void addPoints(ResultsBuilder results, Curves<Decay, Integer> curves) {
    var table =
        curves
            .addTable(results, "points")
            .column("lambda", row -> row.found().lambda())
            .column("time", this::time)
            .estimate("rho", of(DecayCurve::rho))
            .estimate("rho_surviving", of(DecayCurve::rhoOfSurvivors))
            .estimate("survival_probability", of(DecayCurve::survival))
            .column("runs", row -> (long) row.found().curve().runs())
            .column("survivors", row -> (long) row.found().curve().survivors(row.point()))
            .estimate("delta", this::localSlope);
    for (MeanFieldDecay theory : MeanFieldDecay.of(settings)) {
      IdentityHashMap<Decay, Optional<double[]>> values = new IdentityHashMap<>();
      decays.forEach(decay -> values.put(decay, theory.values(decay.predicted(), decay.lambda())));
      table.column(
          theory.column(),
          row ->
              values
                  .getOrDefault(row.found(), Optional.empty())
                  .map(rho -> rho[row.point()])
                  .orElse(Double.NaN));
    }
    if (hasGriffiths()) {
      table.column(
          "rho_griffiths", row -> new GriffithsResults(settings, row.found()).rho(time(row)));
    }
  }

  private void addTheory(FigureBuilder figure, Decay decay) {
    for (MeanFieldDecay theory : MeanFieldDecay.of(settings)) {
      theory
          .values(decay.predicted(), decay.lambda())
          .ifPresent(rho -> figure.add(line(theory.label(), time -> rho[time], decay)));
    }
    if (hasGriffiths()) {
      figure.add(new GriffithsResults(settings, decay).lines());
    }
  }

  /** Ends far below one infected node, which keeps the logarithmic axis in bounds. */
  private Series line(String label, IntToDoubleFunction rho, Decay decay) {
    double floor = 0.01 / decay.network().nodes();
    return Series.line(
        label,
        settings.times(),
        IntStream.range(0, settings.times().length)
            .mapToDouble(rho)
            .map(value -> value < floor ? Double.NaN : value)
            .toArray());
  }

  private static FigureBuilder figure(
      ResultsBuilder results, String name, String caption, String y) {
    return results.figure(name, caption, Axis.log("time t"), Axis.log(y));
  }
}
