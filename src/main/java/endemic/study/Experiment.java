package endemic.study;

import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.results.Results;
import endemic.settings.Settings;
import java.util.ArrayList;
import java.util.List;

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

  /** Goes through the rounds that the ledger holds whole, and returns what they show. */
  public Results replay(Ledger ledger) {
    List<F> findings = new ArrayList<>();
    for (NetworkPlan network : networks) {
      ledger.survey(network.id()).ifPresent(survey -> findings.add(replay(survey, ledger)));
    }
    return study.results(findings);
  }

  private F replay(Survey survey, Ledger ledger) {
    Analysis<F> analysis = study.analyse(survey);
    Round round = analysis.next(Measurements.NONE);
    while (!round.isEnd() && ledger.open(round).isEmpty()) {
      round = analysis.next(ledger.measurements(round));
    }
    return analysis.findings();
  }
}
