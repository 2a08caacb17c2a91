package endemic.studies.sis.observe;

import endemic.graph.Degrees;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The values of {@code sis.observe}. Each is a histogram over the samples of a chain. */
public enum Observable {
  /** The infected nodes of each degree. */
  DEGREES,

  /** The number of infected nodes, in {@link SizeBins}. */
  DISTRIBUTION,

  /** Each node's own state. */
  NODES;

  /** The first two digits of the marks at which a histogram is handed over. */
  private static final Set<Long> OFTEN = Set.of(10L, 12L, 15L, 20L, 25L, 30L, 40L, 50L, 60L, 80L);

  private static final Set<Long> SELDOM = Set.of(10L, 20L, 50L);

  /** Shorter segments would be correlated, which {@link Participation} takes for localization. */
  private static final double FIRST_SELDOM = 10;

  /** A set of observables as a parameter of a task. */
  public static double code(Set<Observable> observables) {
    return observables.stream().mapToInt(observable -> 1 << observable.code()).sum();
  }

  public static Set<Observable> decode(double code) {
    return Arrays.stream(values())
        .filter(observable -> (((int) code >> observable.code()) & 1) == 1)
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Observable.class)));
  }

  /** Its number in checkpoints. */
  int code() {
    return switch (this) {
      case DEGREES -> 0;
      case DISTRIBUTION -> 1;
      case NODES -> 2;
    };
  }

  int bins(Degrees degrees) {
    return switch (this) {
      case DEGREES -> degrees.runs();
      case DISTRIBUTION -> SizeBins.of(degrees.nodes()) + 1;
      case NODES -> degrees.nodes();
    };
  }

  /** Whether a segment ends at a mark: ten per decade do, and three for the large histogram. */
  boolean endsSegmentAt(double mark) {
    long digits = 10 * (long) mark;
    while (digits >= 100 && digits % 10 == 0) {
      digits /= 10;
    }
    return this == NODES ? mark >= FIRST_SELDOM && SELDOM.contains(digits) : OFTEN.contains(digits);
  }
}
