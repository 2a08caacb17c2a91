package endemic.studies.outbreak;

import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * The courses of single outbreaks, and their quantiles at each time.
 *
 * @param values for each time, the value of each run
 */
public record Band(double[] times, double[][] values) {
  private static final int SHOWN_RUNS = 3;

  /** Between the two nearest courses, as R and NumPy have it. NaN without any. */
  double quantile(int moment, double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values[moment], 100 * share);
  }

  private double[] quantiles(double share) {
    return IntStream.range(0, times.length).mapToDouble(i -> quantile(i, share)).toArray();
  }

  public Series median(String label, Group colour) {
    return Series.line(label, times, quantiles(0.5)).asBand().in(colour);
  }

  /** Where the middle half of the courses lies. */
  public Series middle(String label, Group colour) {
    return Series.range(label, times, quantiles(0.25), quantiles(0.75)).in(colour);
  }

  /** The median, the middle nine tenths, the middle half, and the first few courses. */
  List<Series> inFull(Group colour) {
    List<Series> all = new ArrayList<>();
    all.add(median("median major outbreak", colour));
    all.add(
        Series.range("nine tenths", times, quantiles(0.05), quantiles(0.95)).in(colour).faint());
    all.add(middle("half of them", colour));
    for (int run = 0; run < Math.min(SHOWN_RUNS, values[0].length); run++) {
      int shown = run;
      double[] course = Arrays.stream(values).mapToDouble(runs -> runs[shown]).toArray();
      all.add(Series.line("single runs", times, course).in(Group.named("single runs")).faint());
    }
    return all;
  }
}
