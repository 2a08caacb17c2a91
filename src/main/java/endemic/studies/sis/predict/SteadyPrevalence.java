package endemic.studies.sis.predict;

import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.theory.griffiths.ActiveDomains;
import endemic.theory.griffiths.StarOfChains;
import endemic.theory.meanfield.DegreeDensities;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One theory's steady ρ against λ, as a column of {@code points.csv} and as a line. */
public enum SteadyPrevalence {
  HMF("HMF"),
  QMF("QMF"),
  WEI_WANG("Wei and Wang, Eq. 6"),
  UNCLUSTERED("Lee, Shim and Noh, Eq. 4"),
  CLUSTERED("Lee, Shim and Noh, Eq. 7"),
  CHAINS("Lee, Shim and Noh, Eq. 2"),
  ENDLESS_CHAINS("Lee, Shim and Noh, Eq. 3");

  private final String label;

  SteadyPrevalence(String label) {
    this.label = label;
  }

  /** The HMF, and the theories that the settings include. */
  public static List<SteadyPrevalence> of(TheorySettings settings) {
    return Stream.of(values()).filter(theory -> theory.isIn(settings)).toList();
  }

  private boolean isIn(TheorySettings settings) {
    return switch (this) {
      case HMF -> true;
      case QMF -> settings.includes(OptionalTheory.QMF);
      case WEI_WANG -> settings.includes(OptionalTheory.WEI_WANG);
      case UNCLUSTERED, CLUSTERED -> settings.includes(OptionalTheory.LEE_SHIM_NOH);
      case CHAINS, ENDLESS_CHAINS -> settings.predictsChains();
    };
  }

  public String column() {
    return "rho_" + name().toLowerCase(Locale.ROOT);
  }

  /** NaN where the theory gives none. */
  public double value(PredictedValues found, double lambda) {
    double reduced = found.reduced(lambda);
    ActiveDomains domains = new ActiveDomains(found.network().degrees(), reduced);
    return switch (this) {
      case HMF -> found.hmfPrevalence(lambda);
      case QMF -> found.qmf(lambda).map(DegreeDensities::prevalence).orElse(Double.NaN);
      case WEI_WANG -> found.weiWang(lambda).map(DegreeDensities::prevalence).orElse(Double.NaN);
      case UNCLUSTERED -> domains.unclusteredPrevalence();
      case CLUSTERED -> domains.clusteredPrevalence();
      case CHAINS -> found.star().prevalence(reduced).number(rho -> rho);
      case ENDLESS_CHAINS -> StarOfChains.limitingPrevalence(reduced);
    };
  }

  /** Across the range of these rising λ. The QMF is known only at those themselves. */
  public Series line(PredictedValues found, List<Double> lambdas) {
    double[] x = lambdas.stream().mapToDouble(Double::doubleValue).toArray();
    if (x.length > 1 && this != QMF) {
      x = new Axis("", x[0] > 0).along(x[0], x[x.length - 1]);
    }
    return Series.line(label, x, lambda -> value(found, lambda));
  }
}
