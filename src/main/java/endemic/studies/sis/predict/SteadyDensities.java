package endemic.studies.sis.predict;

import endemic.graph.Degrees;
import endemic.results.Figure;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.DegreeDensities;
import endemic.theory.meanfield.MeanFieldThresholds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One theory's ρₖ, as a column of {@code degrees.csv} and as a line.
 *
 * @param critical whether it is a shape near the threshold, which is scaled to a measured Θ
 */
public record SteadyDensities(String column, String label, boolean critical, Formula formula) {

  /** ρₖ for each run of degrees. */
  @FunctionalInterface
  public interface Formula {
    Optional<double[]> of(PredictedValues predicted, double lambda, double theta);
  }

  /** The HMF and its linear shape, and the theories that the settings include. */
  public static List<SteadyDensities> of(TheorySettings settings) {
    List<SteadyDensities> all = new ArrayList<>();
    all.add(
        new SteadyDensities(
            "rho_k_linear",
            "HMF at the threshold",
            true,
            (f, lambda, theta) ->
                Optional.of(linear(f.network().degrees(), theta))
                    .filter(unused -> f.hasEqualRates())));
    all.add(
        new SteadyDensities(
            "rho_k_hmf",
            "HMF",
            false,
            (f, lambda, theta) -> f.hmf(lambda).map(DegreeDensities::rho)));
    if (settings.includes(OptionalTheory.QMF)) {
      all.add(
          new SteadyDensities(
              "rho_k_qmf",
              "QMF",
              false,
              (f, lambda, theta) -> f.qmf(lambda).map(DegreeDensities::rho)));
    }
    if (settings.includes(OptionalTheory.WEI_WANG)) {
      all.add(
          new SteadyDensities(
              "rho_k_wei_wang",
              "Wei and Wang, Eq. 6",
              false,
              (f, lambda, theta) -> f.weiWang(lambda).map(DegreeDensities::rho)));
      all.add(
          new SteadyDensities(
              "rho_k_critical",
              "Wei and Wang, Eq. 7",
              true,
              (f, lambda, theta) ->
                  values(
                      f.weiWang()
                          .map(
                              theory ->
                                  theory.criticalDensities(
                                      f.reduced(lambda), f.pi(), f.a(), theta)))));
      all.add(
          new SteadyDensities(
              "rho_k_earlier",
              "Wei and Wang, Eq. 26",
              true,
              (f, lambda, theta) ->
                  values(
                      f.weiWang()
                          .flatMap(
                              theory ->
                                  theory.earlierDensities(f.reduced(lambda), f.a(), theta)))));
    }
    return all;
  }

  private static double[] linear(Degrees degrees, double theta) {
    return IntStream.range(0, degrees.runs())
        .mapToDouble(run -> MeanFieldThresholds.hmf(degrees) * degrees.degree(run) * theta)
        .toArray();
  }

  private static Optional<double[]> values(TheoryResult<List<TheoryResult<Double>>> densities) {
    return densities
        .value()
        .map(all -> all.stream().mapToDouble(rho -> rho.value().orElse(Double.NaN)).toArray());
  }

  /** NaN where the theory gives none. */
  public double[] values(PredictedValues predicted, double lambda, double theta) {
    return formula
        .of(predicted, lambda, theta)
        .orElseGet(
            () ->
                DoubleStream.generate(() -> Double.NaN)
                    .limit(predicted.network().degrees().runs())
                    .toArray());
  }

  public Figure.Series line(PredictedValues predicted, double lambda, double theta) {
    return Figure.Series.line(
        label, degrees(predicted.network().degrees()), values(predicted, lambda, theta));
  }

  /** The degree of each run. */
  public static double[] degrees(Degrees degrees) {
    return IntStream.range(0, degrees.runs()).mapToDouble(degrees::degree).toArray();
  }
}
