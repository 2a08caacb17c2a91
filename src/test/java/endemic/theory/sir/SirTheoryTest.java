package endemic.theory.sir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.graph.Degrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SirTheoryTest {
  private static Degrees regular(int degree) {
    return Degrees.ofRuns(new int[] {degree}, new int[] {1000});
  }

  @ParameterizedTest
  @CsvSource({"0.001, 0.201439, 0.618719", "0.01, 0.149843, 0.614495", "0.1, 0.048518, 0.570594"})
  void transitionsOfTheSixRegularNetwork(double fraction, double first, double second) {
    assertThat(new Supernodes(6, fraction).firstTransition()).isCloseTo(first, within(1e-6));
    assertThat(SirMasterEquations.secondTransition(6, fraction)).isCloseTo(second, within(1e-6));
    assertThat(new EdgeBasedSir(regular(6), fraction).secondTransition())
        .isCloseTo(second, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0.938864, 0.938864", "0.3, 0.596156, 0.595758", "0.5, 0.162288, 0.119222"})
  void finalStateOfTheMasterEquations(double lambda, double s, double sMax) {
    SusceptibleNetwork left = SirMasterEquations.finalState(6, 0.01, lambda);
    assertThat(left.fraction()).isCloseTo(s, within(1e-6));
    assertThat(left.giant()).isCloseTo(sMax, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "6, 1e-8, 0.25",
    "6, 1e-8, 0.4",
    "6, 0.01, 0",
    "6, 0.01, 1000",
    "6, 1, 0.5",
    "3, 0.2, 0.5",
    "2, 0.1, 2",
    "1, 0.1, 1",
    "0, 0.3, 1",
    "20, 0.001, 0.1"
  })
  void theMasterEquationsEndWhereTheEdgeBasedTheoryDoes(int z, double fraction, double lambda) {
    SusceptibleNetwork left = SirMasterEquations.finalState(z, fraction, lambda);
    EdgeBasedSir edgeBased = new EdgeBasedSir(regular(z), fraction);
    assertThat(left.fraction()).isCloseTo(edgeBased.susceptible(lambda), within(1e-7));
    assertThat(left.giant()).isCloseTo(edgeBased.largestSusceptible(lambda), within(1e-7));
  }

  @Test
  void theMasterEquationsConserveProbabilityFromTheStartToLongAfterTheEnd() {
    SirMasterEquations solution = new SirMasterEquations(6, 0.01, 0.5);
    for (double time : new double[] {0, 1e-9, 0.1, 3, 30, 2000}) {
      solution.advanceTo(time);
      assertThat(solution.susceptible() + solution.infected() + solution.removed())
          .isCloseTo(1, within(1e-12));
    }
    assertThat(solution.infected()).isCloseTo(0, within(1e-12));
    assertThat(solution.susceptible()).isCloseTo(0.162288, within(1e-6));
  }

  @Test
  void transitionsVanishWhereTheSeedsPercolateOrBreakTheNetwork() {
    assertThat(new Supernodes(6, 0.199).firstTransition()).isPositive();
    assertThat(new Supernodes(6, 0.2).firstTransition()).isZero();
    assertThat(new EdgeBasedSir(regular(6), 0.799).secondTransition()).isPositive();
    assertThat(new EdgeBasedSir(regular(6), 0.801).secondTransition()).isZero();
    assertThat(SirMasterEquations.secondTransition(6, 0.801)).isZero();
    assertThat(SirMasterEquations.secondTransition(2, 0.01)).isZero();
    assertThat(SirMasterEquations.secondTransition(3, 1e-6))
        .isCloseTo(new EdgeBasedSir(regular(3), 1e-6).secondTransition(), within(1e-6));
  }

  @Test
  void theSingleSeedThresholdIsEquationOne() {
    assertThat(EdgeBasedSir.singleSeedThreshold(regular(6))).isEqualTo(0.25);
    assertThat(EdgeBasedSir.singleSeedThreshold(regular(2))).isInfinite();
    assertThat(EdgeBasedSir.singleSeedThreshold(Degrees.ofRuns(new int[] {5, 1}, new int[] {1, 1})))
        .isCloseTo(3.0 / (13 - 6), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 40})
  void theGapClosesAsTheCubeRootOfTheSeedFraction(int z) {
    Supernodes theory = new Supernodes(z, 1e-13);
    assertThat(1.0 / (z - 2) - theory.firstTransition())
        .isCloseTo(theory.leadingGap(), withinPercentage(0.1));
  }

  @Test
  void theOutbreakMomentsAreDerivativesOfItsGeneratingFunction() {
    SingleSeedOutbreak outbreak = new SingleSeedOutbreak(6, 0.15);
    double step = 1e-7;
    double slope = outbreak.generatingFunction(1).slope();
    double curvature = (slope - outbreak.generatingFunction(1 - step).slope()) / step;
    assertThat(outbreak.generatingFunction(0).slope()).isCloseTo(1 / (1 + 6 * 0.15), within(1e-14));
    assertThat(slope).isCloseTo(outbreak.mean(), within(1e-12));
    assertThat(curvature + slope).isCloseTo(outbreak.meanSquare(), withinPercentage(0.01));
  }

  @Test
  void withoutInfectionTheSupernodesAreSitePercolation() {
    // On a 3-regular tree an edge leads to a finite cluster with probability u = (1 − ρ)/ρ.
    assertThat(new Supernodes(3, 0.6).largestRemoved(0))
        .isCloseTo(0.6 * (1 - Math.pow(0.4 / 0.6, 3)), within(1e-12));
  }

  @Test
  void theLargestRemovedComponentRisesFromTheFirstTransition() {
    Supernodes theory = new Supernodes(6, 0.01);
    double first = theory.firstTransition();
    assertThat(theory.largestRemoved(first - 1e-4)).isZero();
    assertThat(theory.largestRemoved(first + 2e-5) / theory.largestRemoved(first + 1e-5))
        .isCloseTo(2, within(0.01));
    assertThat(theory.largestRemoved(0.3)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"6, 0.01, 0.5", "6, 1e-8, 0.4", "6, 0.01, 0", "3, 0.2, 50", "6, 1, 0.5", "0, 0.3, 1"})
  void theEdgeBasedCourseIsThatOfTheMasterEquations(int z, double fraction, double lambda) {
    double[] times = {0, 0.1, 1, 3, 10, 30, 100};
    var course = new EdgeBasedSir(regular(z), fraction).course(lambda, times);
    SirMasterEquations twin = new SirMasterEquations(z, fraction, lambda);
    for (int i = 0; i < times.length; i++) {
      twin.advanceTo(times[i]);
      assertThat(course.get(i).s()).isCloseTo(twin.susceptible(), within(1e-7));
      assertThat(course.get(i).i()).isCloseTo(twin.infected(), within(1e-7));
      assertThat(course.get(i).r()).isCloseTo(twin.removed(), within(1e-7));
    }
  }
}
