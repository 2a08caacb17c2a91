package endemic.theory.sir;

/**
 * Percolation of the R components on a random z-regular network, z > 2, with the outbreak of each
 * seed as one supernode: Hasegawa and Nemoto 2016, Sec. IV B and Appendix C. It neglects that
 * outbreaks overlap.
 */
public record Supernodes(int z, double seedFraction) {

  public Supernodes {
    if (z <= 2 || !(seedFraction > 0 && seedFraction <= 1)) {
      throw new IllegalArgumentException("no supernodes for z = " + z + ", ρ = " + seedFraction);
    }
  }

  /** λc1 by Eq. 26; or 0 if the seeds percolate by themselves, from ρ = 1/(z − 1) on. */
  public double firstTransition() {
    return seedFraction * (z - 1) >= 1 - 1e-12
        ? 0
        : UnitInterval.root(
            lambda -> 1 / rightSide(lambda) - seedFraction / z, 0, threshold() * (1 - 1e-9));
  }

  /**
   * The gap 1/(z − 2) − λc1 to leading order, a constant times ρ^(1/3), Eq. 27. The constant
   * follows from Eq. 26 with the last term of Eq. B21, in which G₁′(1) → (1 + λ)/((z − 2)·gap).
   */
  public double leadingGap() {
    SingleSeedOutbreak critical = new SingleSeedOutbreak(z, threshold());
    double spread = critical.meanOffspring(z) * critical.offspringVariance(z - 1);
    return (1 + threshold()) * StrictMath.cbrt(seedFraction * spread / z / (z - 2));
  }

  /** r_max by Eqs. C1 to C4; NaN where the outbreaks would hold more than all nodes. */
  public double largestRemoved(double lambda) {
    SingleSeedOutbreak outbreak = new SingleSeedOutbreak(z, lambda);
    double susceptible = 1 - seedFraction * outbreak.mean(); // Eq. 22
    if (lambda >= threshold() || !(susceptible >= 0)) {
      return Double.NaN;
    }
    if (rightSide(lambda) <= z / seedFraction) {
      return 0;
    }
    double meanDegree = (z - 2) * outbreak.mean() + 2; // Eq. 24
    double p = seedFraction * meanDegree / (seedFraction * meanDegree + z * susceptible); // Eq. 23
    double u = UnitInterval.smallestFixedPoint(x -> 1 - p + p * stubs(outbreak, x) / meanDegree);
    double finite =
        StrictMath.pow(u, z) * outbreak.generatingFunction(StrictMath.pow(u, z - 2)).slope();
    return Math.max(0, seedFraction * (outbreak.mean() - finite));
  }

  /** H₀′(x), the numerator of Eq. C2. */
  private double stubs(SingleSeedOutbreak outbreak, double x) {
    SingleSeedOutbreak.Tangent sizes = outbreak.generatingFunction(StrictMath.pow(x, z - 2));
    return 2 * x * sizes.value() + (z - 2) * StrictMath.pow(x, z - 1) * sizes.slope();
  }

  /** Of Eq. 26. */
  private double rightSide(double lambda) {
    SingleSeedOutbreak outbreak = new SingleSeedOutbreak(z, lambda);
    return (z - 2.0) * (z - 2) * outbreak.meanSquare() + (3.0 * z - 4) * outbreak.mean();
  }

  private double threshold() {
    return 1.0 / (z - 2);
  }
}
