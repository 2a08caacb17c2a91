package endemic.theory.meanfield;

/** Equations dρ/dt = f(ρ) for a vector of densities, whose Jacobian has real eigenvalues. */
interface RateEquations {
  /** Writes f(ρ) into {@code rates}, and returns a bound on the fastest rate of relaxation. */
  double rates(double[] rho, double[] rates);

  /** The average over the network's nodes of a vector like ρ. */
  double mean(double[] values);

  /** The cost of one call of {@link #rates}, in visits to nodes and edge ends. */
  long cost();
}
