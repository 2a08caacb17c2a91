package endemic.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Errors to weigh a series of sizes by, where each is a mean over few networks. The scatter of
 * three networks is under half the true one in a fifth of all cases, and a fit would trust that
 * size most. So each size borrows some of the relative scatter of the others. Student's t then
 * widens the error until two of them cover 95%.
 */
public final class PooledErrors {
  /** The degrees of freedom that a size borrows at most, as the true scatter changes with size. */
  private static final int BORROWED = 4;

  /** The share of a normal law that lies below two standard deviations above its mean. */
  private static final double TWO_ERRORS = 0.97725;

  private PooledErrors() {}

  /** The same means with those errors. A size with one network keeps its own. */
  public static List<Estimate> of(List<Estimate> means, int[] networks) {
    return IntStream.range(0, networks.length)
        .mapToObj(size -> networks[size] > 1 ? pooled(means, networks, size) : means.get(size))
        .toList();
  }

  private static Estimate pooled(List<Estimate> means, int[] networks, int size) {
    int own = networks[size] - 1;
    int others = Arrays.stream(networks).map(count -> count - 1).sum() - own;
    double squares =
        IntStream.range(0, networks.length)
            .filter(other -> other != size)
            .mapToDouble(
                other -> (networks[other] - 1) * scatter(means.get(other), networks[other]))
            .sum();
    int borrowed = Math.min(BORROWED, others);
    double variance =
        (own * scatter(means.get(size), networks[size]) + borrowed * squares / Math.max(1, others))
            / (own + borrowed);
    double widening =
        new TDistribution(null, own + borrowed).inverseCumulativeProbability(TWO_ERRORS) / 2;
    return new Estimate(1, widening * Math.sqrt(variance / networks[size]))
        .times(means.get(size).value());
  }

  /** The relative variance of one network. */
  private static double scatter(Estimate mean, int networks) {
    return networks * mean.relativeError() * mean.relativeError();
  }
}
