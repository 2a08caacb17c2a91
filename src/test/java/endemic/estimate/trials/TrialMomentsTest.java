package endemic.estimate.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.estimate.Estimate;
import org.junit.jupiter.api.Test;

class TrialMomentsTest {

  @Test
  void mergedBlocksGiveTheMeanAndErrorOfAllTrials() {
    TrialMoments first = TrialMoments.ofTrial(3, 0.1).plus(TrialMoments.ofTrial(8, 0.1));
    TrialMoments second =
        TrialMoments.ofTrial(-1, 0.1)
            .plus(TrialMoments.ofTrial(4, 0.1))
            .plus(TrialMoments.ofTrial(20, 0.1));
    Estimate expected = Estimate.meanOf(3, 8, -1, 4, 20);
    assertThat(first.plus(second).mean(0)).isCloseTo(expected.value(), within(1e-12));
    assertThat(first.plus(second).estimate(0).error()).isCloseTo(expected.error(), within(1e-12));
    assertThat(first.plus(second).estimate(1)).isEqualTo(new Estimate(0.1, 0));
    assertThat(TrialMoments.ofTrial(3).estimate(0).error()).isNaN();
  }
}
