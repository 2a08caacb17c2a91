package endemic.study.sis.predict;

import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.study.NetworkProfile;
import endemic.study.NetworkTables;
import endemic.theory.TheoryResult;
import endemic.theory.griffiths.ActiveDomains;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Lee, Shim and Noh 2013 predict beside the prevalence. */
public final class DomainResults {
  private record Exponent(String quantity, String meaning, TheoryResult<Double> value) {}

  private record ChainRow(NetworkProfile network, double lambda, int distance, double rho) {}

  private DomainResults() {}

  /** Adds {@code exponents.csv} if the theory is included and the network has a γ. */
  public static void addExponents(ResultsBuilder builder, TheorySettings settings) {
    if (!settings.includes(OptionalTheory.LEE_SHIM_NOH) || settings.gamma().isEmpty()) {
      return;
    }
    double gamma = settings.gamma().getAsDouble();
    List<Exponent> exponents =
        List.of(
            new Exponent("gamma", "P(k) ∝ k^−γ", TheoryResult.of(gamma)),
            new Exponent(
                "beta_unclustered", "ρ ∝ λ^β by Eq. 4", ActiveDomains.unclusteredExponent(gamma)),
            new Exponent(
                "beta_clustered", "ρ ∝ λ^β by Eq. 7", ActiveDomains.clusteredExponent(gamma)),
            new Exponent(
                "decay", "ρ ∝ (ln t)^−exponent by Eq. 6", ActiveDomains.decayExponent(gamma)));
    builder.add(
        new TableBuilder<Exponent>("exponents")
            .column("quantity", Exponent::quantity)
            .column("value", row -> row.value().value().orElse(Double.NaN))
            .column(
                "note",
                row -> row.value().value().isPresent() ? row.meaning() : row.value().reason())
            .table(exponents::stream));
  }

  /** {@code chains.csv}: Eq. 2 on stars, by the distance from the hub. */
  static Table chains(
      List<PredictedValues> stars, Function<PredictedValues, List<Double>> lambdas, int length) {
    return NetworkTables.byNetwork("chains", ChainRow::network)
        .column("lambda", ChainRow::lambda)
        .column("distance", ChainRow::distance)
        .column("rho", ChainRow::rho)
        .table(
            () ->
                stars.stream()
                    .flatMap(
                        star ->
                            lambdas.apply(star).stream()
                                .flatMap(lambda -> profile(star, lambda, length))));
  }

  private static Stream<ChainRow> profile(PredictedValues star, double lambda, int length) {
    Optional<double[]> rho = SteadyPrevalence.star(star, length).profile(lambda).value();
    return IntStream.rangeClosed(0, length)
        .mapToObj(
            r ->
                new ChainRow(
                    star.network(), lambda, r, rho.map(values -> values[r]).orElse(Double.NaN)));
  }
}
