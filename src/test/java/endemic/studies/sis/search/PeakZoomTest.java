package endemic.studies.sis.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.Boundary;
import endemic.graph.SmallGraphs;
import endemic.model.Model;
import endemic.network.NetworkId;
import endemic.studies.sis.points.Measurements;
import endemic.studies.sis.setup.SearchSettings;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zoom's answer to made-up chains, which cross no level and so show no maximum. */
class PeakZoomTest {
  private static final NetworkId NETWORK = new NetworkId(0, 1);
  private static final double[] CHI = {150, 90, 100, 160, 200};

  /** Longer chains in so narrow a window would cost ten times the whole search. */
  @ParameterizedTest
  @CsvSource({"1.1, 1.5", "2, 1"})
  void aWindowWidensIfTheMeanHardlyRisesAcrossIt(double risePerPoint, double widening) {
    Trial trial = Trial.of(0.005, 2);
    double before = width(trial.zoom.window());
    trial.answer(point -> blocks(200 * Math.pow(risePerPoint, point), CHI[point]));
    assertThat(width(trial.zoom.window()) / before).isCloseTo(widening, within(1e-3));
  }

  /** Every other chain starts alone and stays so, and the widest gap lures the window upwards. */
  @Test
  void chainsThatKeepToTheirStartLeaveAnUnresolvedPeakAlongTheWay() {
    Trial trial = Trial.of(0.005, 0);
    while (!trial.zoom.isDone()) {
      trial.answer(point -> atLevel(point, blocks(point % 2 == 0 ? 100 * (1 + point) : 5, 3)));
    }
    LocatedPeak peak = trial.zoom.peak().orElseThrow();
    assertThat(trial.zoom.steps()).isLessThan(trial.zoom.patience());
    assertThat(peak.basis()).isEqualTo(LocatedPeak.Basis.UNRESOLVED);
    assertThat(peak.x().error()).isGreaterThan(RateLadder.SPACING);
    assertThat(peak.x().value() - peak.x().error()).isCloseTo(0, within(1e-9));
  }

  @Test
  void onlyATargetTighterThanTheUsualOneWaitsLonger() {
    double usual = Trial.of(0.005, 2).zoom.patience();
    assertThat(Trial.of(0.02, 2).zoom.patience()).isEqualTo(usual);
    assertThat(Trial.of(0.0025, 2).zoom.patience()).isEqualTo(4 * usual);
  }

  /** A zoom on a rise at ln λ = 0, with its chains. */
  private record Trial(PeakZoom zoom, Chains chains) {
    static Trial of(double target, double highest) {
      SearchSettings settings =
          new SearchSettings(
              1, Model.PLAIN, Boundary.REFLECTING, target, OptionalInt.empty(), 0, 1e9);
      Chains chains = new Chains(NETWORK, settings, lambda -> fail("a zoom orders no long chains"));
      RateLadder.Rise rise = new RateLadder.Rise(0, -2, highest, 1e5, RateLadder.Rise.Kind.FIRST);
      NetworkProfile network = NetworkProfile.of(NETWORK, SmallGraphs.star(5000));
      return new Trial(new PeakZoom(rise, network, settings, chains), chains);
    }

    void answer(IntFunction<List<double[]>> blocksAtPoint) {
      Map<Task, List<double[]>> records = new HashMap<>();
      for (int point = 0; point < CHI.length; point++) {
        List<double[]> blocks = blocksAtPoint.apply(point);
        zoom.window()
            .points()
            .get(point)
            .orders()
            .forEach(order -> records.put(order.task(), blocks));
      }
      chains.measure(new Measurements(records));
      zoom.extend();
    }
  }

  private static List<double[]> blocks(double mean, double chi) {
    return IntStream.range(0, 16)
        .mapToDouble(block -> mean + block % 2)
        .mapToObj(n -> new double[] {1, n, n * (n + chi), 0, 0})
        .toList();
  }

  /** Chains at levels of their own cannot be joined by a fit. */
  private static List<double[]> atLevel(int level, List<double[]> blocks) {
    return blocks.stream()
        .map(
            block ->
                DoubleStream.concat(Arrays.stream(new double[5 * level]), Arrays.stream(block))
                    .toArray())
        .toList();
  }

  private static double width(TrialWindow window) {
    return window.last().x() - window.first().x();
  }
}
