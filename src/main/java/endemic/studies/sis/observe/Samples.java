package endemic.studies.sis.observe;

import endemic.estimate.Estimate;
import endemic.graph.Degrees;
import endemic.theory.meanfield.DegreeDensities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The segments that the chains at one λ handed over after their relaxation. They stay packed until
 * a table or a figure is read. Immutable.
 */
public final class Samples {
  /** The doubles of a record that come before its segments. */
  private static final int BLOCK = 3;

  private final List<double[]> segments;

  private Samples(List<double[]> segments) {
    this.segments = segments;
  }

  /** The segments that begin after the first {@code skipped} records of their chain. */
  public static Samples of(List<List<double[]>> chains, int skipped) {
    List<double[]> segments = new ArrayList<>();
    for (List<double[]> chain : chains) {
      int[] began = new int[Observable.values().length];
      for (int index = 0; index < chain.size(); index++) {
        for (double[] segment : segmentsOf(chain.get(index))) {
          int observable = (int) segment[Histogram.OBSERVABLE];
          if (began[observable] >= skipped && segment[Histogram.WEIGHT] > 0) {
            segments.add(segment);
          }
          began[observable] = index + 1;
        }
      }
    }
    return new Samples(List.copyOf(segments));
  }

  private static List<double[]> segmentsOf(double[] record) {
    List<double[]> segments = new ArrayList<>();
    for (int at = BLOCK; at < record.length; at += (int) record[at + Histogram.LENGTH]) {
      segments.add(Arrays.copyOfRange(record, at, at + (int) record[at + Histogram.LENGTH]));
    }
    return segments;
  }

  public boolean has(Observable observable) {
    return segments.stream()
        .anyMatch(segment -> segment[Histogram.OBSERVABLE] == observable.code());
  }

  /** Each segment as its weight and then the counts of its bins. */
  public Stream<double[]> sums(Observable observable, Degrees degrees) {
    Histogram histogram = new Histogram(observable, degrees);
    return segments.stream()
        .filter(segment -> segment[Histogram.OBSERVABLE] == observable.code())
        .map(
            segment -> {
              long[] counts = histogram.unpack(segment).counts;
              double[] sums = new double[1 + counts.length];
              Arrays.setAll(sums, i -> (double) (i == 0 ? histogram.weight : counts[i - 1]));
              return sums;
            });
  }

  /** The time average of each bin. */
  public Averages averages(Observable observable, Degrees degrees) {
    return new Averages(observable.bins(degrees), sums(observable, degrees));
  }

  /** ρₖ for each run of degrees. */
  public List<Estimate> densities(Degrees degrees) {
    Averages infected = averages(Observable.DEGREES, degrees);
    return IntStream.range(0, degrees.runs())
        .mapToObj(run -> infected.of(run).times(1.0 / degrees.count(run)))
        .toList();
  }

  /** Θ, the probability that an edge leads to an infected node. */
  public Estimate theta(Degrees degrees) {
    Stream<double[]> weighted =
        sums(Observable.DEGREES, degrees)
            .map(sums -> new double[] {sums[0], sums[0] * densitiesOf(sums, degrees).theta()});
    return new Averages(1, weighted).of(0);
  }

  /** ρₖ from the sums of one or more segments of {@link Observable#DEGREES}. */
  public static DegreeDensities densitiesOf(double[] sums, Degrees degrees) {
    double[] rho = new double[degrees.runs()];
    Arrays.setAll(rho, run -> sums[1 + run] / sums[0] / degrees.count(run));
    return new DegreeDensities(degrees, rho);
  }
}
