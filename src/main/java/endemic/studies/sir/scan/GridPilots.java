package endemic.studies.sir.scan;

import endemic.estimate.trials.TrialSums;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import endemic.study.toolkit.TrialRounds;
import endemic.study.toolkit.TrialSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The short runs from which {@code lambda = auto} chooses its grid, by the rules of {@link
 * AutoGrid}.
 */
public record GridPilots(NetworkProfile network, Seeding seeding, AutoGrid grids) {
  private static final int MOST_PILOTS = 4;

  /** More for a small network, and for a few seeds, whose epidemics often die out. */
  public static int trials(long nodes, int seeds) {
    int trials = (int) Math.max(15, Math.min(500, 1_000_000 / Math.max(1, nodes)));
    return TrialSeries.wholeBlocks(trials + 200 / seeds);
  }

  private int trials() {
    return trials(network.nodes(), seeding.count(network.nodes()));
  }

  /** The pilots so far, the first first. */
  private List<TrialSums> pilots(Records records) {
    return SirTrials.grids(records.tasks(SirTrials.PILOT), network, seeding).stream()
        .flatMap(
            grid -> SirTrials.pilot(network, seeding, grid).collect(trials(), records).stream())
        .toList();
  }

  private double[] after(List<TrialSums> pilots) {
    return pilots.isEmpty()
        ? grids.wide()
        : grids.focused(pilots.get(pilots.size() - 1), Transition.of(seeding));
  }

  private boolean suffice(List<TrialSums> pilots) {
    return pilots.size() >= MOST_PILOTS
        || (pilots.size() > 1
            && AutoGrid.resolves(pilots.get(pilots.size() - 1), Transition.of(seeding)));
  }

  /** The next pilot, if one is needed. */
  Round plan(Records records) {
    List<TrialSums> pilots = pilots(records);
    return suffice(pilots)
        ? Round.END
        : new Round(
                SirTrials.pilot(network, seeding, after(pilots)).orders(trials()),
                (pilots.size() + 1.0) / MOST_PILOTS)
            .beyond(records);
  }

  /**
   * The grid of the scan. One that was begun after the pilots is kept if it shows the peaks,
   * whoever chose it.
   */
  double[] grid(Records records) {
    double[] focused = after(pilots(records));
    Stream<Task> later =
        records
            .tasks()
            .dropWhile(task -> !task.kind().equals(SirTrials.PILOT))
            .filter(task -> task.kind().equals(SirTrials.SCAN));
    List<double[]> begun = SirTrials.grids(later, network, seeding);
    return begun.stream().anyMatch(grid -> Arrays.equals(grid, focused))
        ? focused
        : begun.stream().filter(grid -> resolves(grid, records)).findFirst().orElse(focused);
  }

  private boolean resolves(double[] grid, Records records) {
    return SirTrials.scan(network, seeding, grid)
        .collect(TrialRounds.MOST_TRIALS, records)
        .filter(sums -> AutoGrid.resolves(sums, Transition.of(seeding)))
        .isPresent();
  }
}
