package endemic.studies.sis;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.estimate.FittedPeak;
import endemic.estimate.LineFit;
import endemic.estimate.PowerLaw;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Ensemble;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finite-size scaling of the peaks of a series of sizes. Exponents are against N.
 *
 * <p>Near a critical point the law of n depends on (λ − λc) N^(1/ν) alone, so equal moment ratios
 * ⟨n²⟩/⟨n⟩² mark equal values of that variable. There ρ falls as N^(−β/ν), and the slope of the
 * ratio grows as N^(1/ν). Neither needs λc. That holds for the law conditioned on survival. Other
 * boundaries add time near extinction, which leaves the height and the width of χ but for a
 * logarithm.
 */
final class CriticalExponents {
  private static final int FEWEST_SIZES = 3;
  private static final String NEEDS_STORED = "needs sis.boundary = stored-states";

  /** The fit of one network's threshold. */
  private record Fit(NetworkProfile network, FittedPeak peak) implements NetworkFindings {}

  /** Where the moment ratios of two sizes meet. */
  private record Crossing(double nodes, Estimate x, Estimate ratio) {}

  private final ResultsBuilder results;
  private final List<Ensemble<Fit>> sizes;
  private final double[] nodes;

  private CriticalExponents(ResultsBuilder results, List<Ensemble<Fit>> sizes) {
    this.results = results;
    this.sizes = sizes;
    nodes =
        sizes.stream()
            .mapToDouble(size -> size.mean(fit -> fit.network.largestComponent()))
            .toArray();
  }

  /** Adds nothing unless a search has fitted the peaks of three sizes, under one boundary. */
  static void addTo(ResultsBuilder results, List<ScanFindings> findings) {
    List<Ensemble<Fit>> sizes =
        Ensemble.bySize(
            findings.stream()
                .flatMap(
                    found ->
                        found
                            .search()
                            .flatMap(ThresholdSearch::threshold)
                            .flatMap(ThresholdSearch.Finding::fit)
                            .map(peak -> new Fit(found.network(), peak))
                            .stream())
                .toList());
    if (sizes.size() >= FEWEST_SIZES && !ScanResults.areMixed(findings)) {
      new CriticalExponents(results, sizes)
          .add(
              findings.stream()
                  .anyMatch(found -> found.boundary().equals(Optional.of(Boundary.STORED_STATES))));
    }
  }

  private Estimate exponent(PowerLaw law, Function<FittedPeak, Estimate> value) {
    List<Estimate> values =
        sizes.stream().map(size -> size.average(fit -> value.apply(fit.peak))).toList();
    return values.stream().allMatch(one -> one.value() > 0 && one.error() > 0)
        ? law.exponent(nodes, values)
        : Estimate.UNKNOWN;
  }

  private void add(boolean conditioned) {
    List<Ensemble<Fit>> ends = List.of(sizes.get(0), sizes.get(sizes.size() - 1));
    PowerLaw law =
        PowerLaw.critical(
            new double[] {nodes[0], nodes[nodes.length - 1]},
            ends.stream()
                .mapToDouble(size -> size.mean(fit -> fit.peak.chi(fit.peak.top()).value()))
                .toArray(),
            /* isShifted= */ !conditioned);
    double ratio =
        sizes.stream()
            .mapToDouble(
                size -> size.mean(fit -> fit.peak.curve().at(fit.peak.top()).momentRatio()))
            .average()
            .orElseThrow();
    Estimate gamma = exponent(law, peak -> peak.chi(peak.top()));
    Estimate nu =
        exponent(
            law,
            peak ->
                peak.estimate(curve -> peak.steepness(curve, peak.atMomentRatio(curve, ratio))));
    String note =
        "against N, from %d sizes; the error allows for corrections to scaling"
            .formatted(sizes.size());
    if (conditioned) {
      Estimate infected =
          exponent(
              law,
              peak -> peak.estimate(curve -> curve.at(peak.atMomentRatio(curve, ratio)).mean()));
      row("beta_over_nu", new Estimate(1 - infected.value(), infected.error()), note);
    } else {
      row("beta_over_nu", Estimate.UNKNOWN, NEEDS_STORED);
    }
    row("gamma_over_nu", gamma, note);
    row("one_over_nu", nu, note);
    List<Crossing> crossings =
        conditioned
            ? IntStream.range(1, sizes.size())
                .mapToObj(this::crossing)
                .filter(one -> one.x.error() > 0)
                .toList()
            : List.of();
    Estimate threshold = limit(crossings, Crossing::x, law.omega() + nu.value()).exp();
    String ofCrossings =
        !conditioned
            ? NEEDS_STORED
            : threshold.isKnown()
                ? "the crossings of ⟨ρ²⟩/⟨ρ⟩² of neighbouring sizes, extrapolated"
                : "the curves do not cross within their fits; lower target-error";
    row("moment_ratio", limit(crossings, Crossing::ratio, law.omega()), ofCrossings);
    row("lambda_crossing", threshold, ofCrossings);
    addFigures(gamma.value(), nu.value(), threshold.value());
  }

  private void row(String quantity, Estimate value, String note) {
    results.add(Threshold.measured(0, Threshold.ALL, quantity, value, note));
  }

  private static Estimate ratioAt(Ensemble<Fit> size, double x) {
    return size.average(fit -> fit.peak.estimate(curve -> curve.at(x).momentRatio()));
  }

  /**
   * Of a size with the one before. It is looked for up to half a range below the chains of the
   * larger.
   */
  private Crossing crossing(int larger) {
    Ensemble<Fit> large = sizes.get(larger);
    Ensemble<Fit> small = sizes.get(larger - 1);
    UnivariateFunction gap =
        x ->
            large.mean(fit -> fit.peak.curve().at(x).momentRatio())
                - small.mean(fit -> fit.peak.curve().at(x).momentRatio());
    double high = large.mean(fit -> fit.peak.high());
    double step = (high - large.mean(fit -> fit.peak.low())) / 20;
    double middle = Math.sqrt(nodes[larger] * nodes[larger - 1]);
    return IntStream.range(0, 30)
        .mapToDouble(i -> high - i * step)
        .filter(x -> gap.value(x) <= 0 && gap.value(x - step) > 0)
        .map(x -> new BrentSolver(1e-4 * step).solve(100, gap, x - step, x))
        .mapToObj(
            x -> {
              double ofLarge =
                  (ratioAt(large, x - step / 2).value() - ratioAt(large, x + step / 2).value())
                      / step;
              double ofSmall =
                  (ratioAt(small, x - step / 2).value() - ratioAt(small, x + step / 2).value())
                      / step;
              Estimate a = ratioAt(large, x);
              Estimate b = ratioAt(small, x);
              return new Crossing(
                  middle,
                  new Estimate(x, StrictMath.hypot(a.error(), b.error()) / (ofLarge - ofSmall)),
                  new Estimate(
                      a.value(),
                      StrictMath.hypot(a.error() * ofSmall, b.error() * ofLarge)
                          / (ofLarge - ofSmall)));
            })
        .findFirst()
        .orElse(new Crossing(middle, Estimate.UNKNOWN, Estimate.UNKNOWN));
  }

  /** At N = ∞, if what is left falls with some power of N. */
  private static Estimate limit(
      List<Crossing> crossings, Function<Crossing, Estimate> value, double power) {
    return LineFit.of(
            crossings.stream().mapToDouble(one -> StrictMath.pow(one.nodes, -power)).toArray(),
            crossings.stream().map(value).toList())
        .intercept();
  }

  private void addFigures(double gamma, double nu, double threshold) {
    boolean isKnown = Double.isFinite(threshold);
    FigureBuilder collapse =
        results.figure(
            "collapse",
            "The fitted peaks of χ, scaled with the measured exponents. They coincide where scaling holds."
                + (isKnown ? "" : " λ_c is each size's own peak."),
            Axis.linear("ln(λ/λ_c) N^(1/ν)"),
            Axis.linear("χ N^(−γ/ν)"));
    FigureBuilder ratios =
        results.figure(
            "moment-ratio",
            "The moment ratio of each size. The curves cross at the threshold.",
            Axis.LAMBDA,
            Axis.linear("⟨ρ²⟩/⟨ρ⟩²"));
    for (Ensemble<Fit> size : sizes) {
      FittedPeak peak = size.first().peak;
      double count = size.first().network.largestComponent();
      double centre = isKnown ? StrictMath.log(threshold) : peak.top();
      List<Double> xs =
          Arrays.stream(Axis.linear("").along(peak.low(), peak.high())).boxed().toList();
      collapse.add(
          Series.points(
                  size.label(),
                  xs,
                  x -> (x - centre) * StrictMath.pow(count, nu),
                  x -> peak.chi(x).times(StrictMath.pow(count, -gamma)))
              .asBand()
              .in(size.group()));
      ratios.add(
          Series.points(
                  size.label(),
                  isKnown ? xs : List.<Double>of(),
                  StrictMath::exp,
                  x -> peak.estimate(curve -> curve.at(x).momentRatio()))
              .asBand()
              .in(size.group()));
    }
  }
}
