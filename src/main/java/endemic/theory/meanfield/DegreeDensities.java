package endemic.theory.meanfield;

import endemic.graph.Degrees;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The infected fraction ρₖ of the nodes of each degree.
 *
 * @param rho one entry for each run of the degrees, so from the largest degree down
 */
public record DegreeDensities(Degrees degrees, double[] rho) {
  /** ρ = Σ P(k)·ρₖ. */
  public double prevalence() {
    return sum(degrees::fraction);
  }

  /** Θ = Σ k·P(k)·ρₖ/⟨k⟩: the probability that an edge leads to an infected node. */
  public double theta() {
    return degrees.max() == 0
        ? 0
        : sum(run -> (double) degrees.degree(run) * degrees.count(run)) / (double) degrees.stubs();
  }

  private double sum(IntToDoubleFunction weight) {
    return IntStream.range(0, rho.length)
        .mapToDouble(run -> weight.applyAsDouble(run) * rho[run])
        .sum();
  }
}
