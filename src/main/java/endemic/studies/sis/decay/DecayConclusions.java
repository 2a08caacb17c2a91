package endemic.studies.sis.decay;

import endemic.estimate.Estimate;
import endemic.results.Conclusion;
import endemic.results.ResultsBuilder;
import endemic.study.toolkit.Ensemble;
import endemic.study.toolkit.PrintedRates;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What {@code sis-decay} prints: how each decay ends. */
final class DecayConclusions {
  /**
   * Once more runs than the rest of this share have died out, the network's size bends the decay.
   */
  private static final double SURVIVING = 0.95;

  /** With a larger relative error of its slope, a decay is no power law. */
  private static final double STEADY = 0.1;

  private DecayConclusions() {}

  static void addTo(ResultsBuilder results, DecaySettings settings, List<Decay> decays) {
    for (double lambda : PrintedRates.of(settings.grid())) {
      List<Decay> simulated =
          decays.stream()
              .filter(decay -> decay.lambda() == lambda && decay.curve().runs() > 0)
              .toList();
      Ensemble.bySize(simulated)
          .forEach(
              size -> {
                results.add(end(size, lambda, settings.times()));
                exponent(size, lambda, settings.times()).ifPresent(results::add);
              });
    }
  }

  /** ρ at the last time, or the first time by which every run has died out. */
  private static Conclusion end(Ensemble<Decay> size, double lambda, double[] times) {
    int last = times.length - 1;
    String rate = "λ = " + Formats.significant(lambda, 4);
    long runs = (long) size.members().stream().mapToDouble(decay -> decay.curve().runs()).sum();
    if (survivors(size, last) == 0) {
      int gone = (int) IntStream.range(0, last).takeWhile(t -> survivors(size, t) > 0).count();
      return Conclusion.verdict(
          size.nodes(),
          rate,
          "none of %s survives to t = %s"
              .formatted(Formats.count(runs, "run"), Formats.significant(times[gone], 3)));
    }
    Estimate rho = size.average(decay -> decay.curve().rho(last));
    return Conclusion.measured(
        size.nodes(),
        "ρ at t = " + Formats.significant(times[last], 3) + ", " + rate,
        rho,
        "surviving runs: " + Formats.count(survivors(size, last)) + " of " + Formats.count(runs));
  }

  private static long survivors(Ensemble<Decay> size, int time) {
    return (long) size.members().stream().mapToDouble(decay -> decay.curve().survivors(time)).sum();
  }

  /**
   * δ over the last decade in which nearly all runs survive, if the slope is about the same before
   * it and at its end. Their difference counts in the error.
   */
  private static Optional<Conclusion> exponent(
      Ensemble<Decay> size, double lambda, double[] times) {
    int last =
        (int)
                IntStream.range(0, times.length)
                    .takeWhile(time -> survivors(size, time) >= SURVIVING * survivors(size, 0))
                    .count()
            - 1;
    int middle = DecayCurve.before(last, 10, times);
    Estimate late = size.average(decay -> decay.curve().localSlope(last, 10, times));
    double drift =
        Math.max(
            Math.abs(
                late.value()
                    - size.average(decay -> decay.curve().localSlope(middle, 10, times)).value()),
            Math.abs(
                late.value()
                    - size.average(decay -> decay.curve().localSlope(last, 3, times)).value()));
    return Optional.of(new Estimate(late.value(), StrictMath.hypot(late.error(), drift / 2)))
        .filter(delta -> delta.value() > 0 && delta.relativeError() < STEADY)
        .map(
            delta ->
                Conclusion.measured(
                    size.nodes(),
                    "δ at λ = " + Formats.significant(lambda, 6),
                    delta,
                    "ρ falls as t^−δ from t = %s to %s"
                        .formatted(
                            Formats.significant(times[middle], 3),
                            Formats.significant(times[last], 3))));
  }
}
