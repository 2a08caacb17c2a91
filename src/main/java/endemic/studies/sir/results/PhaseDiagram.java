package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.graph.Degrees;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.studies.sir.scan.PlainEquivalent;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.Transition;
import endemic.theory.sir.EdgeBasedSir;
import endemic.theory.sir.Supernodes;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Both transitions against the seed fraction: Hasegawa and Nemoto 2016, Fig. 5 and Eq. 27. */
final class PhaseDiagram {
  private static final int LINE_POINTS = 100;
  private static final String FRACTION = "seed fraction ρ";
  private static final Group FIRST = Group.named("λc1");
  private static final Group SECOND = Group.named("λc2");

  private final List<SizeSeries> all;
  private final OptionalDouble criticalPsi;
  private final PlainEquivalent plain;
  private final Degrees degrees;
  private final double[] fractions;

  PhaseDiagram(List<SizeSeries> all, OptionalDouble criticalPsi) {
    this.criticalPsi = criticalPsi;
    this.all = all;
    plain = all.get(0).largest().size().first().theory().plain();
    degrees = plain.degrees();
    fractions = all.stream().mapToDouble(one -> one.largest().seedFraction()).toArray();
  }

  void addTo(ResultsBuilder results) {
    addPhases(results);
    if (plain.hasOutbreaks() && SirPrediction.supernodes(degrees, 1).isPresent()) {
      addGap(results);
    }
  }

  private void addPhases(ResultsBuilder results) {
    // Cubes put the points close where λc1 falls as the cube root.
    double[] line =
        IntStream.rangeClosed(1, LINE_POINTS)
            .mapToDouble(i -> plain.share() * StrictMath.pow((double) i / LINE_POINTS, 3))
            .toArray();
    results
        .figure(
            "phase-diagram",
            "The phase diagram: a giant R component exists above λc1, and a giant S component below λc2."
                + " A point is where ψ has its given critical value, else its crossing, else the peak on the largest networks."
                + (plain.hasFinalState() ? SirFigures.THEORY + "." : ""),
            Axis.linear(FRACTION),
            Axis.LAMBDA)
        .add(Series.points("λc1", fractions, measured(0)).in(FIRST))
        .add(Series.points("λc2", fractions, measured(1)).in(SECOND))
        .add(Series.line("theory", line, supernodes(Supernodes::firstTransition)).in(FIRST))
        .add(Series.line("theory", line, this::secondTransition).in(SECOND));
  }

  private double secondTransition(double rho) {
    return plain.hasFinalState()
        ? plain.ownRate(new EdgeBasedSir(degrees, rho / plain.share()).secondTransition())
        : Double.NaN;
  }

  private void addGap(ResultsBuilder results) {
    double threshold = plain.ownRate(EdgeBasedSir.singleSeedThreshold(degrees));
    double last = plain.share() / (degrees.max() - 1);
    double[] line = Axis.log(FRACTION).along(Math.min(fractions[0], last) / 100, last);
    results
        .figure(
            "gap",
            "How far λc1 lies below the single-seed threshold λc of a random regular network. The lines are Eqs. 26 and 27 of Hasegawa and Nemoto 2016.",
            Axis.log(FRACTION),
            Axis.log("λc − λc1"))
        .add(
            Series.points(
                "measured",
                fractions,
                measured(0).stream()
                    .map(c1 -> new Estimate(threshold - c1.value(), c1.error()))
                    .toList()))
        .add(
            Series.line(
                "supernodes",
                line,
                rho -> threshold - supernodes(Supernodes::firstTransition).applyAsDouble(rho)))
        .add(Series.line("ρ^(1/3)", line, supernodes(Supernodes::leadingGap)));
  }

  /** The first or the second transition of each seeding. */
  private List<Estimate> measured(int index) {
    return all.stream()
        .map(one -> one.best(Transition.of(one.seeding()).get(index), criticalPsi))
        .toList();
  }

  /** A rate of that theory against the seed fraction. */
  private DoubleUnaryOperator supernodes(ToDoubleFunction<Supernodes> f) {
    return rho ->
        SirPrediction.supernodes(degrees, rho / plain.share())
            .filter(unused -> plain.hasOutbreaks())
            .map(theory -> plain.ownRate(f.applyAsDouble(theory)))
            .orElse(Double.NaN);
  }
}
