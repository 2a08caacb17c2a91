package endemic.estimate.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.MasterEquation;
import endemic.estimate.Estimate;
import endemic.estimate.SeriesEstimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The points are exact laws with a made-up noise. */
class PeakPolynomialTest {
  private static final double[] PLACES = {-1.3, -0.9, -0.5, 0, 0.45, 0.9};
  private static final double CORRELATION = -0.6;

  /** An exact law against λ, and a rough frame of its peak. */
  private record Law(DoubleFunction<MasterEquation.Moments> at, double top, double width) {
    static Law of(
        DoubleFunction<MasterEquation.Moments> at, double low, double high, double width) {
      return new Law(at, Math.log(MasterEquation.peak(at, low, high)), width);
    }

    List<ChiPoint> points(double error, double... places) {
      return DoubleStream.of(places)
          .map(u -> top + u * width)
          .mapToObj(
              x -> {
                MasterEquation.Moments exact = at.apply(Math.exp(x));
                return point(x, exact.infected(), exact.chi(), error * Math.exp((x - top) / width));
              })
          .toList();
    }

    PeakFrame guess() {
      return new PeakFrame(top + 0.5 * width, 1.4 * width);
    }
  }

  private static final Law STAR = Law.of(l -> MasterEquation.star(100, l), 0.1, 0.4, 0.4);
  private static final Law COMPLETE =
      Law.of(l -> MasterEquation.complete(200, l), 0.004, 0.008, 0.09);

  private static ChiPoint point(double x, double mean, double chi, double error) {
    return new ChiPoint(
        x,
        1e6,
        new SeriesEstimate(
            new Estimate(mean, error * mean),
            new Estimate(chi, error * chi),
            CORRELATION,
            1,
            1e6,
            false,
            false));
  }

  private static ChiPoint noisy(ChiPoint exact, Random random) {
    Estimate mean = exact.infected().mean();
    Estimate chi = exact.infected().dispersion();
    double first = random.nextGaussian();
    double second =
        CORRELATION * first + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian();
    return point(
        exact.x(),
        mean.value() + first * mean.error(),
        chi.value() + second * chi.error(),
        mean.relativeError());
  }

  /** The usual terms come from other networks than these two. */
  @ParameterizedTest
  @CsvSource({"true, 0.02", "true, 0.001", "false, 0.02", "false, 0.001"})
  void exactPointsGiveTheExactPeakWithinHalfItsError(boolean star, double error) {
    Law law = star ? STAR : COMPLETE;
    PeakPolynomial fit = PeakPolynomial.of(law.points(error, PLACES), law.guess());
    assertThat(fit.hasMaximum()).isTrue();
    assertThat(fit.top().error()).isLessThan(5 * error * law.width);
    assertThat(fit.top().value()).isCloseTo(law.top, within(fit.top().error() / 2));
    double between = law.top + 0.2 * law.width;
    MasterEquation.Moments exact = law.at.apply(Math.exp(between));
    assertThat(fit.chi(between).value()).isCloseTo(exact.chi(), within(fit.chi(between).error()));
    assertThat(fit.mean(between).value())
        .isCloseTo(exact.infected(), within(fit.mean(between).error()));
  }

  /**
   * A part of the error is for the shape, so the true rms is about 0.9. That of 400 deviations then
   * leaves the bounds once in 10^4.
   */
  @Test
  void theTopScattersByItsError() {
    Random random = new Random(1);
    List<ChiPoint> exact = COMPLETE.points(0.02, PLACES);
    double meanSquare =
        IntStream.range(0, 400)
            .mapToObj(i -> exact.stream().map(point -> noisy(point, random)).toList())
            .map(points -> PeakPolynomial.of(points, COMPLETE.guess()).top())
            .mapToDouble(top -> Math.pow((top.value() - COMPLETE.top) / top.error(), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(meanSquare)).isBetween(0.75, 1.1);
  }

  @Test
  void pointsBelowThePeakShowNoMaximumButLeadUphill() {
    PeakFrame guess = new PeakFrame(STAR.top - STAR.width, STAR.width);
    PeakPolynomial fit = PeakPolynomial.of(STAR.points(0.01, -2, -1.5, -1, -0.6), guess);
    assertThat(fit.hasMaximum()).isFalse();
    assertThat(fit.frame().top()).isGreaterThan(fit.highest());
  }

  @Test
  void aShoulderThatNoUsualPeakHasWidensTheError() {
    List<ChiPoint> smooth = STAR.points(0.002, -1.3, -1.1, -0.9, -0.7, -0.5, 0, 0.45, 0.9);
    List<ChiPoint> bumpy = new ArrayList<>(smooth);
    SeriesEstimate low = smooth.get(1).infected();
    bumpy.set(
        1,
        point(
            smooth.get(1).x(),
            low.mean().value(),
            1.05 * low.dispersion().value(),
            low.mean().relativeError()));
    assertThat(PeakPolynomial.of(bumpy, STAR.guess()).top().error())
        .isGreaterThan(1.2 * PeakPolynomial.of(smooth, STAR.guess()).top().error());
  }

  @Test
  void aPlanReachesItsErrorWithFewerStepsThanEvenOnes() {
    List<ChiPoint> seen = STAR.points(0.05, -1.2, -0.8, -0.4, 0, 0.4, 0.8);
    PeakPolynomial fit = PeakPolynomial.of(seen, STAR.guess());
    List<ChiPoint> even =
        seen.stream().map(point -> new ChiPoint(point.x(), 3e7, point.infected())).toList();
    double error = fit.plan(even, STAR.top, 1e4).error();
    StepAllocation allocation = fit.plan(seen, STAR.top, 1e4);
    SortedMap<Double, Double> added = allocation.reach(error);
    assertThat(allocation.error()).isBetween(0.95 * error, error);
    assertThat(sum(added) + 6e6).isLessThan(0.75 * 6 * 3e7);
    assertThat(sum(added.tailMap(STAR.top))).isGreaterThan(sum(added.headMap(STAR.top)));
  }

  @Test
  void aPlanLooksAtBothSidesOfTheTopHoweverLooseItsError() {
    List<ChiPoint> below = STAR.points(0.01, -2, -1.5, -1, -0.6);
    PeakFrame frame = new PeakFrame(STAR.top, STAR.width);
    SortedMap<Double, Double> added =
        PeakPolynomial.in(frame, below).plan(below, STAR.top, 1e4).reach(100);
    assertThat(added).hasSize(1);
    assertThat(frame.u(added.firstKey())).isBetween(0.25, 0.65);
  }

  private static double sum(SortedMap<Double, Double> steps) {
    return steps.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
