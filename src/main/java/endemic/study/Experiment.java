package endemic.study;

import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.results.Results;
import endemic.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A study with its networks, checked and ready to run.
 *
 * @param <F> the study's findings
 */
public record Experiment<F>(
    Settings settings, long seed, Study<F> study, List<NetworkPlan> networks) {

  public static <F> Experiment<F> of(Settings settings, Study<F> study) {
    return new Experiment<>(settings, settings.longInteger("seed"), study, Networks.of(settings));
  }

  /** The expected size of the ledger at the end, where that grows with the networks. */
  public long ledgerBytes() {
    return (long)
        Math.min(
            0x1p60,
            networks.stream()
                .map(NetworkPlan::spec)
                .mapToDouble(size -> (double) study.ledgerBytes(size.nodes(), size.edges()))
                .sum());
  }

  /** The study's results, with the warnings about the input that all its networks come from. */
  public Results results(List<F> findings) {
    Results results = study.results(findings);
    return findings.isEmpty()
        ? results
        : results.qualifiedBy(networks.get(0).spec().caveats().get());
  }

  /** What a ledger shows, and whether that is all there is to do. */
  public record Replay(Results results, boolean finished) {}

  /** Goes through the rounds that a ledger holds whole. */
  public Replay replay(Ledger ledger) {
    List<F> findings = new ArrayList<>();
    int finished = 0;
    for (NetworkPlan network : networks) {
      Optional<Analysis<F>> analysis = ledger.profile(network.id()).map(study::analyse);
      if (analysis.isPresent()) {
        finished += replay(analysis.get(), ledger) ? 1 : 0;
        findings.add(analysis.get().findings());
      }
    }
    return new Replay(results(findings), finished == networks.size());
  }

  private static boolean replay(Analysis<?> analysis, Ledger ledger) {
    Round round = analysis.next(Measurements.NONE);
    while (!round.isEnd() && ledger.open(round).isEmpty()) {
      round = analysis.next(ledger.measurements(round));
    }
    return round.isEnd();
  }
}
