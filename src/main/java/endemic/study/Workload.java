package endemic.study;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.results.Results;
import endemic.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a run carries out: one {@link Experiment}, or one for each point of a sweep. */
public interface Workload {
  /** Those of the whole run. */
  Settings settings();

  List<Experiment<?>> experiments();

  /** Those of all experiments, in their order. */
  List<NetworkPlan> networks();

  Experiment<?> experimentOf(NetworkId network);

  /** The swept keys with their values at a network's point. */
  Map<String, String> sweptValues(NetworkId network);

  /**
   * What has to be kept of the results of the experiment with this index. If that has finished,
   * they are asked for only once.
   */
  Results kept(int experiment, Results results, boolean finished);

  /** The results of the whole run, from what was kept of each experiment's. */
  Results combined(List<Results> each);

  /** The expected size of the ledger at the end, where that grows with the networks. */
  default long ledgerBytes() {
    double bytes = 0;
    for (NetworkPlan plan : networks()) {
      bytes +=
          (double)
              experimentOf(plan.id()).study().ledgerBytes(plan.spec().nodes(), plan.spec().edges());
    }
    return (long) Math.min(0x1p60, bytes);
  }

  /** How much of that is in memory at once, with so many workers. */
  default long residentBytes(int workers) {
    return ledgerBytes();
  }

  /** All experiments are of one study. */
  default String workUnit() {
    return experiments().get(0).study().workUnit();
  }

  /** What has been found about one experiment, and whether that is all there is to do. */
  record Outcome(Results results, boolean finished) {}

  /** What the accepted records of a ledger show, for each experiment. */
  default List<Outcome> outcomes(Ledger ledger) {
    List<Outcome> each = new ArrayList<>();
    for (Experiment<?> experiment : experiments()) {
      Outcome found = experiment.estimate(ledger);
      each.add(new Outcome(kept(each.size(), found.results, found.finished), found.finished));
    }
    return each;
  }
}
