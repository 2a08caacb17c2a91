package endemic.theory.meanfield;

import endemic.graph.Degrees;

/**
 * The infected fraction ρₖ of the nodes of each degree.
 *
 * @param rho one entry for each run of the degrees, so from the largest degree down
 */
public record DegreeDensities(Degrees degrees, double[] rho) {
  /** ρ = Σ P(k)·ρₖ. */
  public double prevalence() {
    double infected = 0;
    for (int run = 0; run < rho.length; run++) {
      infected += degrees.count(run) * rho[run];
    }
    return infected / degrees.nodes();
  }

  /** Θ = Σ k·P(k)·ρₖ/⟨k⟩: the probability that an edge leads to an infected node. */
  public double theta() {
    double infected = 0;
    double all = 0;
    for (int run = 0; run < rho.length; run++) {
      double stubs = (double) degrees.degree(run) * degrees.count(run);
      infected += stubs * rho[run];
      all += stubs;
    }
    return all == 0 ? 0 : infected / all;
  }
}
