package endemic.study;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.network.Realizations;
import endemic.results.Results;
import endemic.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A study with its networks, checked and ready to run.
 *
 * @param <F> the study's findings
 */
public record Experiment<F>(
    Settings settings, long seed, Study<F> study, List<NetworkPlan> networks) implements Workload {

  public static <F> Experiment<F> of(Settings settings, Study<F> study) {
    return new Experiment<>(settings, settings.longInteger("seed"), study, Networks.of(settings));
  }

  /** This experiment as a point of a sweep, whose tasks differ from those of other points. */
  public Experiment<F> at(String point) {
    return new Experiment<>(
        settings,
        seed,
        study,
        networks.stream()
            .map(plan -> new NetworkPlan(plan.id().at(point), plan.spec(), plan.seed()))
            .toList());
  }

  @Override
  public List<Experiment<?>> experiments() {
    return List.of(this);
  }

  @Override
  public Experiment<?> experimentOf(NetworkId network) {
    return this;
  }

  @Override
  public Map<String, String> sweptValues(NetworkId network) {
    return Map.of();
  }

  @Override
  public Results kept(int experiment, Results results, boolean finished) {
    return results;
  }

  @Override
  public Results combined(List<Results> each) {
    return each.get(0);
  }

  /** The study's results, with the warnings about the input that all its networks come from. */
  public Results results(List<F> findings) {
    Results results = study.results(findings);
    return findings.isEmpty()
        ? results
        : results.qualifiedBy(
            Stream.concat(
                    networks.get(0).spec().caveats().stream(),
                    Realizations.caveat(settings).stream())
                .toList());
  }

  /** What the accepted records of a ledger show. */
  public Outcome estimate(Ledger ledger) {
    List<Standing<F>> standings = new ArrayList<>();
    for (NetworkPlan network : networks) {
      NetworkId id = network.id();
      ledger
          .profile(id)
          .map(
              profile ->
                  Standing.of(study.analyse(profile), ledger.records(id), ledger.openRound(id)))
          .ifPresent(standings::add);
    }
    return new Outcome(
        results(standings.stream().map(Standing::findings).toList()),
        standings.stream().filter(standing -> standing.next().isEnd()).count() == networks.size());
  }
}
