package endemic.studies.sis.predict;

import endemic.results.Figure;
import endemic.theory.griffiths.ActiveDomains;
import endemic.theory.griffiths.StarOfChains;
import endemic.theory.meanfield.DegreeDensities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** One theory's steady ρ against λ, as a column of {@code points.csv} and as a line. */
public record SteadyPrevalence(
    String column, String label, BiFunction<PredictedValues, Double, Optional<Double>> formula) {
  /** The one theory that is known only at the λ that were asked for. */
  private static final String TABULATED = "rho_qmf";

  /** The HMF, and the theories that the settings include. */
  public static List<SteadyPrevalence> of(TheorySettings settings) {
    List<SteadyPrevalence> all = new ArrayList<>();
    all.add(new SteadyPrevalence("rho_hmf", "HMF", PredictedValues::hmfPrevalence));
    if (settings.includes(OptionalTheory.QMF)) {
      all.add(
          new SteadyPrevalence(
              TABULATED, "QMF", (f, lambda) -> f.qmf(lambda).map(DegreeDensities::prevalence)));
    }
    if (settings.includes(OptionalTheory.WEI_WANG)) {
      all.add(
          new SteadyPrevalence(
              "rho_wei_wang",
              "Wei and Wang, Eq. 6",
              (f, lambda) -> f.weiWang(lambda).map(DegreeDensities::prevalence)));
    }
    if (settings.includes(OptionalTheory.LEE_SHIM_NOH)) {
      all.add(
          new SteadyPrevalence(
              "rho_unclustered",
              "Lee, Shim and Noh, Eq. 4",
              (f, lambda) -> Optional.of(domains(f, lambda).unclusteredPrevalence())));
      all.add(
          new SteadyPrevalence(
              "rho_clustered",
              "Lee, Shim and Noh, Eq. 7",
              (f, lambda) -> Optional.of(domains(f, lambda).clusteredPrevalence())));
      settings.chainLength().ifPresent(length -> all.addAll(ofStar(length)));
    }
    return all;
  }

  private static List<SteadyPrevalence> ofStar(int length) {
    return List.of(
        new SteadyPrevalence(
            "rho_chains",
            "Lee, Shim and Noh, Eq. 2",
            (f, lambda) -> star(f, length).prevalence(f.reduced(lambda)).value()),
        new SteadyPrevalence(
            "rho_endless_chains",
            "Lee, Shim and Noh, Eq. 3",
            (f, lambda) -> Optional.of(StarOfChains.limitingPrevalence(f.reduced(lambda)))));
  }

  /** The network as a star with chains of this length. */
  public static StarOfChains star(PredictedValues predicted, int length) {
    return new StarOfChains((predicted.network().nodes() - 1) / length, length);
  }

  private static ActiveDomains domains(PredictedValues predicted, double lambda) {
    return new ActiveDomains(predicted.network().degrees(), predicted.reduced(lambda));
  }

  /** NaN where the theory gives none. */
  public double value(PredictedValues predicted, double lambda) {
    return formula.apply(predicted, lambda).orElse(Double.NaN);
  }

  /** Across the range of these rising λ. */
  public Figure.Series line(PredictedValues predicted, List<Double> lambdas) {
    double[] x = lambdas.stream().mapToDouble(Double::doubleValue).toArray();
    if (x.length > 1 && !column.equals(TABULATED)) {
      x = new Figure.Axis("", x[0] > 0).along(x[0], x[x.length - 1]);
    }
    return Figure.Series.line(label, x, lambda -> value(predicted, lambda));
  }
}
