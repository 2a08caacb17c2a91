package endemic.theory.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.graph.generate.Flower;
import endemic.graph.generate.RegularGraphs;
import endemic.random.RandomStream;
import endemic.theory.TheoryResult;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class MeanFieldTest {
  private static final double[] TIMES = {0, 0.01, 0.3, 1, 4, 20};

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 0.25, 0.2501, 0.4, 50})
  void regularGraphsFollowTheLogisticCurve(double lambda) {
    Graph graph = RegularGraphs.lattice(2, 4);
    double[] times = {0, 0.1, 1, 10, 100, 1e4, 1e6};
    double growth = 4 * lambda - 1;
    for (double initial : new double[] {1, 1e-3}) {
      double[] hmf = value(DegreeMeanField.hmf(graph.degrees(), lambda).evolution(initial, times));
      double[] qmf = value(new QuenchedMeanField(graph).evolution(lambda, initial, times));
      for (int i = 0; i < times.length; i++) {
        double span = growth == 0 ? times[i] : -Math.expm1(-growth * times[i]) / growth;
        double exact =
            growth * times[i] < -100
                ? 0
                : 1 / (Math.exp(-growth * times[i]) / initial + 4 * lambda * span);
        assertThat(hmf[i]).isCloseTo(exact, within(1e-3 * exact + 1e-12));
        assertThat(qmf[i]).isCloseTo(exact, within(1e-3 * exact + 1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 0.5, 1e3})
  void starHasItsClosedFormsAtAnyDistanceFromTheThreshold(double distance) {
    int n = 900;
    Graph star = SmallGraphs.star(n);
    double lambda = (1 + distance) / 30;
    double excess = lambda * lambda * n - 1;
    double[] rho = value(new QuenchedMeanField(star).steadyState(lambda)).byDegree().rho();
    assertThat(rho[0]).isCloseTo(excess / (lambda * (lambda * n + 1)), withinPercentage(1e-5));
    assertThat(rho[1]).isCloseTo(excess / (lambda * n * (lambda + 1)), withinPercentage(1e-5));

    // 2 = λn/(1 + λnΘ) + λ/(1 + λΘ) is a quadratic in x = λΘ.
    lambda = (1 + distance) * 2 / (n + 1);
    double linear = 2.0 * (n + 1) - 2 * lambda * n;
    double x = (Math.sqrt(linear * linear + 16.0 * n * distance) - linear) / (4 * n);
    assertThat(DegreeMeanField.hmf(star.degrees(), lambda).steadyState().theta())
        .isCloseTo(x / lambda, withinPercentage(1e-4));
  }

  @Test
  void qmfSteadyStateIsTheLimitOfPlainIteration() {
    RandomStream random = RandomStream.of(1, "qmf");
    for (int trial = 0; trial < 100; trial++) {
      Graph graph = SmallGraphs.random(40, 0.1 * random.nextDouble(), random);
      double lambda = 1.5 * random.nextDouble();
      double[] rho = new double[40];
      Arrays.fill(rho, 1);
      for (int sweep = 0; sweep < 20_000; sweep++) {
        Arrays.setAll(rho, v -> 1 - 1 / (1 + force(graph, lambda, rho, v)));
      }
      assertThat(value(new QuenchedMeanField(graph).steadyState(lambda)).rho())
          .containsExactly(rho, within(1e-7));
    }
  }

  @Test
  void aComponentAtItsOwnThresholdStaysHealthy() {
    Graph triangleAndEdge = GraphBuilder.of(6, 0, 1, 1, 2, 2, 0, 3, 4);
    assertThat(value(new QuenchedMeanField(triangleAndEdge).steadyState(1)).rho())
        .containsExactly(new double[] {0.5, 0.5, 0.5, 0, 0, 0}, within(1e-7));
  }

  @Test
  void qmfEvolutionAgreesWithAnotherIntegrator() {
    Graph graph = Flower.of(1, 3, 4);
    double[] prevalence = value(new QuenchedMeanField(graph).evolution(0.3, 1, TIMES));
    for (int i = 1; i < TIMES.length; i++) {
      double[] end =
          integrate(
              graph.nodes(),
              TIMES[i],
              (rho, rate) ->
                  Arrays.setAll(rate, v -> (1 - rho[v]) * force(graph, 0.3, rho, v) - rho[v]));
      assertThat(prevalence[i])
          .isCloseTo(Arrays.stream(end).average().orElseThrow(), withinPercentage(0.02));
    }
  }

  @Test
  void equationSixAgreesWithAnotherIntegrator() {
    int[] k = {200, 2};
    Degrees degrees = Degrees.ofRuns(k, new int[] {1, 300});
    DegreeMeanField theory = new WeiWang(degrees).meanField(0.1, 0.8, 0.5);
    BiConsumer<double[], double[]> equation =
        (rho, rate) ->
            Arrays.setAll(
                rate,
                r ->
                    (1 - rho[r]) * 0.08 * k[r] * (rho[0] + 3 * rho[1]) / 4
                        - Math.exp(-0.005 * k[r]) * rho[r]);
    double[] prevalence = value(theory.evolution(1, TIMES));
    for (int i = 1; i < TIMES.length; i++) {
      double[] end = integrate(2, TIMES[i], equation);
      assertThat(prevalence[i]).isCloseTo((end[0] + 300 * end[1]) / 301, withinPercentage(0.02));
    }
    assertThat(theory.steadyState().rho())
        .containsExactly(integrate(2, 100, equation), within(1e-9));
  }

  @Test
  void saysWhenTheWorkRunsOut() {
    TheoryResult<double[]> steady = new QmfNewton(Flower.of(3, 3, 3), 0.4, 5).solve();
    assertThat(steady.reason()).containsAnyOf("converge", "limit of work");
    assertThat(steady.reason()).contains("λ = 0.4 did not converge");
    TheoryResult<double[]> critical =
        DegreeMeanField.hmf(SmallGraphs.complete(5).degrees(), 0.25).evolution(1, 1e11);
    assertThat(critical.map(rho -> rho[0]).reason()).containsAnyOf("converge", "limit of work");
  }

  @Test
  void nothingSpreadsWithoutEdgesOrSeeds() {
    Graph empty = GraphBuilder.of(3);
    assertThat(DegreeMeanField.hmf(empty.degrees(), 2).steadyState().prevalence()).isZero();
    assertThat(value(new QuenchedMeanField(empty).evolution(2, 1, 1))[0])
        .isCloseTo(Math.exp(-1), within(1e-4));
    assertThat(value(new QuenchedMeanField(SmallGraphs.star(9)).evolution(2, 0, 5))[0]).isZero();
  }

  public static <T> T value(TheoryResult<T> outcome) {
    return outcome.value().orElseThrow(() -> new AssertionError(outcome.reason()));
  }

  private static double force(Graph graph, double lambda, double[] rho, int v) {
    double sum = 0;
    for (int i = 0; i < graph.degree(v); i++) {
      sum += rho[graph.neighbour(v, i)];
    }
    return lambda * sum;
  }

  private static double[] integrate(int size, double time, BiConsumer<double[], double[]> rates) {
    double[] rho = new double[size];
    Arrays.fill(rho, 1);
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return size;
          }

          @Override
          public void computeDerivatives(double t, double[] y, double[] slope) {
            rates.accept(y, slope);
          }
        };
    new DormandPrince853Integrator(1e-10, 1, 1e-12, 1e-12).integrate(equations, 0, rho, time, rho);
    return rho;
  }
}
