package endemic.study.sis;

import endemic.results.Figure;
import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.study.NetworkTables;
import endemic.theory.meanfield.ReinfectionTrial;
import endemic.theory.meanfield.WeiWang;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and figures of Wei and Wang's fit: their Figs. 2, 5 and 6a. */
final class ReinfectionResults {
  private static final double[] TRIAL_AS =
      IntStream.rangeClosed(1, 10).mapToDouble(i -> i / 10.0).toArray();
  private static final double[] DEGREE_LIMITS =
      IntStream.rangeClosed(1, 10).mapToDouble(i -> 5 * i).toArray();

  /** The trial a at which the paper varies the limit. */
  private static final double PAPER_TRIAL = 0.5;

  private record Trial(Reinfection found, double a, int limit) {}

  private ReinfectionResults() {}

  static void addTo(ResultsBuilder builder, List<Reinfection> all) {
    builder.add(fits(all));
    List<Reinfection> fitted = all.stream().filter(found -> found.pi().isKnown()).toList();
    builder.add(trials(fitted));
    all.stream()
        .filter(found -> !found.warning().isEmpty())
        .forEach(found -> builder.warn(found.network().name() + ": " + found.warning()));
    if (!fitted.isEmpty()) {
      builder.add(againstSize(fitted));
      trialFigures(fitted.get(fitted.size() - 1)).forEach(builder::add);
    }
  }

  private static double pi(Reinfection found, WeiWang.Reinfection form) {
    return found.pi(form).value().orElse(Double.NaN);
  }

  private static double bound(Reinfection found) {
    return found.theory().piBound(found.threshold().value());
  }

  private static Table fits(List<Reinfection> all) {
    return NetworkTables.byNetwork("reinfection", Reinfection::network)
        .estimate("lambda_c", Reinfection::threshold)
        .estimate("pi", Reinfection::pi)
        .estimate("a", Reinfection::a)
        .column(
            "crossover_degree",
            found -> found.theory().crossoverDegree(found.threshold().value(), found.a().value()))
        .column("pi_mu_kappa", found -> pi(found, WeiWang.Reinfection.MU_KAPPA))
        .column("pi_series", found -> pi(found, WeiWang.Reinfection.SERIES))
        .column("pi_bound", ReinfectionResults::bound)
        .column("series_over_bound", found -> pi(found, WeiWang.Reinfection.SERIES) / bound(found))
        .column(
            "note",
            found ->
                (found.warning() + " " + found.pi(WeiWang.Reinfection.MU_KAPPA).reason()).strip())
        .table(all::stream);
  }

  private static Table trials(List<Reinfection> fitted) {
    return NetworkTables.<Trial>byNetwork("reinfection-trials", trial -> trial.found().network())
        .column("degree_limit", Trial::limit)
        .column("trial_a", Trial::a)
        .column("pi", trial -> trial.found().trial(trial.a(), trial.limit()).pi())
        .column("predicted_a", trial -> trial.found().trial(trial.a(), trial.limit()).predictedA())
        .table(() -> fitted.stream().flatMap(ReinfectionResults::trials));
  }

  private static Stream<Trial> trials(Reinfection found) {
    return Stream.concat(
            Arrays.stream(TRIAL_AS).mapToObj(a -> new Trial(found, a, found.degreeLimit())),
            Arrays.stream(DEGREE_LIMITS)
                .mapToObj(limit -> new Trial(found, PAPER_TRIAL, (int) limit)))
        .distinct();
  }

  private static Figure againstSize(List<Reinfection> fitted) {
    double[] nodes = fitted.stream().mapToDouble(found -> found.network().nodes()).toArray();
    BiFunction<String, ToDoubleFunction<Reinfection>, Figure.Series> line =
        (label, value) ->
            Figure.Series.line(label, nodes, fitted.stream().mapToDouble(value).toArray());
    return new Figure(
        "reinfection",
        "The fitted Π beside the values and the bound of Wei and Wang's theory.",
        Figure.Axis.log("nodes N"),
        Figure.Axis.log("reinfection factor Π"),
        List.of(
            Figure.Series.points("fitted", nodes, fitted.stream().map(Reinfection::pi).toList()),
            line.apply("μκ", found -> pi(found, WeiWang.Reinfection.MU_KAPPA)),
            line.apply("1/(1 − μκ)", found -> pi(found, WeiWang.Reinfection.SERIES)),
            line.apply("bound of Eq. 13", ReinfectionResults::bound)));
  }

  private static List<Figure> trialFigures(Reinfection found) {
    List<ReinfectionTrial> byA =
        Arrays.stream(TRIAL_AS).mapToObj(a -> found.trial(a, found.degreeLimit())).toList();
    double[] byLimit =
        Arrays.stream(DEGREE_LIMITS)
            .map(limit -> found.trial(PAPER_TRIAL, (int) limit).pi())
            .toArray();
    String name = found.network().name();
    Figure.Axis trialA = Figure.Axis.linear("trial a");
    Figure.Axis pi = Figure.Axis.linear("reinfection factor Π");
    return List.of(
        new Figure(
            "reinfection-by-trial",
            "Π from Eq. 7 against the trial value of a.",
            trialA,
            pi,
            List.of(
                Figure.Series.line(
                    name, TRIAL_AS, byA.stream().mapToDouble(ReinfectionTrial::pi).toArray()))),
        new Figure(
            "reinfection-by-limit",
            "Π from Eq. 7 with a = 0.5, against the limit of the fitted degrees.",
            Figure.Axis.linear("degree limit"),
            pi,
            List.of(Figure.Series.line(name, DEGREE_LIMITS, byLimit))),
        new Figure(
            "reinfection-iteration",
            "The a that Eq. 10 gives for each trial a; the fit ends where they are equal.",
            trialA,
            Figure.Axis.linear("predicted a"),
            List.of(
                Figure.Series.line(
                    name,
                    TRIAL_AS,
                    byA.stream().mapToDouble(ReinfectionTrial::predictedA).toArray()),
                Figure.Series.line("equal", TRIAL_AS, TRIAL_AS))));
  }
}
