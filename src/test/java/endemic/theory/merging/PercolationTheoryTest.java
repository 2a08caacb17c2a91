package endemic.theory.merging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.graph.Degrees;
import endemic.theory.griffiths.UncorrelatedPercolation;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PercolationTheoryTest {

  @Test
  void molloyReedGivesTheSiteThresholdOfRegularGraphs() {
    assertThat(threshold(new int[] {6}, new int[] {100})).isCloseTo(0.2, within(1e-12));
    // 280 stubs: ten hubs bring 200, and 40 nodes of degree 2 the rest.
    assertThat(threshold(new int[] {5, 2}, new int[] {10, 115})).isCloseTo(0.4, within(1e-12));
    assertThat(threshold(new int[] {2, 1}, new int[] {10, 10})).isNaN();
  }

  private static double threshold(int[] degrees, int[] counts) {
    return new UncorrelatedPercolation(Degrees.ofRuns(degrees, counts)).threshold();
  }

  @Test
  void hurwitzZetaMatchesKnownValues() {
    assertThat(TreeDistance.hurwitzZeta(2, 3))
        .isCloseTo(Math.PI * Math.PI / 6 - 1.25, within(1e-12));
    assertThat(TreeDistance.hurwitzZeta(1.5, 1)).isCloseTo(2.612375348685488, within(1e-11));
  }

  @Test
  void treeDistanceIsTheMeanOfEquationB5() {
    double kappa = 4.5;
    double c = Math.pow(1 - 0.001, 20 / (kappa - 1));
    double mean =
        IntStream.range(1, 30)
            .mapToDouble(
                n ->
                    n * (Math.pow(c, Math.pow(kappa, n - 1)) - Math.pow(c, Math.pow(kappa, n))) / c)
            .sum();
    assertThat(TreeDistance.of(20, 0.001, kappa)).isCloseTo(mean, within(1e-10));
    assertThat(TreeDistance.of(3, 1, kappa)).isEqualTo(1);
    assertThat(TreeDistance.of(3, 0.5, 1)).isNaN();
  }

  @Test
  void treeDistanceGrowsAsEquationB9() {
    double kappa = TreeDistance.hurwitzZeta(2, 3) / TreeDistance.hurwitzZeta(3, 3) - 1;
    assertThat(TreeDistance.ofPowerLaw(100_000_000, 4, 3) - TreeDistance.ofPowerLaw(10_000, 4, 3))
        .isCloseTo(Math.log(1e4) / Math.log(kappa), withinPercentage(0.5));
  }
}
