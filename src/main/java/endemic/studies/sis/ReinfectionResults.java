package endemic.studies.sis;

import static endemic.theory.meanfield.ReinfectionFit.FIRST_TRIAL;
import static endemic.theory.meanfield.WeiWang.Reinfection.MU_KAPPA;
import static endemic.theory.meanfield.WeiWang.Reinfection.SERIES;

import endemic.estimate.Estimate;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.study.toolkit.Curves;
import endemic.theory.meanfield.WeiWang;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and figures of Wei and Wang's fit: their Figs. 2, 5 and 6a. */
final class ReinfectionResults {
  private static final double[] TRIAL_AS =
      IntStream.rangeClosed(1, 10).mapToDouble(i -> i / 10.0).toArray();
  private static final double[] DEGREE_LIMITS =
      IntStream.rangeClosed(1, 10).mapToDouble(i -> 5 * i).toArray();

  private record Trial(double a, int limit) {}

  private ReinfectionResults() {}

  static void addTo(ResultsBuilder results, List<Reinfection> all) {
    addFits(results, all);
    List<Reinfection> fitted = all.stream().filter(found -> found.pi().isKnown()).toList();
    addTrials(results, fitted);
    all.stream()
        .filter(found -> !found.warning().isEmpty())
        .forEach(found -> results.warn(found.network().name() + ": " + found.warning()));
    if (!fitted.isEmpty()) {
      addAgainstSize(results, fitted);
      addTrialFigures(results, fitted.get(fitted.size() - 1));
    }
  }

  private static double pi(Reinfection found, WeiWang.Reinfection form) {
    return found.pi(form).number(pi -> pi);
  }

  private static void addFits(ResultsBuilder results, List<Reinfection> all) {
    Curves.addTable(results, "reinfection", all)
        .estimate("lambda_c", Reinfection::threshold)
        .estimate("pi", Reinfection::pi)
        .estimate("a", Reinfection::a)
        .column(
            "crossover_degree",
            found -> found.theory().crossoverDegree(found.reducedThreshold(), found.a().value()))
        .column("pi_mu_kappa", found -> pi(found, MU_KAPPA))
        .column("pi_series", found -> pi(found, SERIES))
        .column("pi_bound", Reinfection::piBound)
        .column("series_over_bound", found -> pi(found, SERIES) / found.piBound())
        .column("note", found -> (found.warning() + " " + found.pi(MU_KAPPA).reason()).strip());
  }

  private static void addTrials(ResultsBuilder results, List<Reinfection> fitted) {
    Curves.byNetwork(fitted, ReinfectionResults::trials)
        .addTable(results, "reinfection-trials")
        .column("degree_limit", row -> row.point().limit)
        .column("trial_a", row -> row.point().a)
        .column("pi", row -> row.found().trial(row.point().a, row.point().limit).pi())
        .column("predicted_a", row -> row.found().trial(row.point().a, row.point().limit).a());
  }

  private static Stream<Trial> trials(Reinfection found) {
    return Stream.concat(
            Arrays.stream(TRIAL_AS).mapToObj(a -> new Trial(a, found.degreeLimit())),
            Arrays.stream(DEGREE_LIMITS).mapToObj(limit -> new Trial(FIRST_TRIAL, (int) limit)))
        .distinct();
  }

  private static void addAgainstSize(ResultsBuilder results, List<Reinfection> fitted) {
    ToDoubleFunction<Reinfection> nodes = found -> found.network().nodes();
    results
        .figure(
            "reinfection",
            "The fitted Π beside the values and the bound (Eq. 13) of Wei and Wang 2020.",
            Axis.log("nodes N"),
            Axis.log("reinfection factor Π"))
        .add(Series.points("fitted", fitted, nodes, Reinfection::pi))
        .add(Series.line("μκ", fitted, nodes, found -> pi(found, MU_KAPPA)))
        .add(Series.line("1/(1 − μκ)", fitted, nodes, found -> pi(found, SERIES)))
        .add(Series.line("bound", fitted, nodes, Reinfection::piBound));
  }

  private static void addTrialFigures(ResultsBuilder results, Reinfection found) {
    Axis trialA = Axis.linear("trial a");
    Axis pi = Axis.linear("reinfection factor Π");
    results
        .figure(
            "reinfection-by-trial",
            "Π from Eq. 7 of Wei and Wang 2020, against the trial value of a.",
            trialA,
            pi)
        .add(fitted(found, TRIAL_AS, a -> found.trial(a, found.degreeLimit()).pi()));
    results
        .figure(
            "reinfection-by-limit",
            "Π from Eq. 7 of Wei and Wang 2020 with a = 0.5, against the limit of the fitted degrees.",
            Axis.linear("degree limit"),
            pi)
        .add(fitted(found, DEGREE_LIMITS, limit -> found.trial(FIRST_TRIAL, (int) limit).pi()));
    results
        .figure(
            "reinfection-iteration",
            "The a that Eq. 10 of Wei and Wang 2020 gives for each trial a; the fit ends where they are equal.",
            trialA,
            Axis.linear("predicted a"))
        .add(fitted(found, TRIAL_AS, a -> found.trial(a, found.degreeLimit()).a()))
        .add(Series.line("equal", TRIAL_AS, TRIAL_AS));
  }

  /** Single rounds of the fit are measurements, though they have no errors. */
  private static Series fitted(Reinfection found, double[] x, DoubleUnaryOperator y) {
    List<Estimate> values =
        Arrays.stream(x).map(y).mapToObj(value -> new Estimate(value, Double.NaN)).toList();
    return Series.points(found.label(), x, values).joined();
  }
}
