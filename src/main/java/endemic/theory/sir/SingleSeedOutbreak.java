package endemic.theory.sir;

/**
 * The size n of the outbreak from one seed on an infinite z-regular tree, below the epidemic
 * threshold 1/(z − 2): Hasegawa and Nemoto 2016, Appendix B.
 */
record SingleSeedOutbreak(int z, double lambda) {

  /** A generating function and its derivative at one point. */
  record Tangent(double value, double slope) {}

  /** ⟨ℓ⟩ₖ, the mean number of k susceptible neighbours that a node infects, Eq. B10. */
  double meanOffspring(int k) {
    return k * lambda / (1 + lambda);
  }

  /** ⟨δℓ²⟩ₖ, the variance of that number, Eq. B13. */
  double offspringVariance(int k) {
    return meanOffspring(k) * (1 + (k + 1) * lambda) / ((1 + lambda) * (1 + 2 * lambda));
  }

  /** ⟨n⟩, Eq. B20. */
  double mean() {
    return 1 + meanOffspring(z) * meanBranch();
  }

  /** ⟨n²⟩, from Eq. B21. */
  double meanSquare() {
    double branch = meanBranch();
    double variance =
        branch
            * branch
            * (offspringVariance(z) + branch * meanOffspring(z) * offspringVariance(z - 1));
    return variance + mean() * mean();
  }

  /** G₀(x) = Σ Pₙxⁿ, Eqs. B7, B8, B14 and B16. The first term of B14 is g_z, not its derivative. */
  Tangent generatingFunction(double x) {
    double branch = UnitInterval.smallestFixedPoint(y -> x * offspring(z - 1, y).value());
    Tangent onward = offspring(z - 1, branch);
    Tangent first = offspring(z, branch);
    double branchSlope = onward.value() / (1 - x * onward.slope());
    return new Tangent(x * first.value(), first.value() + x * first.slope() * branchSlope);
  }

  /** G₁′(1), the mean size of the branch behind one transmission, Eq. B18. */
  private double meanBranch() {
    return 1 / (1 - meanOffspring(z - 1));
  }

  /** gₖ(x), Eqs. B3 and B9. */
  private Tangent offspring(int k, double x) {
    double value = 1;
    double slope = 0;
    for (int j = 1; j <= k; j++) {
      double infectsFirst = j * lambda / (1 + j * lambda);
      slope = infectsFirst * (value + x * slope);
      value = 1 - infectsFirst + infectsFirst * x * value;
    }
    return new Tangent(value, slope);
  }
}
