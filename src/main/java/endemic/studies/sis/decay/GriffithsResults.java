package endemic.studies.sis.decay;

import endemic.estimate.Estimate;
import endemic.graph.Degrees;
import endemic.results.Conclusion;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.study.toolkit.Curves;
import endemic.support.Formats;
import endemic.theory.griffiths.ActiveDomains;
import endemic.theory.griffiths.LogarithmicDecay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A decay beside Eqs. 5 and 6 of Lee, Shim and Noh 2013. Inside, the recovery rate is 1. */
record GriffithsResults(DecaySettings settings, Decay decay) {
  /** With so few degrees, the figure shows the part of Eq. 5 from each of them up. */
  private static final int FEW_DEGREES = 12;

  private static final String EQ_5 = "Lee, Shim and Noh, Eq. 5";

  static void addTo(ResultsBuilder results, DecaySettings settings, List<Decay> decays) {
    Curves.byNetwork(decays, decay -> decay.fit().stream())
        .addTable(results, "griffiths")
        .column("lambda", row -> row.found().lambda())
        .estimate("a1", row -> row.point().a1())
        .estimate("a2", row -> row.point().a2())
        .column("misfit", row -> row.point().misfit())
        .column("note", row -> row.point().note())
        .estimate("amplitude", row -> row.point().amplitude())
        .estimate("log_exponent", row -> row.point().logExponent())
        .column(
            "log_exponent_of_fit",
            row -> new GriffithsResults(settings, row.found()).exponentOfFit())
        .column("log_exponent_predicted", row -> predictedExponent(settings))
        .column(
            "log_misfit",
            row ->
                new GriffithsResults(settings, row.found())
                    .tail()
                    .misfit(predictedExponent(settings)));
    for (Decay decay : decays) {
      decay
          .fit()
          .filter(fit -> !fit.a1().isKnown())
          .ifPresent(fit -> results.warn(decay.label() + ": " + fit.note()));
    }
    if (decays.size() == 1) {
      GriffithsResults one = new GriffithsResults(settings, decays.get(0));
      one.decay
          .fit()
          .filter(fit -> fit.a1().isKnown())
          .ifPresent(fit -> one.conclude(results, fit));
    }
  }

  /** Eq. 5 with the fitted parameters, or without a simulation with those of the settings. */
  double rho(double time) {
    return eq5(time * unit(), 0);
  }

  /** Eq. 5, and its parts. Each ends far below one infected node. */
  List<Series> lines() {
    List<Series> lines = new ArrayList<>(List.of(line(EQ_5, 0)));
    Degrees degrees = decay.network().degrees();
    for (int run = 0; degrees.runs() <= FEW_DEGREES && run < degrees.runs() - 1; run++) {
      lines.add(line("its parts from each degree up", degrees.degree(run)));
    }
    return lines;
  }

  private Series line(String label, int minDegree) {
    double[] times = Arrays.stream(settings.times()).filter(time -> time > 0).toArray();
    return Series.line(
        label,
        Axis.log("").along(times[0], times[times.length - 1]),
        time -> visible(eq5(time * unit(), minDegree)));
  }

  private double visible(double rho) {
    return rho < 0.01 / decay.network().nodes() ? Double.NaN : rho;
  }

  private double eq5(double time, int minDegree) {
    if (decay.curve().runs() == 0) {
      return domains().decay(time, settings.a1(), settings.a2(), minDegree);
    }
    return decay
        .fit()
        .filter(fit -> fit.a1().isKnown())
        .map(
            fit ->
                fit.amplitude().value()
                    * domains().decay(time, fit.a1().value(), fit.a2().value(), minDegree))
        .orElse(Double.NaN);
  }

  private void conclude(ResultsBuilder results, GriffithsAnalysis fit) {
    long nodes = decay.network().nodes();
    String misfit = "%s; misfit %s%%".formatted(EQ_5, Formats.significant(100 * fit.misfit(), 2));
    results.add(Conclusion.measured(nodes, "amplitude", fit.amplitude(), misfit));
    results.add(Conclusion.measured(nodes, "a₁", fit.a1(), ""));
    results.add(Conclusion.measured(nodes, "a₂", fit.a2(), fit.note()));
    if (fit.logExponent().isKnown()) {
      double predicted = predictedExponent(settings);
      String note =
          "ρ ∝ (ln t)^−exponent by Lee, Shim and Noh, Eq. 6"
              + (predicted > 0 ? ", with γ − 2 = " + Formats.significant(predicted, 3) : "")
              + "; at these times their Eq. 5 gives "
              + Formats.significant(exponentOfFit(), 3);
      results.add(Conclusion.measured(nodes, "exponent of ln t", fit.logExponent(), note));
      addTail(results, fit, predicted > 0 ? predicted : fit.logExponent().value());
    }
  }

  /** As in the inset of their Fig. 2, the theory goes on for as long as the largest hubs live. */
  private void addTail(ResultsBuilder results, GriffithsAnalysis fit, double exponent) {
    double[] times = times();
    List<Integer> late = Curves.indices(times.length).filter(i -> times[i] >= Math.E).toList();
    double last = StrictMath.log(times[times.length - 1]);
    double end = StrictMath.log(longestLifetime(fit));
    Axis logTime = Axis.log("ln t");
    double[] x =
        logTime.along(StrictMath.log(tail().times()[0]), Math.max(last, Math.min(end, 8 * last)));
    DoubleUnaryOperator eq6 = tail().curve(exponent);
    results
        .figure(
            "griffiths-tail",
            "The density against ln t, with t in mean infectious periods. Eq. 6 of Lee, Shim and Noh is a straight line here, around which the plateaus of their Eq. 5 fall.",
            logTime,
            Axis.log("prevalence ρ"))
        .add(Series.points("simulated", late, i -> StrictMath.log(times[i]), decay.curve()::rho))
        .add(Series.line(EQ_5, x, log -> visible(eq5(StrictMath.exp(log), 0))))
        .add(
            Series.line(
                "Lee, Shim and Noh, Eq. 6", x, log -> eq6.applyAsDouble(StrictMath.exp(log))));
  }

  /** What the plateaus of Eq. 5 make of the exponent within the span of the measurement. */
  private double exponentOfFit() {
    return tail().with(time -> eq5(time, 0)).exponent();
  }

  private static double predictedExponent(DecaySettings settings) {
    return ActiveDomains.decayExponent(settings.theory().gamma().orElse(0))
        .value()
        .orElse(Double.NaN);
  }

  private LogarithmicDecay tail() {
    double[] rho =
        IntStream.range(0, times().length)
            .mapToObj(decay.curve()::rho)
            .mapToDouble(Estimate::value)
            .toArray();
    double end = decay.fit().map(this::longestLifetime).orElse(Double.NaN);
    return LogarithmicDecay.of(times(), rho, settings.fitFrom() * unit(), end);
  }

  private double longestLifetime(GriffithsAnalysis fit) {
    return domains().longestLifetime(fit.a1().value(), fit.a2().value());
  }

  private ActiveDomains domains() {
    return new ActiveDomains(decay.network().degrees(), decay.lambda() / unit());
  }

  private double[] times() {
    return Arrays.stream(settings.times()).map(time -> time * unit()).toArray();
  }

  private double unit() {
    return settings.theory().recoveryRate();
  }
}
