package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.Transition;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Both transitions against the seed fraction: Hasegawa and Nemoto 2016, Fig. 5 and Eq. 27. */
record PhaseDiagram(List<SizeSeries> all, OptionalDouble criticalPsi) {
  private static final String FRACTION = "seed fraction ρ";

  void addTo(ResultsBuilder results) {
    SirPrediction theory = all.get(0).largest().theory();
    // Cubes put the points close where λc1 falls as the cube root.
    double[] line =
        Arrays.stream(Axis.linear(FRACTION).along(0.01, 1))
            .map(x -> theory.share() * x * x * x)
            .toArray();
    String caption =
        "The phase diagram: a giant R component exists above λc1, and a giant S component below λc2."
            + " A point is where ψ has its given critical value, else its crossing, else the peak on the largest networks."
            + (theory.hasFinalState() ? SirFigures.THEORY + "." : "");
    Group first = Group.named("λc1");
    Group second = Group.named("λc2");
    results
        .figure("phase-diagram", caption, Axis.linear(FRACTION), Axis.LAMBDA)
        .add(Series.points("λc1", all, PhaseDiagram::fraction, one -> measured(one, 0)).in(first))
        .add(Series.points("λc2", all, PhaseDiagram::fraction, one -> measured(one, 1)).in(second))
        .add(Series.line("theory", line, rho -> theory.withSeeds(rho).firstTransition()).in(first))
        .add(
            Series.line("theory", line, rho -> theory.withSeeds(rho).secondTransition())
                .in(second));
    if (theory.hasOutbreaks() && theory.hasSupernodes()) {
      addGap(results, theory);
    }
  }

  private void addGap(ResultsBuilder results, SirPrediction theory) {
    double threshold = theory.singleSeed();
    double last = theory.share() / (theory.degrees().max() - 1);
    double[] line = Axis.log(FRACTION).along(Math.min(fraction(all.get(0)), last) / 100, last);
    String caption =
        "How far λc1 lies below the single-seed threshold λc of a random regular network. The lines are Eqs. 26 and 27 of Hasegawa and Nemoto 2016.";
    List<Estimate> gaps =
        all.stream()
            .map(one -> measured(one, 0))
            .map(c1 -> new Estimate(threshold - c1.value(), c1.error()))
            .toList();
    results
        .figure("gap", caption, Axis.log(FRACTION), Axis.log("λc − λc1"))
        .add(
            Series.points(
                "measured", all.stream().mapToDouble(PhaseDiagram::fraction).toArray(), gaps))
        .add(
            Series.line(
                "supernodes", line, rho -> threshold - theory.withSeeds(rho).firstTransition()))
        .add(Series.line("ρ^(1/3)", line, rho -> theory.withSeeds(rho).leadingGap()));
  }

  private static double fraction(SizeSeries series) {
    return series.largest().seedFraction();
  }

  /** The first or the second transition of a seeding. */
  private Estimate measured(SizeSeries series, int index) {
    return series.best(Transition.of(series.seeding()).get(index), criticalPsi);
  }
}
