package endemic.studies.sis.predict;

import endemic.results.ResultsBuilder;
import endemic.study.toolkit.Curves;
import endemic.theory.TheoryResult;
import endemic.theory.griffiths.ActiveDomains;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What Lee, Shim and Noh 2013 predict beside the prevalence. */
public final class DomainResults {
  private record Exponent(String quantity, double value, String note) {}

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
            new Exponent("gamma", gamma, "P(k) ∝ k^−γ"),
            exponent("beta_unclustered", "λ^β", 4, ActiveDomains.unclusteredExponent(gamma)),
            exponent("beta_clustered", "λ^β", 7, ActiveDomains.clusteredExponent(gamma)),
            exponent("decay", "(ln t)^−exponent", 6, ActiveDomains.decayExponent(gamma)));
    results
        .table("exponents", exponents::stream)
        .column("quantity", Exponent::quantity)
        .column("value", Exponent::value)
        .column("note", Exponent::note);
  }

  private static Exponent exponent(String name, String law, int equation, TheoryResult<Double> of) {
    String meaning = "ρ ∝ " + law + " by Lee, Shim and Noh, Eq. " + equation;
    return new Exponent(name, of.number(x -> x), of.value().isPresent() ? meaning : of.reason());
  }

  /** Adds {@code chains.csv}: Eq. 2 on stars, by the distance from the hub. */
  static void addChains(
      ResultsBuilder results,
      List<PredictedValues> stars,
      Function<PredictedValues, Stream<Double>> lambdas) {
    Curves.byNetwork(stars, star -> lambdas.apply(star).flatMap(lambda -> chain(star, lambda)))
        .addTable(results, "chains")
        .column("lambda", row -> row.point().lambda)
        .column("distance", row -> row.point().distance)
        .column("rho", row -> row.point().rho);
  }

  private static Stream<ChainNode> chain(PredictedValues found, double lambda) {
    TheoryResult<double[]> profile = found.star().profile(found.reduced(lambda));
    return Curves.indices(found.star().length() + 1)
        .map(r -> new ChainNode(lambda, r, profile.number(rho -> rho[r])));
  }
}
