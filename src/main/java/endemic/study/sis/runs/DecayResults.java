package endemic.study.sis.runs;

import endemic.graph.Degrees;
import endemic.results.Figure;
import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.stats.Estimate;
import endemic.study.NetworkTables;
import endemic.study.sis.predict.OptionalTheory;
import endemic.theory.griffiths.ActiveDomains;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and figures of {@code sis-decay}. */
record DecayResults(DecaySettings settings, List<Decay> decays) {
  /** With so few degrees, the figure shows the part of Eq. 5 from each of them up. */
  private static final int FEW_DEGREES = 12;

  private record Row(Decay decay, int time, List<Optional<double[]>> predicted) {}

  void addTo(ResultsBuilder builder) {
    builder.add(points());
    List<Figure.Series> overAll = series(DecayCurve::rho);
    if (decays.size() == 1) {
      overAll.addAll(theoryLines(decays.get(0)));
    }
    builder.add(
        figure(
            "decay",
            "The density of infected nodes after full infection, over all runs.",
            "prevalence ρ",
            overAll));
    builder.add(
        figure(
            "decay-of-survivors",
            "The density over the runs that still survive.",
            "prevalence ρ",
            series(DecayCurve::rhoOfSurvivors)));
    builder.add(
        figure(
            "survival-probability",
            "The share of the runs that still survive.",
            "survival probability",
            series(DecayCurve::survival)));
    if (hasGriffiths()) {
      builder.add(fits());
      for (Decay decay : decays) {
        decay
            .fit()
            .map(GriffithsAnalysis::note)
            .filter(note -> !note.isEmpty())
            .ifPresent(note -> builder.warn(decay.label() + ": " + note));
      }
    }
  }

  private boolean hasGriffiths() {
    return settings.theory().includes(OptionalTheory.LEE_SHIM_NOH);
  }

  private Table points() {
    List<MeanFieldDecay> theories = MeanFieldDecay.of(settings);
    TableBuilder<Row> sheet =
        NetworkTables.<Row>byNetwork("points", row -> row.decay().network())
            .column("lambda", row -> row.decay().lambda())
            .column("time", row -> settings.times()[row.time()])
            .estimate("rho", row -> row.decay().curve().rho(row.time()))
            .estimate("rho_surviving", row -> row.decay().curve().rhoOfSurvivors(row.time()))
            .estimate("survival_probability", row -> row.decay().curve().survival(row.time()))
            .column("runs", row -> (long) row.decay().curve().runs())
            .column("survivors", row -> (long) row.decay().curve().survivors(row.time()));
    IntStream.range(0, theories.size())
        .forEach(
            i ->
                sheet.column(
                    theories.get(i).column(),
                    row -> row.predicted().get(i).map(rho -> rho[row.time()]).orElse(Double.NaN)));
    if (hasGriffiths()) {
      sheet.column("rho_griffiths", row -> griffiths(row.decay(), settings.times()[row.time()], 0));
    }
    return sheet.table(() -> decays.stream().flatMap(decay -> rows(decay, theories)));
  }

  private Stream<Row> rows(Decay decay, List<MeanFieldDecay> theories) {
    List<Optional<double[]>> predicted =
        theories.stream().map(theory -> theory.values(decay.forecast(), decay.lambda())).toList();
    return IntStream.range(0, settings.times().length)
        .mapToObj(time -> new Row(decay, time, predicted));
  }

  /** Eq. 5 with the fitted parameters, or without a simulation with those of the settings. */
  private double griffiths(Decay decay, double time, int minDegree) {
    boolean simulated = decay.curve().runs() > 0;
    double a1 =
        simulated ? decay.fit().map(fit -> fit.a1().value()).orElse(Double.NaN) : settings.a1();
    double a2 =
        simulated ? decay.fit().map(fit -> fit.a2().value()).orElse(Double.NaN) : settings.a2();
    return Double.isNaN(a1)
        ? a1
        : new ActiveDomains(decay.network().degrees(), decay.lambda())
            .decay(time, a1, a2, minDegree);
  }

  private Table fits() {
    return NetworkTables.byNetwork("griffiths", Decay::network)
        .column("lambda", Decay::lambda)
        .estimate("a1", decay -> decay.fit().orElseThrow().a1())
        .estimate("a2", decay -> decay.fit().orElseThrow().a2())
        .column("misfit", decay -> decay.fit().orElseThrow().misfit())
        .column("note", decay -> decay.fit().orElseThrow().note())
        .table(() -> decays.stream().filter(decay -> decay.fit().isPresent()));
  }

  private List<Figure.Series> series(BiFunction<DecayCurve, Integer, Estimate> y) {
    List<Figure.Series> series = new ArrayList<>();
    for (Decay decay : decays) {
      series.add(
          Figure.Series.points(
              decay.label(),
              settings.times(),
              IntStream.range(0, settings.times().length)
                  .mapToObj(time -> y.apply(decay.curve(), time))
                  .toList()));
    }
    return series;
  }

  private List<Figure.Series> theoryLines(Decay decay) {
    List<Figure.Series> lines = new ArrayList<>();
    for (MeanFieldDecay theory : MeanFieldDecay.of(settings)) {
      theory
          .values(decay.forecast(), decay.lambda())
          .ifPresent(rho -> lines.add(line(theory.label(), time -> rho[time], decay)));
    }
    if (hasGriffiths()) {
      lines.add(
          line(
              "Griffiths decay, Eq. 5",
              time -> griffiths(decay, settings.times()[time], 0),
              decay));
      Degrees degrees = decay.network().degrees();
      IntStream.range(0, degrees.runs() > FEW_DEGREES ? 0 : degrees.runs() - 1)
          .map(degrees::degree)
          .forEach(
              k ->
                  lines.add(
                      line(
                          "Eq. 5, k ≥ " + k,
                          time -> griffiths(decay, settings.times()[time], k),
                          decay)));
    }
    return lines;
  }

  /** Ends far below one infected node, which keeps the logarithmic axis in bounds. */
  private Figure.Series line(String label, IntToDoubleFunction rho, Decay decay) {
    double floor = 0.01 / decay.network().nodes();
    return Figure.Series.line(
        label,
        settings.times(),
        IntStream.range(0, settings.times().length)
            .mapToDouble(rho)
            .map(value -> value < floor ? Double.NaN : value)
            .toArray());
  }

  private static Figure figure(String name, String caption, String y, List<Figure.Series> series) {
    return new Figure(name, caption, Figure.Axis.log("time t"), Figure.Axis.log(y), series);
  }
}
