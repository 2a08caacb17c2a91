package endemic.graph.generate;

import endemic.graph.Degrees;
import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** A distribution P(k) between two degrees, and the degree sequences that follow it. */
public final class DegreeLaw {
  private final int min;

  /** P(min + i). */
  private final double[] probability;

  /** The law proportional to exp(logWeight(k)), which must not rise with k, from min to max. */
  public DegreeLaw(int min, int max, IntToDoubleFunction logWeight) {
    double top = logWeight.applyAsDouble(min);
    double[] weight =
        IntStream.rangeClosed(min, max)
            .mapToDouble(k -> StrictMath.exp(logWeight.applyAsDouble(k) - top))
            .toArray();
    double total = Arrays.stream(weight).sum();
    this.min = min;
    this.probability = Arrays.stream(weight).map(w -> w / total).toArray();
  }

  public double mean() {
    return IntStream.range(0, probability.length)
        .mapToDouble(i -> (min + i) * probability[i])
        .sum();
  }

  /** Independent degrees, with their sum made even. */
  public Degrees sample(int nodes, RandomStream random) {
    DiscreteSampler sampler = AliasMethodDiscreteSampler.of(random, probability);
    int[] histogram = new int[min + probability.length];
    for (int v = 0; v < nodes; v++) {
      histogram[min + sampler.sample()]++;
    }
    return withEvenSum(histogram);
  }

  /** floor(N·P(k)) nodes of each degree, the rest at the smallest, with the sum made even. */
  public Degrees expectedCounts(int nodes) {
    int[] histogram = new int[min + probability.length];
    for (int i = 0; i < probability.length; i++) {
      histogram[min + i] = (int) (nodes * probability[i]);
    }
    histogram[min] += nodes - Arrays.stream(histogram).sum();
    return withEvenSum(histogram);
  }

  /** Mends an odd sum by moving one node of the smallest degree by one, within the bounds. */
  private Degrees withEvenSum(int[] histogram) {
    Degrees degrees = Degrees.ofHistogram(histogram);
    if (degrees.stubs() % 2 == 0 || probability.length == 1) {
      return degrees;
    }
    int smallest = degrees.min();
    histogram[smallest]--;
    histogram[smallest + 1 < histogram.length ? smallest + 1 : smallest - 1]++;
    return Degrees.ofHistogram(histogram);
  }
}
