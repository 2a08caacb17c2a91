package endemic.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.random.RandomStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StretchesTest {
  /** Each block is one independent sample of n. */
  private static Stretches chains(int count, int samplesEach) {
    RandomStream random = RandomStream.of(1, "stretches");
    List<List<double[]>> chains =
        Stream.generate(
                () ->
                    Stream.generate(() -> 100 + 10 * random.nextNormal())
                        .limit(samplesEach)
                        .map(n -> new double[] {1, n, n * n})
                        .toList())
            .limit(count)
            .toList();
    return Stretches.afterBurnIn(new double[] {0}, chains);
  }

  /** Both verdicts would need the samples misjudged by half, which has a chance below 10^-6. */
  @Test
  void manyShortChainsRememberTheirStartThoughTheyAgree() {
    assertThat(chains(400, 20).remembersStart()).isTrue();
    assertThat(chains(4, 2000).remembersStart()).isFalse();
  }
}
