package endemic.theory.meanfield;

import endemic.graph.Degrees;
import java.util.Arrays;

/** The probability ρᵢ that each node is infected, in the order of the graph's nodes. */
public record NodeDensities(Degrees degrees, double[] rho) {
  public double prevalence() {
    return Arrays.stream(rho).sum() / rho.length;
  }

  public DegreeDensities byDegree() {
    return new DegreeDensities(degrees, degrees.byRun(this::meanOfRun));
  }

  private double meanOfRun(int run) {
    return Arrays.stream(rho, degrees.firstNode(run), degrees.firstNode(run + 1)).sum()
        / degrees.count(run);
  }
}
