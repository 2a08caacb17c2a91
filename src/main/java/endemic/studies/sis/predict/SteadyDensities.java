package endemic.studies.sis.predict;

import endemic.graph.Degrees;
import endemic.results.Figure.Series;
import endemic.results.TableBuilder;
import endemic.study.toolkit.Curves;
import endemic.theory.meanfield.DegreeDensities;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.WeiWang;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One theory's ρₖ, as a column of {@code degrees.csv} and as a line. */
public enum SteadyDensities {
  LINEAR("HMF at the threshold"),
  HMF("HMF"),
  QMF("QMF"),
  WEI_WANG("Wei and Wang, Eq. 6"),
  CRITICAL("Wei and Wang, Eq. 7"),
  EARLIER("Wei and Wang, Eq. 26");

  /** One run of equal degrees at one λ, with the densities of all degrees in each theory. */
  public record Row(Degrees degrees, int run, Map<SteadyDensities, double[]> predicted) {
    public int degree() {
      return degrees.degree(run);
    }

    public int count() {
      return degrees.count(run);
    }
  }

  private final String label;

  SteadyDensities(String label) {
    this.label = label;
  }

  /** The HMF and its linear shape, and the theories that the settings include. */
  public static List<SteadyDensities> of(TheorySettings settings) {
    return Stream.of(values()).filter(theory -> theory.isIn(settings)).toList();
  }

  private boolean isIn(TheorySettings settings) {
    return switch (this) {
      case LINEAR, HMF -> true;
      case QMF -> settings.includes(OptionalTheory.QMF);
      default -> settings.includes(OptionalTheory.WEI_WANG);
    };
  }

  /** Whether it is a shape near the threshold, which is scaled to a given Θ. */
  public boolean isShape() {
    return this == LINEAR || this == CRITICAL || this == EARLIER;
  }

  /** By rising degree. */
  public static Stream<Row> rows(PredictedValues found, double lambda, double theta) {
    Degrees degrees = found.network().degrees();
    Map<SteadyDensities, double[]> predicted = new EnumMap<>(SteadyDensities.class);
    of(found.settings()).forEach(one -> predicted.put(one, one.densities(found, lambda, theta)));
    return Curves.indices(degrees.runs())
        .map(i -> new Row(degrees, degrees.runs() - 1 - i, predicted));
  }

  public <R> void addColumn(TableBuilder<R> table, Function<R, Row> row) {
    Function<Row, Double> value = at -> Objects.requireNonNull(at.predicted.get(this))[at.run];
    table.column("rho_k_" + name().toLowerCase(Locale.ROOT), value.compose(row)::apply);
  }

  public Series line(PredictedValues found, double lambda, double theta) {
    Degrees degrees = found.network().degrees();
    return Series.line(label, degrees.byRun(degrees::degree), densities(found, lambda, theta));
  }

  /** ρₖ for each run of degrees; NaN where the theory gives none. */
  private double[] densities(PredictedValues found, double lambda, double theta) {
    Degrees degrees = found.network().degrees();
    double reduced = found.reduced(lambda);
    double slope = found.hasEqualRates() ? MeanFieldThresholds.hmf(degrees) * theta : Double.NaN;
    Optional<WeiWang> hubs = found.weiWang().value();
    Optional<double[]> rho =
        switch (this) {
          case LINEAR -> Optional.of(degrees.byRun(run -> slope * degrees.degree(run)));
          case HMF -> found.hmf(lambda).map(DegreeDensities::rho);
          case QMF -> found.qmf(lambda).map(DegreeDensities::rho);
          case WEI_WANG -> found.weiWang(lambda).map(DegreeDensities::rho);
          case CRITICAL ->
              hubs.map(of -> of.criticalDensities(reduced, found.pi(), found.a(), theta));
          case EARLIER ->
              hubs.flatMap(of -> of.earlierDensities(reduced, found.a(), theta).value());
        };
    return rho.orElse(degrees.byRun(run -> Double.NaN));
  }
}
