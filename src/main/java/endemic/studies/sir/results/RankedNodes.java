package endemic.studies.sir.results;

import endemic.results.NodeRanking;
import endemic.results.NodeRanking.Measure;
import endemic.results.ResultsBuilder;
import endemic.studies.sir.scan.RankingTrials;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SirSettings;
import endemic.support.Formats;
import java.util.List;

/** The nodes by the outbreak that each starts, and by the chance that each is infected. */
final class RankedNodes {
  private static final NodeRanking RANKING =
      new NodeRanking(
          List.of("seed_fraction", "lambda"),
          List.of(
              new Measure("outbreak_size", "mean size of its outbreak"),
              new Measure("infection_probability", "chance of being infected")));

  private RankedNodes() {}

  static void addTo(ResultsBuilder results, List<SeedingFindings> scans, SirSettings settings) {
    if (!settings.ranksNodes()) {
      return;
    }
    RANKING.addTo(
        results,
        scans.stream()
            .flatMap(scan -> scan.ranking().map(trials -> nodes(scan, trials)).stream())
            .toList());
    for (SeedingFindings scan : scans) {
      if (settings.rankingLambda().isEmpty() && !scan.threshold().isKnown()) {
        results.warn(
            "The nodes at %s, %s are not ranked, as no threshold was found; set sir.ranking-lambda."
                .formatted(scan.label(), scan.seeding().name()));
      }
    }
  }

  private static NodeRanking.Nodes nodes(SeedingFindings scan, RankingTrials trials) {
    String lambda = Formats.significant(trials.lambda(), 4);
    return new NodeRanking.Nodes(
        scan.network().realization(),
        List.of(scan.seedFraction(), trials.lambda()),
        "at λ = %s, %s, %s".formatted(lambda, scan.label(), scan.seeding().name()),
        trials.labels(),
        scan.network().degrees()::ofNode,
        List.of(trials::outbreak, trials::chance));
  }
}
