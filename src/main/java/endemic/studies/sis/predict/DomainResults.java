package endemic.studies.sis.predict;

import endemic.results.ResultsBuilder;
import endemic.study.toolkit.Curves;
import endemic.theory.TheoryResult;
import endemic.theory.griffiths.ActiveDomains;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What Lee, Shim and Noh 2013 predict beside the prevalence. */
public final class DomainResults {
  private record Exponent(String quantity, String meaning, TheoryResult<Double> value) {}

  private record ChainNode(double lambda, int distance, double rho) {}

  private DomainResults() {}

  /** Adds {@code exponents.csv} if the theory is included and the network has a γ. */
  public static void addExponents(ResultsBuilder results, TheorySettings settings) {
    if (!settings.includes(OptionalTheory.LEE_SHIM_NOH) || settings.gamma().isEmpty()) {
      return;
    }
    double gamma = settings.gamma().getAsDouble();
    List<Exponent> exponents =
        List.of(
            new Exponent("gamma", "P(k) ∝ k^−γ", TheoryResult.of(gamma)),
            new Exponent(
                "beta_unclustered",
                "ρ ∝ λ^β by Lee, Shim and Noh, Eq. 4",
                ActiveDomains.unclusteredExponent(gamma)),
            new Exponent(
                "beta_clustered",
                "ρ ∝ λ^β by Lee, Shim and Noh, Eq. 7",
                ActiveDomains.clusteredExponent(gamma)),
            new Exponent(
                "decay",
                "ρ ∝ (ln t)^−exponent by Lee, Shim and Noh, Eq. 6",
                ActiveDomains.decayExponent(gamma)));
    results
        .table("exponents", exponents::stream)
        .column("quantity", Exponent::quantity)
        .column("value", row -> row.value().value().orElse(Double.NaN))
        .column(
            "note", row -> row.value().value().isPresent() ? row.meaning() : row.value().reason());
  }

  /** Adds {@code chains.csv}: Eq. 2 on stars, by the distance from the hub. */
  static void addChains(
      ResultsBuilder results,
      List<PredictedValues> stars,
      Function<PredictedValues, Stream<Double>> lambdas,
      int length) {
    Curves.byNetwork(
            stars, star -> lambdas.apply(star).flatMap(lambda -> chain(star, lambda, length)))
        .addTable(results, "chains")
        .column("lambda", row -> row.point().lambda)
        .column("distance", row -> row.point().distance)
        .column("rho", row -> row.point().rho);
  }

  private static Stream<ChainNode> chain(PredictedValues star, double lambda, int length) {
    Optional<double[]> rho =
        SteadyPrevalence.star(star, length).profile(star.reduced(lambda)).value();
    return Curves.indices(length + 1)
        .map(r -> new ChainNode(lambda, r, rho.map(values -> values[r]).orElse(Double.NaN)));
  }
}
