package endemic.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LineFitTest {
  @Test
  void weightedPointsGiveTheTextbookErrors() {
    LineFit fit =
        LineFit.of(new double[] {0, 2}, List.of(new Estimate(1, 0.3), new Estimate(5, 0.4)));
    assertThat(fit.slope().value()).isCloseTo(2, within(1e-12));
    assertThat(fit.slope().error()).isCloseTo(0.25, within(1e-12));
    assertThat(fit.intercept().error()).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void withoutErrorsTheScatterGivesThem() {
    LineFit fit =
        LineFit.of(
            new double[] {-1, 0, 1},
            DoubleStream.of(0, 3, 0).mapToObj(y -> new Estimate(y, Double.NaN)).toList());
    assertThat(fit.intercept().value()).isCloseTo(1, within(1e-12));
    assertThat(fit.slope().error()).isCloseTo(Math.sqrt(3), within(1e-12));
  }
}
