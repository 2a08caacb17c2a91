package endemic.network;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.estimate.Estimate;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.run.Studies;
import endemic.settings.Settings;
import endemic.studies.sis.Runs;
import endemic.study.DirectRun;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The network is a ring. All its nodes tie, so every strategy chooses by chance alone. */
class RealizationsTest {
  private static final int NODES = 40;
  private static final int IMMUNE = 4;

  /**
   * Each outbreak takes the whole arc between two immune nodes, so no trial differs from another.
   */
  private static final String CERTAIN_OUTBREAK =
      "study = sir-scan, lambda = 1e9, sir { seed-nodes = [7], trials = 2 }";

  private static Settings settings(String text, String... overrides) {
    return Settings.parse(
            "%s, network { type = lattice, dimension = 1, side = %d }, immunization { strategy = random, fraction = %s }"
                .formatted(text, NODES, (double) IMMUNE / NODES))
        .override(List.of(overrides));
  }

  private static Results run(Settings settings) {
    return DirectRun.of(Studies.workload(settings).experiments().get(0));
  }

  private static Table table(Results results, String name) {
    return results.tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The nodes that are neither immune nor the seed fall evenly into the gaps that the immune leave,
   * and two of those gaps touch the seed. With errors from 16 draws the bounds have a false-alarm
   * rate below 10^-3.
   */
  @ParameterizedTest
  @ValueSource(strings = {"random", "acquaintance", "degree", "core"})
  void theErrorOfAnOutbreaksSizeCoversTheChoiceOfTheImmune(String strategy) {
    double exact = (1 + 2.0 * (NODES - 1 - IMMUNE) / (IMMUNE + 1)) / NODES;
    int seeds = 40;
    double squares = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Results results =
          run(settings(CERTAIN_OUTBREAK, "immunization.strategy=" + strategy, "seed=" + seed));
      Estimate size = Runs.estimates(table(results, "averages"), "r").get(0);
      squares += Math.pow((size.value() - exact) / size.error(), 2);
    }
    assertThat(Math.sqrt(squares / seeds)).isBetween(0.6, 1.8);
  }

  @Test
  void aThresholdIsTheMeanOfSixteenDrawsWithTheirScatter() {
    List<Threshold> rows =
        run(settings("study = sis-theory, lambda = 1")).thresholds().stream()
            .filter(row -> row.quantity().equals("qmf"))
            .toList();
    double[] draws =
        rows.stream()
            .filter(row -> row.realization() != Threshold.ALL)
            .mapToDouble(row -> row.value().value())
            .toArray();
    assertThat(draws).hasSize(16);
    assertThat(Estimate.meanOf(draws).error()).isGreaterThan(1e-5);
    assertThat(rows)
        .filteredOn(row -> row.realization() == Threshold.ALL)
        .extracting(Threshold::value)
        .containsExactly(Estimate.meanOf(draws));
  }

  @Test
  void aSingleDrawIsWarnedOfAndAListNeedsNoMore() {
    String warning = "choice of the immunized nodes";
    assertThat(run(settings(CERTAIN_OUTBREAK, "network.realizations=1")).warnings())
        .anyMatch(text -> text.contains(warning));
    Settings listed =
        settings(CERTAIN_OUTBREAK, "immunization.strategy=listed", "immunization.nodes=[3]");
    assertThat(Networks.of(listed)).hasSize(1);
    assertThat(run(listed).warnings()).noneMatch(text -> text.contains(warning));
  }

  @Test
  void drawsShareTheTargetErrorUnlessTheUserHasCountedThem() {
    assertThat(Realizations.targetError(settings("target-error = 0.01"))).isEqualTo(0.04);
    assertThat(Realizations.targetError(settings("target-error = 0.01", "network.realizations=16")))
        .isEqualTo(0.01);
  }
}
