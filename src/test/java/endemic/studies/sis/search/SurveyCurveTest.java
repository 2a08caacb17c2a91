package endemic.studies.sis.search;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurveyCurveTest {
  /** ⟨n⟩ and χ in turns, at evenly spaced ln λ and with errors of 1%. */
  private static SurveyCurve curve(double... values) {
    return new SurveyCurve(
        IntStream.range(0, values.length / 2)
            .mapToObj(
                i ->
                    new SurveyCurve.Row(
                        0.01 * i,
                        new Estimate(values[2 * i], values[2 * i] / 100),
                        new Estimate(values[2 * i + 1], values[2 * i + 1] / 100)))
            .toList(),
        1);
  }

  @Test
  void aGroupThatSaturatesBeforeTheRestBecomesActiveIsASecondRise() {
    assertThat(curve(2, 5, 10, 20, 25, 4, 27, 2, 29, 2, 31, 9, 300, 200).risesAgain()).isTrue();
  }

  @Test
  void aDipOfChiOnTheRisingFlankIsNone() {
    assertThat(curve(1.6, 370, 1.7, 160, 1.9, 400, 30, 2000, 900, 3000).risesAgain()).isFalse();
  }

  @Test
  void aWindowThatHasDiedOutAboveThePeakIsNone() {
    assertThat(curve(7, 900, 800, 400, 950, 350, 20, 900, 1400, 600, 1800, 500).risesAgain())
        .isFalse();
  }
}
