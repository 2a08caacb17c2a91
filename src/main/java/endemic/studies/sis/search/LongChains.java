package endemic.studies.sis.search;

import static endemic.studies.sis.points.PointChain.STEPS_PER_MARK;

import endemic.engine.sis.Boundary;
import endemic.estimate.polynomial.ChiPoint;
import endemic.studies.sis.points.ChainGrowth;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.setup.SearchSettings;

/**
 * The chains at one λ that measure χ itself. They grow in length until each has forgotten its start
 * many times over, then in number, and then in length again.
 */
final class LongChains {
  /** The independent samples in which a chain is taken to forget its past. */
  private static final double MIXING_SAMPLES = 30;

  /** So many chains check each other, once each can be that long. */
  private static final int FEW_CHAINS = 4;

  /** Further ones have so many steps too, and come only when their number grows by this factor. */
  private static final double MANY_STEPS = 2e6;

  private static final double LEAST_SPREAD = 1.5;

  private final double x;
  private final ReplicaSet replicas;
  private final SearchSettings settings;

  LongChains(double x, ReplicaSet replicas, SearchSettings settings) {
    this.x = x;
    this.replicas = replicas;
    this.settings = settings;
    if (settings.boundary() == Boundary.STORED_STATES && settings.replicas().isEmpty()) {
      replicas.spreadTo(FEW_CHAINS); // only their scatter shows the long memory of a list
    }
  }

  /**
   * Orders about so many more steps, in chains of at least a length.
   *
   * @param stepsPerSample as expected here
   */
  void add(double more, double shortest, double stepsPerSample) {
    double steps = steps() + more;
    double mixing = Math.max(MIXING_SAMPLES * stepsPerSample, mixingSteps());
    double length = Math.max(length(), Math.max(shortest, mixing));
    int most = settings.mostChains(steps);
    double few = Math.min(Math.min(most, FEW_CHAINS), steps / length);
    // sis.max-steps limits each of the few chains, so a long point needs them all.
    few = Math.max(few, Math.min(FEW_CHAINS, Math.ceil(FEW_CHAINS * steps / settings.mostSteps())));
    double many = Math.min(most, steps / Math.max(length, MANY_STEPS));
    if (settings.replicas().isEmpty()) {
      boolean spreads = many >= Math.min(most, LEAST_SPREAD * replicas.replicas());
      replicas.spreadTo((int) Math.max(few, spreads ? many : 1));
    }
    replicas.growTo(Math.max(shortest, steps / replicas.replicas()) / STEPS_PER_MARK);
  }

  boolean isInDoubt() {
    return !replicas.measured().doubts().isEmpty();
  }

  void growForTrust() {
    ChainGrowth.apply(
        replicas, ChainGrowth.forTrust(replicas.measured(), MeasuredPoint.ENOUGH_SAMPLES));
  }

  ChiPoint point() {
    return new ChiPoint(x, measuredSteps(), replicas.measured().infected());
  }

  /** 0 until the chains are measured. */
  double mixingSteps() {
    return replicas
        .point()
        .map(point -> MIXING_SAMPLES * measuredSteps() / point.infected().effectiveSamples())
        .orElse(0.0);
  }

  private double length() {
    return replicas.length() * STEPS_PER_MARK;
  }

  /** Ordered, over all chains. */
  double steps() {
    return length() * replicas.replicas();
  }

  double measuredSteps() {
    return replicas.point().map(MeasuredPoint::replicas).orElse(0)
        * replicas.measuredLength()
        * STEPS_PER_MARK;
  }

  boolean isPending() {
    return steps() > measuredSteps();
  }

  /** Whether the measured chains have reached {@code sis.max-steps}. */
  boolean isCapped() {
    return replicas.measuredLength() >= replicas.longest();
  }
}
