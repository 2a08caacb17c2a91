package endemic.studies.sis.points;

import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.BooleanSupplier;

/**
 * The moments of n on a temporal network, whose daily rhythm must not pass for a fluctuation. Two
 * independent processes go side by side through whole periods of the record. Half the square of
 * their difference is the variance of n at equal phase, and the product of their means is ⟨n⟩². The
 * sum of the two stands in for ⟨n²⟩.
 */
final class EqualPhase implements Trajectory {
  /**
   * The difference is looked at about twice in an infection, at random times, and within these
   * bounds for a span.
   */
  private static final int FEWEST_LOOKS = 4;

  private static final int MOST_LOOKS = 1000;

  private final SingleProcess first;
  private final SingleProcess second;
  private final RandomStream random;

  /** The fewest whole periods that last as long as an infection. */
  private final double span;

  private final int looks;
  private long spans;
  private int look;

  /** When the processes meet next: for a look, or at the end of a span. */
  private double meeting;

  private double squares;
  private double[] sums = new double[3];

  EqualPhase(
      SingleProcess first,
      SingleProcess second,
      double period,
      double infectionTime,
      RandomStream random) {
    this.first = first;
    this.second = second;
    this.random = random;
    span = period * Math.ceil(infectionTime / period);
    looks = (int) Math.max(FEWEST_LOOKS, Math.min(MOST_LOOKS, 2 * span / infectionTime));
  }

  /** The span in which the two have started is to be left out. */
  @Override
  public void begin() {
    first.begin();
    second.begin();
    spans = (long) (Math.max(first.process.time(), second.process.time()) / span);
    look = looks;
    meeting = (double) (spans + 1) * span;
  }

  /** Blocks end with the spans, whatever the horizon. */
  @Override
  public boolean runTowards(double horizon, int maxSteps, BooleanSupplier isDue) {
    for (long end = first.process.steps() + PointChain.SLICE;
        first.process.steps() < end && advance(PointChain.SLICE);
        end--) {
      if (isDue.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  /** Goes on for about so many steps at most, and tells whether a span has just ended. */
  private boolean advance(int maxSteps) {
    for (long end = first.process.steps() + maxSteps; first.process.steps() < end; end--) {
      first.observer.follow(first.stationary, meeting, maxSteps);
      second.stationary.runUntil(meeting, maxSteps);
      if (Math.min(first.process.time(), second.process.time()) < meeting) {
        return false;
      }
      boolean ends = look == looks;
      if (ends) {
        closeSpan();
      } else {
        squares += StrictMath.pow(first.process.infected() - second.process.infected(), 2) / 2;
        look++;
      }
      meeting =
          span * ((double) spans + (look == looks ? 1 : (look + random.nextDouble()) / looks));
      if (ends) {
        return true;
      }
    }
    return false;
  }

  private void closeSpan() {
    double one = first.process.tally().take()[1];
    double other = second.process.tally().take()[1];
    sums[0] += span;
    sums[1] += (one + other) / 2;
    sums[2] += span * squares / looks + one * other / span;
    squares = 0;
    look = 0;
    spans++;
  }

  @Override
  public void observe() {
    first.observe();
  }

  @Override
  public double[] take(double mark) {
    double[] taken = sums;
    sums = new double[taken.length];
    return first.observer.appendTo(taken, mark);
  }

  @Override
  public double time() {
    return first.time();
  }

  @Override
  public long length() {
    return first.length();
  }

  @Override
  public long flips() {
    return first.flips() + second.flips();
  }

  @Override
  public void save(StateWriter out) {
    first.save(out);
    second.save(out);
    out.writeLong(spans);
    out.writeInt(look);
    out.writeDouble(meeting);
    out.writeDouble(squares);
    out.writeDoubles(sums);
  }

  @Override
  public void restore(StateReader in) {
    first.restore(in);
    second.restore(in);
    spans = in.readLong();
    look = in.readInt();
    meeting = in.readDouble();
    squares = in.readDouble();
    sums = in.readDoubles();
  }
}
