package endemic.api;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.estimate.Estimate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiseaseTest {

  /** One comparison, with a false-alarm rate of 10^-5. */
  @Test
  void immunityGoesOnWaningAfterTheEpidemicHasEnded() {
    Network network = Network.generate("type = lattice, dimension = 1, side = 10000", 1);
    Disease disease =
        Disease.of("recovery-rate = 2, waning-rate = 0.25, infectious-period.type = fixed");
    SisSimulation epidemic = new SisSimulation(network, disease, 0, 1);
    IntStream.range(0, 10_000).forEach(epidemic::infect);
    epidemic.advanceTo(0.49);
    assertThat(epidemic.infected()).isEqualTo(10_000);
    epidemic.advanceTo(4.5);
    assertThat(epidemic.infected()).isZero();
    double immune = Math.exp(-1);
    assertAgrees(
        new Estimate(epidemic.recovered(), 100 * Math.sqrt(immune * (1 - immune))),
        1e4 * immune,
        0.02);
  }

  @Test
  void nodeRatesAndImmunityComeWithTheNetwork(@TempDir Path directory) throws IOException {
    Path table = Files.writeString(directory.resolve("rates.csv"), "node,susceptibility\n3,0\n");
    Network network =
        Network.generate("type = complete, nodes = 6", 1)
            .withNodeRates(table)
            .immunized("strategy = listed, nodes = [1, 2]");
    assertThat(IntStream.range(0, 6).filter(network::isImmunized).mapToObj(network::label))
        .containsExactly("1", "2");
    SirSimulation epidemic =
        new SirSimulation(network, Disease.of("infectious-period.type = fixed"), 1000, 1);
    epidemic.infect(network.find("0").orElseThrow());
    epidemic.advanceTo(10);
    assertThat(IntStream.range(0, 6).filter(epidemic::isRemoved).mapToObj(network::label))
        .containsExactlyInAnyOrder("0", "4", "5");
  }

  @Test
  void aBadSectionIsRefused() {
    assertThatThrownBy(() -> Disease.of("latency-rate = -1"))
        .isInstanceOf(EndemicException.class)
        .hasMessageContaining("model.latency-rate");
  }
}
