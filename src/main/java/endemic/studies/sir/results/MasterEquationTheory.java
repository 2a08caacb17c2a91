package endemic.studies.sir.results;

import endemic.graph.Degrees;
import endemic.studies.sir.scan.PlainEquivalent;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirPrediction;
import endemic.studies.sir.scan.Transition;
import endemic.theory.sir.SirMasterEquations;
import endemic.theory.sir.SusceptibleNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/**
 * The master equations' results for the networks of one size and seeding. They take milliseconds a
 * point and results are asked for after every round, so they are remembered. Safe for any thread.
 */
final class MasterEquationTheory {
  /** The number of equations grows with the square of the degree. */
  private static final int MAX_DEGREE = 20;

  /** In the terms of plain SIR. */
  private record Point(int degree, double seedFraction, double lambda) {}

  private final Map<Point, SusceptibleNetwork> finalStates = new ConcurrentHashMap<>();
  private final Map<Point, Double> transitions = new ConcurrentHashMap<>();

  /** A fraction of the nodes in the final state at one λ; NaN where the equations do not apply. */
  double at(SeedingFindings scan, double lambda, ToDoubleFunction<SusceptibleNetwork> f) {
    return point(scan, lambda)
        .map(
            point ->
                finalStates.computeIfAbsent(
                    point,
                    at -> SirMasterEquations.finalState(at.degree, at.seedFraction, at.lambda)))
        .map(state -> scan.theory().plain().share() * f.applyAsDouble(state))
        .orElse(Double.NaN);
  }

  Optional<SirPrediction.Prediction> secondTransition(SeedingFindings scan) {
    PlainEquivalent plain = scan.theory().plain();
    String source = "λc2 of a random regular network, " + SirPrediction.PAPER + "16";
    return point(scan, 0)
        .map(
            point ->
                transitions.computeIfAbsent(
                    point, at -> SirMasterEquations.secondTransition(at.degree, at.seedFraction)))
        .map(
            lambda ->
                SirPrediction.Prediction.of(
                    "ame_c2", plain.ownRate(lambda), Transition.SUSCEPTIBLE, source));
  }

  /** s, i and r at each of the times. */
  static List<double[]> timeCourse(SeedingFindings scan, double lambda, double[] times) {
    PlainEquivalent plain = scan.theory().plain();
    Optional<SirMasterEquations> solution =
        point(scan, lambda)
            .filter(unused -> plain.hasTimeCourse())
            .map(at -> new SirMasterEquations(at.degree, at.seedFraction, at.lambda));
    List<double[]> course = new ArrayList<>();
    for (double time : times) {
      solution.ifPresent(equations -> equations.advanceTo(plain.plainTime(time)));
      course.add(
          solution
              .map(now -> new double[] {now.susceptible(), now.infected(), now.removed()})
              .map(fractions -> SirPrediction.curve(fractions, x -> plain.share() * x))
              .orElseGet(() -> new double[] {Double.NaN, Double.NaN, Double.NaN}));
    }
    return course;
  }

  private static Optional<Point> point(SeedingFindings scan, double lambda) {
    PlainEquivalent plain = scan.theory().plain();
    Degrees degrees = plain.degrees();
    return plain.hasOutbreaks()
            && degrees.runs() == 1
            && degrees.max() <= MAX_DEGREE
            && SirPrediction.hasCurves(plain, scan.seeding())
        ? Optional.of(
            new Point(degrees.max(), plain.seedFraction(scan.seeding()), plain.plainRate(lambda)))
        : Optional.empty();
  }
}
