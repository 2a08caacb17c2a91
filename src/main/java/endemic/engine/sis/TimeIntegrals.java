package endemic.engine.sis;

import endemic.support.StateReader;
import endemic.support.StateWriter;

/**
 * What a stretch of a trajectory adds up to: its duration, and the integrals of n and n² over it.
 */
public final class TimeIntegrals {
  double duration;
  double infected;
  double infectedSquared;

  public double duration() {
    return duration;
  }

  /** Adds a time during which n nodes were infected. */
  void add(double lasted, double n) {
    duration += lasted;
    infected += lasted * n;
    infectedSquared += lasted * n * n;
  }

  /** Adds a time during which n + d nodes were infected, given the means of d and d². */
  void add(double lasted, double n, double mean, double meanSquare) {
    duration += lasted;
    infected += lasted * (n + mean);
    infectedSquared += lasted * (n * n + 2 * n * mean + meanSquare);
  }

  /** The three sums, in the order above. The tally then starts again from zero. */
  public double[] take() {
    double[] sums = {duration, infected, infectedSquared};
    duration = 0;
    infected = 0;
    infectedSquared = 0;
    return sums;
  }

  void save(StateWriter out) {
    out.writeDouble(duration);
    out.writeDouble(infected);
    out.writeDouble(infectedSquared);
  }

  void restore(StateReader in) {
    duration = in.readDouble();
    infected = in.readDouble();
    infectedSquared = in.readDouble();
  }
}
