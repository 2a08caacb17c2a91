package endemic.studies.sis.observe;

import endemic.engine.sis.SisProcess;
import endemic.engine.sis.StationaryProcess;
import endemic.graph.Degrees;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Samples the state of a chain at fixed times, and hands its histograms over in segments.
 *
 * <p>A sample costs in proportion to the infected nodes, and so does a unit of simulated time. A
 * fixed period therefore costs a fixed share on any network. The period starts at the duration of
 * an infection, so that short chains have samples too, and never depends on the state.
 */
public final class Observer {
  private static final int LONGEST_PERIOD = 32;

  /** The period is this share of the time observed so far. */
  private static final double PERIOD_SHARE = 0.2;

  private static final int STRETCH_BITS = 12;

  private final Degrees degrees;

  /** The duration of an infection: the unit of the periods. */
  private final double unit;

  private final List<Histogram> histograms;

  /** For each stretch of 2^shift nodes, the run of degrees of its first node. */
  private final int[] firstRun;

  private final int shift;
  private double started = Double.NaN;

  /** The time from the start to the last sample. */
  private long observed;

  public Observer(Degrees degrees, double unit, Set<Observable> observables) {
    this.unit = unit;
    this.degrees = degrees;
    histograms =
        observables.stream().map(observable -> new Histogram(observable, degrees)).toList();
    shift =
        Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(degrees.nodes()) - STRETCH_BITS);
    firstRun = new int[histograms.isEmpty() ? 0 : ((degrees.nodes() - 1) >> shift) + 1];
    Arrays.setAll(firstRun, stretch -> degrees.runOf(stretch << shift));
  }

  /** Begins to sample, if there is anything to observe. */
  public void start(double time) {
    started = histograms.isEmpty() ? Double.NaN : time;
  }

  /** As {@link StationaryProcess#runUntil}, with a sample whenever one is due. */
  public void follow(StationaryProcess stationary, double horizon, int maxSteps) {
    if (Double.isNaN(started)) {
      stationary.runUntil(horizon, maxSteps);
      return;
    }
    SisProcess process = stationary.process();
    long end = process.steps() + maxSteps;
    while (process.steps() < end && process.time() < horizon) {
      stationary.runExactlyUntil(Math.min(horizon, due()), (int) (end - process.steps()));
      if (process.time() >= due()) {
        sample(process.infectedNodes());
      }
    }
  }

  private int period() {
    return (int) Math.min(LONGEST_PERIOD, 1 + PERIOD_SHARE * (double) observed);
  }

  /** The time of the next sample; infinite if there is none. */
  public double due() {
    return Double.isNaN(started)
        ? Double.POSITIVE_INFINITY
        : started + unit * (double) (observed + period());
  }

  /** Takes the sample that is due. */
  public void sample(int[] infected) {
    int weight = period();
    observed += weight;
    for (Histogram histogram : histograms) {
      histogram.weight += weight;
      switch (histogram.observable) {
        case DEGREES -> countDegrees(infected, weight, histogram.counts);
        case DISTRIBUTION -> histogram.counts[SizeBins.of(infected.length)] += weight;
        case NODES -> Arrays.stream(infected).forEach(node -> histogram.counts[node] += weight);
      }
    }
  }

  private void countDegrees(int[] infected, int weight, long[] counts) {
    for (int node : infected) {
      int run = firstRun[node >> shift];
      counts[node < degrees.firstNode(run + 1) ? run : degrees.runOf(node)] += weight;
    }
  }

  /** The record of a block that ends at a mark: the block, then the segments that end there. */
  public double[] appendTo(double[] block, double mark) {
    DoubleArrayList record = new DoubleArrayList(block);
    for (Histogram histogram : histograms) {
      if (histogram.observable.endsSegmentAt(mark)) {
        record.addElements(record.size(), histogram.pack());
        histogram.clear();
      }
    }
    return record.toDoubleArray();
  }

  /** Writes nothing if nothing is observed. */
  public void save(StateWriter out) {
    if (!histograms.isEmpty()) {
      out.writeDouble(started);
      out.writeLong(observed);
    }
    histograms.forEach(histogram -> out.writeDoubles(histogram.pack()));
  }

  public void restore(StateReader in) {
    if (!histograms.isEmpty()) {
      started = in.readDouble();
      observed = in.readLong();
    }
    histograms.forEach(histogram -> histogram.unpack(in.readDoubles()));
  }
}
