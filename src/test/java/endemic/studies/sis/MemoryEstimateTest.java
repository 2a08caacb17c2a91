package endemic.studies.sis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.run.Studies;
import endemic.runtime.resources.Resources;
import endemic.settings.Settings;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.LedgerSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the expected ledger against the one that a run leaves. */
class MemoryEstimateTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "network { type = erdos-renyi, nodes = 1e4, degree = 10 }, lambda = [1, 2]",
        "network { type = random-regular, nodes = 2e4, degree = 4 }, lambda = [1, 3]",
        "network { type = barabasi-albert, nodes = 2e4, edges-per-node = 5 }, lambda = 1",
        "network { nodes = 5e4, gamma = 2.6 }, lambda = [0.15, 0.2]",
        "network { nodes = 2e4, min-degree = 3 }, lambda = 1, sis.boundary = stored-states"
      })
  void theStatesOfActiveChainsTakeHalfToAllOfTheEstimate(String scan) {
    assertThat(
            estimateOverLedger(
                scan + ", theory.max-nodes = 0, sis { relaxation-time = 10, sampling-time = 1 }"))
        .isBetween(1.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network { nodes = 300, realizations = 3 }",
        "network.nodes = 2000, sis.boundary = stored-states",
        "network.nodes = 200, lambda = [0.02, 0.04, 0.06], replicas = 30, sis.sampling-time = 200",
        "study = sis-theory, network.nodes = 200, lambda { from = 0.3, to = 0.5, points = 100 }"
      })
  void theRecordsOfManyTasksTakeHalfToAllOfTheEstimate(String text) {
    assertThat(estimateOverLedger(text)).isBetween(1.0, 2.0);
  }

  @Test
  void theCountsOfTheNodesAreExpectedInTheLedgerAndAgainInTheFindings() {
    assertThat(
            estimateOverLedger(
                "network.nodes = 5000, lambda = 0.3, sis { observe = nodes, sampling-time = 200 }"))
        .isBetween(1.5, 3.0);
  }

  /** These chains leave a ledger of 444 MB. */
  @Test
  void aThousandFullChainsAreRefusedAHeapThatTheyWouldFill() {
    Experiment<?> experiment =
        experiment(
            "network { type = erdos-renyi, nodes = 4e4, degree = 6 }, replicas = 100,"
                + " lambda { from = 2, to = 3, points = 10 }, sis { sampling-time = 0.5, observe = none }");
    assertThatThrownBy(() -> Resources.plan(experiment, 1, 480_000_000))
        .hasMessageContainingAll("needs about", "fewer replicas");
  }

  private static Experiment<?> experiment(String text) {
    return Studies.experiment(Settings.parse(text));
  }

  private static double estimateOverLedger(String text) {
    Experiment<?> experiment = experiment(text);
    Ledger ledger = new Ledger();
    DirectRun.of(experiment, ledger, Integer.MAX_VALUE);
    long bytes =
        ledger.snapshot().entrySet().stream()
            .mapToLong(entry -> LedgerSize.of(entry.getKey(), entry.getValue().progress()))
            .sum();
    return (double) experiment.ledgerBytes() / (double) bytes;
  }
}
