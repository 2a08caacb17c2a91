package endemic.study.sis.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import endemic.graph.SmallGraphs;
import endemic.model.Model;
import endemic.network.NetworkId;
import endemic.sis.Boundary;
import endemic.study.Measurements;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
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
    SearchSettings settings =
        new SearchSettings(1, Model.PLAIN, Boundary.REFLECTING, 0.005, OptionalInt.empty(), 0, 1e9);
    Chains chains = new Chains(NETWORK, settings, lambda -> fail("a zoom orders no long chains"));
    PeakZoom zoom =
        new PeakZoom(
            new RateLadder.Rise(0, -2, 2, 1e5, RateLadder.Rise.Kind.FIRST),
            NetworkProfile.of(NETWORK, SmallGraphs.star(5000)),
            settings,
            chains);
    Map<Task, List<double[]>> records = new HashMap<>();
    for (int point = 0; point < CHI.length; point++) {
      List<double[]> blocks = blocks(200 * Math.pow(risePerPoint, point), CHI[point]);
      zoom.window()
          .points()
          .get(point)
          .orders()
          .forEach(order -> records.put(order.task(), blocks));
    }
    chains.measure(new Measurements(records));
    double before = width(zoom.window());
    zoom.extend();
    assertThat(width(zoom.window()) / before).isCloseTo(widening, within(1e-3));
  }

  private static List<double[]> blocks(double mean, double chi) {
    return IntStream.range(0, 16)
        .mapToDouble(block -> mean + block % 2)
        .mapToObj(n -> new double[] {1, n, n * (n + chi), 0, 0})
        .toList();
  }

  private static double width(TrialWindow window) {
    return window.last().x() - window.first().x();
  }
}
