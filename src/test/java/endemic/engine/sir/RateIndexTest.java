package endemic.engine.sir;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateIndexTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-3, 1, 1e300})
  void agreesWithCounting(double scale) {
    double[] grid =
        DoubleStream.of(0, 1e-9, 1e-8, 0.1, 0.10001, 0.10002, 0.5, 7).map(x -> x * scale).toArray();
    RateIndex index = new RateIndex(grid);
    RandomStream random = RandomStream.of(1, "rates");
    DoubleStream edges =
        Arrays.stream(grid)
            .flatMap(x -> DoubleStream.of(x, Math.nextUp(x), Math.abs(Math.nextDown(x))));
    DoubleStream spread = random.doubles(2000, -25, 5).map(x -> scale * Math.exp(x));
    DoubleStream.concat(
            DoubleStream.concat(edges, spread), DoubleStream.of(Double.POSITIVE_INFINITY))
        .forEach(
            x ->
                assertThat(index.firstAbove(x))
                    .isEqualTo(Arrays.stream(grid).filter(rate -> rate <= x).count()));
  }
}
