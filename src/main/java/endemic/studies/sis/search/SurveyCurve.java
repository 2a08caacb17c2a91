package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import endemic.estimate.LineFit;
import endemic.estimate.Stretches;
import endemic.studies.sis.points.ReplicaSet;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.InfectionRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The windows of a {@link Survey}, joined into one curve. */
public record SurveyCurve(List<Row> rows, int rowsPerWindow) {
  /** A slope is taken between the rates at which ⟨n⟩ is so many times less and more. */
  private static final double SLOPE_REACH = 1.25;

  /**
   * ⟨n⟩ and χ at x = ln λ, with the independent samples and the length of the chains behind them.
   */
  public record Row(double x, Estimate mean, Estimate chi, double samples, double marks) {
    /** A row of a fit. */
    public Row(double x, Estimate mean, Estimate chi) {
      this(x, mean, chi, Double.NaN, Double.NaN);
    }

    Row with(Estimate otherMean, Estimate otherChi) {
      return new Row(x, otherMean, otherChi, samples, marks);
    }

    public double lambda() {
      return InfectionRates.at(x);
    }
  }

  /**
   * Neighbouring windows both measure the rate between them. The errors within a pass are
   * correlated, so each is bent, in proportion to its errors, until it meets the other at their
   * weighted mean.
   */
  static SurveyCurve of(List<Survey.Window> windows) {
    List<List<Row>> parts = windows.stream().map(SurveyCurve::rows).toList();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Row> own = parts.get(i);
      boolean joinsBelow = i > 0 && windows.get(i - 1).high() == windows.get(i).low();
      boolean joinsAbove =
          i + 1 < parts.size() && windows.get(i).high() == windows.get(i + 1).low();
      Row below = joinsBelow ? last(parts.get(i - 1)) : own.get(0);
      Row above = joinsAbove ? parts.get(i + 1).get(0) : last(own);
      for (int rate = joinsBelow ? 1 : 0; rate < own.size(); rate++) {
        rows.add(
            own.get(rate)
                .with(
                    bent(own, rate, below, above, Row::mean),
                    bent(own, rate, below, above, Row::chi)));
      }
    }
    rows.removeIf(row -> !(row.chi.value() > 0 && row.chi.error() > 0));
    return new SurveyCurve(rows, parts.isEmpty() ? 0 : parts.get(0).size() - 1);
  }

  private static List<Row> rows(Survey.Window window) {
    List<Row> rows = new ArrayList<>();
    for (ReplicaSet set : window.sets()) {
      Stretches chains = set.stretches();
      for (int rate = 0; rate < chains.rates(); rate++) {
        rows.add(
            new Row(
                chains.x(rate),
                chains.mean(rate),
                chains.chi(rate),
                chains.samples(rate),
                set.marks()));
      }
    }
    return rows;
  }

  private static Row last(List<Row> rows) {
    return rows.get(rows.size() - 1);
  }

  private static Estimate bent(
      List<Row> own, int rate, Row below, Row above, Function<Row, Estimate> column) {
    double share = (double) rate / (own.size() - 1);
    double errors =
        (1 - share) * errorsToMean(column.apply(own.get(0)), column.apply(below))
            + share * errorsToMean(column.apply(last(own)), column.apply(above));
    Estimate value = column.apply(own.get(rate));
    return value.times(StrictMath.exp(errors * value.relativeError()));
  }

  /**
   * By how many of its own errors the logarithm of a value lies below the weighted mean with
   * another.
   */
  private static double errorsToMean(Estimate own, Estimate other) {
    double variances =
        own.relativeError() * own.relativeError() + other.relativeError() * other.relativeError();
    double errors = StrictMath.log(other.value() / own.value()) * own.relativeError() / variances;
    return Double.isFinite(errors) ? errors : 0;
  }

  /** The x at which ⟨n⟩ first reaches a number, if it does. */
  OptionalDouble reaches(double infected) {
    return IntStream.range(1, rows.size())
        .filter(
            i -> rows.get(i - 1).mean.value() < infected && infected <= rows.get(i).mean.value())
        .mapToDouble(
            i ->
                rows.get(i - 1).x
                    + (rows.get(i).x - rows.get(i - 1).x)
                        * StrictMath.log(infected / rows.get(i - 1).mean.value())
                        / StrictMath.log(rows.get(i).mean.value() / rows.get(i - 1).mean.value()))
        .findFirst();
  }

  /** d ln⟨n⟩/d ln λ around a row. */
  Estimate slope(int row) {
    double mean = rows.get(row).mean.value();
    int low = row;
    int high = row;
    while (low > 0 && rows.get(low).mean.value() > mean / SLOPE_REACH) {
      low--;
    }
    while (high < rows.size() - 1 && rows.get(high).mean.value() < mean * SLOPE_REACH) {
      high++;
    }
    Estimate from = rows.get(low).mean.log();
    Estimate to = rows.get(high).mean.log();
    return new Estimate(to.value() - from.value(), StrictMath.hypot(from.error(), to.error()))
        .times(1 / (rows.get(high).x - rows.get(low).x));
  }

  List<Estimate> slopes() {
    return Curves.indices(rows.size()).map(this::slope).toList();
  }

  /** The change of x that moves ⟨n⟩ by one standard deviation of n. */
  double response(int row) {
    return Math.sqrt(rows.get(row).chi.value() / rows.get(row).mean.value())
        / Math.abs(slope(row).value());
  }

  /** The x from which a part of the network stays active, as ⟨n⟩ is well above χ. */
  double activeFrom() {
    return rows.stream()
        .filter(row -> row.mean.value() > PeakEstimate.HIGHEST_ODDS * Math.max(1, row.chi.value()))
        .mapToDouble(Row::x)
        .findFirst()
        .orElse(end());
  }

  /**
   * The place of a peak that is narrower than some resolution, if it is. Above a sharp transition
   * both the standard deviation of n and the {@link #response} are constant, and are about the size
   * of an outbreak at the peak and its width.
   */
  OptionalDouble narrowPeak(Summit summit, double resolution) {
    int[] flank =
        IntStream.range(0, rows.size())
            .filter(
                i ->
                    rows.get(i).x > summit.frame().top()
                        && rows.get(i).mean.value()
                            > PeakEstimate.HIGHEST_ODDS * summit.row().chi().value())
            .toArray();
    double response =
        new Median().evaluate(Arrays.stream(flank).mapToDouble(this::response).toArray());
    double deviation =
        new Median()
            .evaluate(
                Arrays.stream(flank)
                    .mapToDouble(i -> Math.sqrt(rows.get(i).chi.value() * rows.get(i).mean.value()))
                    .toArray());
    return response < resolution / 2 ? reaches(1.5 * deviation) : OptionalDouble.empty();
  }

  /** The range of ⟨n⟩ over which a second rise shows. */
  record Rise(double fewest, double most) {}

  /**
   * Where ⟨n⟩ first speeds up again after χ has fallen from a peak, as it does when a further group
   * of nodes becomes active. Both ⟨n⟩ and its sum with χ only grow with λ. So a χ that has fallen
   * to half lies below ⟨n⟩, and ⟨n⟩ does not drop after it. Any other fall is noise.
   */
  Optional<Rise> secondRise() {
    List<Estimate> slopes = slopes();
    double highest = 0;
    for (int row = 0; row < rows.size(); row++) {
      double mean = rows.get(row).mean.value();
      highest = Math.max(highest, rows.get(row).chi.value());
      boolean fallen =
          rows.get(row).chi.value() < Math.min(highest / 2, mean)
              && rows.stream().skip(row).allMatch(later -> later.mean.value() > mean / SLOPE_REACH);
      for (int later = row; fallen && later < rows.size(); later++) {
        if (slopes.get(later).exceeds(slopes.get(row), 2)) {
          double other = rows.get(later).mean.value();
          return Optional.of(
              new Rise(Math.min(mean, other) / SLOPE_REACH, Math.max(mean, other) * SLOPE_REACH));
        }
      }
    }
    return Optional.empty();
  }

  boolean risesAgain() {
    return secondRise().isPresent();
  }

  /**
   * For a figure: each ln χ gives way to those of its neighbours as far as its error allows, and so
   * does ln⟨n⟩.
   */
  public List<Row> smoothed() {
    List<Estimate> means = smoothed(Row::mean);
    List<Estimate> chis = smoothed(Row::chi);
    return Curves.indices(rows.size())
        .map(i -> rows.get(i).with(means.get(i), chis.get(i)))
        .toList();
  }

  /** Local lines, which reach further the noisier the curve is. */
  private List<Estimate> smoothed(Function<Row, Estimate> column) {
    return Curves.indices(rows.size())
        .map(
            centre -> {
              double reach =
                  1
                      + Math.min(
                              Survey.INTERVALS / 2.0,
                              2 * Survey.INTERVALS * column.apply(rows.get(centre)).relativeError())
                          * rowsPerWindow
                          / Survey.INTERVALS;
              int[] near =
                  IntStream.range(0, rows.size())
                      .filter(i -> Math.abs(i - centre) < 2 * reach)
                      .toArray();
              LineFit line =
                  LineFit.of(
                      Arrays.stream(near)
                          .mapToDouble(i -> rows.get(i).x - rows.get(centre).x)
                          .toArray(),
                      Arrays.stream(near)
                          .mapToObj(
                              i ->
                                  new Estimate(
                                      column.apply(rows.get(i)).log().value(),
                                      StrictMath.exp(StrictMath.pow((i - centre) / reach, 2) / 2)))
                          .toList());
              double error =
                  Arrays.stream(near)
                      .mapToDouble(i -> column.apply(rows.get(i)).relativeError())
                      .average()
                      .orElseThrow();
              return new Estimate(line.intercept().value(), error).exp();
            })
        .toList();
  }

  double end() {
    return last(rows).x;
  }
}
