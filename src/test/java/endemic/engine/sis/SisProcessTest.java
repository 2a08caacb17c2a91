package endemic.engine.sis;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import endemic.engine.sis.MasterEquation.Moments;
import endemic.estimate.Blocking;
import endemic.estimate.Jackknife;
import endemic.estimate.SeriesEstimate;
import endemic.graph.Components;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Some seventy comparisons, each with a false-alarm rate of 10^-4. */
class SisProcessTest {
  private final RandomStream random = RandomStream.of(1, "sis");

  private static SeriesEstimate measure(StationaryProcess stationary, int steps) {
    return measure(
        () -> {
          stationary.run(steps / 32);
          return stationary.process().tally().take();
        });
  }

  private static SeriesEstimate measure(Supplier<double[]> block) {
    return Blocking.of(List.of(Stream.generate(block).skip(4).limit(32).toList()));
  }

  private StationaryProcess reflecting(Graph graph, double lambda) {
    return new StationaryProcess(
        SisSystem.of(Model.PLAIN, graph), lambda, Boundary.REFLECTING, 0, random);
  }

  private static void assertMoments(SeriesEstimate measured, Moments exact, double chiPrecision) {
    assertAgrees(measured.mean(), exact.infected(), 0.005);
    assertAgrees(measured.dispersion(), exact.chi(), chiPrecision);
  }

  @ParameterizedTest
  @CsvSource({
    "REFLECTING, 0.243115, 0.702995",
    "HUB_REACTIVATION, 0.281505, 0.678808",
    "PINNED_HUB, 0.394109, 0.529557"
  })
  void singleStepsAndTheMasterEquationGiveTheReferenceValues(
      Boundary boundary, double rho, double chi) {
    Moments exact = MasterEquation.of(SmallGraphs.irregular(), 0.5, boundary);
    assertThat(exact.infected() / 8).isCloseTo(rho, within(1e-6));
    assertThat(exact.chi()).isCloseTo(chi, within(1e-6));
    StationaryProcess stationary =
        new StationaryProcess(
            SisSystem.of(Model.PLAIN, SmallGraphs.irregular()), 0.5, boundary, 0, random);
    assertMoments(measure(stationary, 4_000_000), exact, 0.005);
    assertThat(stationary.process().batchedSteps()).isZero();
  }

  @Test
  void randomSmallGraphsMatchTheMasterEquation() {
    Stream.generate(() -> SmallGraphs.random(3 + random.nextInt(5), 0.5, random))
        .filter(graph -> Components.of(graph).count() == 1)
        .limit(20)
        .forEach(
            graph -> {
              double lambda = 0.1 + 2 * random.nextDouble();
              assertMoments(
                  measure(reflecting(graph, lambda), 600_000),
                  MasterEquation.of(graph, lambda, Boundary.REFLECTING),
                  0.02);
            });
  }

  @Test
  void aHubWithManyTicketsMatchesTheStar() {
    Moments exact = MasterEquation.star(400, 0.1);
    assertThat(exact.infected() / 401).isCloseTo(0.0355862, within(1e-7));
    assertThat(exact.chi()).isCloseTo(14.7231, within(1e-4));
    assertMoments(measure(reflecting(SmallGraphs.star(400), 0.1), 30_000_000), exact, 0.005);
  }

  @Test
  void batchesMatchTheCompleteBipartiteGraph() {
    StationaryProcess stationary = reflecting(SmallGraphs.completeBipartite(10, 2000), 0.05);
    assertMoments(measure(stationary, 40_000_000), new Moments(0.329829 * 2010, 0.718547), 0.03);
    assertThat(stationary.process().batchedSteps()).isGreaterThan(40_000_000);
  }

  @Test
  void theHandOverBetweenBatchesAndSingleStepsMatchesTheCompleteGraph() {
    StationaryProcess stationary = reflecting(SmallGraphs.complete(300), 0.0035);
    assertMoments(measure(stationary, 60_000_000), MasterEquation.complete(300, 0.0035), 0.01);
    SisProcess process = stationary.process();
    assertThat((double) process.batchedSteps() / process.steps()).isBetween(0.2, 0.8);
  }

  /** Around a pinned hub the leaves are independent, each infected with probability λ/(1 + λ). */
  @Test
  void batchesSpareAPinnedHub() {
    StationaryProcess stationary =
        new StationaryProcess(
            SisSystem.of(Model.PLAIN, SmallGraphs.star(600)), 0.5, Boundary.PINNED_HUB, 0, random);
    assertMoments(measure(stationary, 10_000_000), new Moments(201, 600 * 2.0 / 9 / 201), 0.03);
  }

  @Test
  void aPowerLawNetworkMatchesThePlainAlgorithm() {
    Graph graph =
        Networks.of(Settings.parse("network { nodes = 5000, gamma = 2.4 }")).get(0).build();
    PlainSis plain = new PlainSis(graph, 0.13, random);
    SeriesEstimate expected = measure(() -> plain.block(300_000));
    SeriesEstimate measured = measure(reflecting(graph, 0.13), 20_000_000);
    assertAgrees(measured.mean(), expected.mean(), 0.005);
    assertAgrees(measured.dispersion(), expected.dispersion(), 0.05);
  }

  /**
   * Without infection the survivors at time t are binomial, which mean waiting times would miss.
   */
  @Test
  void exactTimeGivesTheBinomialDecay() {
    SisProcess process =
        SisProcess.of(SisSystem.of(Model.PLAIN, SmallGraphs.star(1999)), 0, random);
    List<double[]> runs = new ArrayList<>();
    for (int run = 0; run < 4000; run++) {
      process.reset();
      IntStream.range(0, 2000).forEach(process::infect);
      process.runUntil(0.7, Integer.MAX_VALUE);
      assertThat(process.time()).isEqualTo(0.7);
      double n = process.infected();
      runs.add(new double[] {1, n, n * n});
    }
    double p = Math.exp(-0.7);
    assertAgrees(Jackknife.of(runs, sums -> sums[1] / sums[0]), 2000 * p, 0.001);
    assertAgrees(Jackknife.of(runs, sums -> sums[2] / sums[1] - sums[1] / sums[0]), 1 - p, 0.03);
    assertThat(process.batchedSteps()).isGreaterThan(process.steps() / 2);
  }

  @Test
  void oneNodeStaysInfectedWithoutARateOrWithoutEdges() {
    for (StationaryProcess stationary :
        List.of(reflecting(SmallGraphs.irregular(), 0), reflecting(GraphBuilder.of(5), 2))) {
      SeriesEstimate measured = measure(stationary, 10_000);
      assertThat(measured.mean().value()).isCloseTo(1, within(1e-12));
      assertThat(measured.dispersion().value()).isZero();
    }
  }

  @Test
  void theListenerHearsOfEveryInfectedNode() {
    SisProcess process = reflecting(SmallGraphs.completeBipartite(10, 2000), 0.05).process();
    BitSet heard = BitSet.valueOf(new long[] {1});
    process.onInfection(heard::set);
    for (int call = 0; call < 50; call++) {
      process.run(100);
      int[] nodes = process.infectedNodes();
      assertThat(nodes).hasSize(process.infected()).doesNotHaveDuplicates();
      assertThat(Arrays.stream(nodes).allMatch(v -> heard.get(v) && process.isInfected(v)))
          .isTrue();
    }
    assertThat(process.batchedSteps()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.05})
  void stepsAllocateNothing(double lambda) {
    StationaryProcess stationary = reflecting(SmallGraphs.completeBipartite(10, 2000), lambda);
    stationary.run(3_000_000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    stationary.run(3_000_000);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
  }
}
