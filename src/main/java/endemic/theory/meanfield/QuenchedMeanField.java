package endemic.theory.meanfield;

import endemic.graph.Adjacency;
import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import endemic.graph.Spectrum;
import endemic.theory.TheoryResult;

/** dρᵢ/dt = −ρᵢ + λ(1 − ρᵢ) Σⱼ Aᵢⱼρⱼ: Eq. 1 of Lee, Shim and Noh 2013. Immutable. */
public final class QuenchedMeanField {
  private final Graph graph;
  private final double largestEigenvalue;

  /** Finds the largest eigenvalue, once for all values of λ. */
  public QuenchedMeanField(Graph graph) {
    this.graph = graph;
    largestEigenvalue = Spectrum.largestEigenvalue(graph);
  }

  public double threshold() {
    return 1 / largestEigenvalue;
  }

  /** The stable state: zero up to the threshold. Takes about 60 bytes per node. */
  public TheoryResult<NodeDensities> steadyState(double lambda) {
    // Λ₁ is known no better than this.
    boolean active = lambda * largestEigenvalue > 1 + Eigenpair.FULL_ACCURACY;
    TheoryResult<double[]> rho =
        active ? new QmfNewton(graph, lambda).solve() : TheoryResult.of(new double[graph.nodes()]);
    return rho.map(values -> new NodeDensities(graph.degrees(), values));
  }

  /** The prevalence at rising times, when each node starts with the density {@code initial}. */
  public TheoryResult<double[]> evolution(double lambda, double initial, double... times) {
    return steadyState(lambda)
        .flatMap(
            steady ->
                RateIntegrator.prevalence(new Equations(lambda), steady.rho(), initial, times));
  }

  private final class Equations implements RateEquations {
    private final double lambda;

    Equations(double lambda) {
      this.lambda = lambda;
    }

    @Override
    public double rates(double[] rho, double[] rates) {
      new Adjacency(graph).multiply(rho, 0, rates);
      double largestForce = 0;
      for (int v = 0; v < rho.length; v++) {
        double force = lambda * rates[v];
        rates[v] = (1 - rho[v]) * force - rho[v];
        if (force > largestForce) {
          largestForce = force;
        }
      }
      return 1 + largestForce + lambda * largestEigenvalue;
    }

    @Override
    public double mean(double[] values) {
      double sum = 0;
      for (double value : values) {
        sum += value;
      }
      return sum / values.length;
    }

    @Override
    public long cost() {
      return graph.nodes() + 2L * graph.edges();
    }
  }
}
