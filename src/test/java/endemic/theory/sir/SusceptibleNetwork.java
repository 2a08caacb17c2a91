package endemic.theory.sir;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * The nodes that an epidemic leaves susceptible, taken as an uncorrelated random network: Hasegawa
 * and Nemoto 2016, Eqs. 13 to 18.
 */
final class SusceptibleNetwork {
  /** s·F₀(x), Eqs. 13 and 14. */
  private final PolynomialFunction nodes;

  /** Its derivative, which is F₁(x) of Eq. 15 times its own value at 1. */
  private final PolynomialFunction stubs;

  /** From the fraction of all nodes that are susceptible with l susceptible neighbours, by l. */
  SusceptibleNetwork(double[] fractions) {
    nodes = new PolynomialFunction(fractions);
    stubs = nodes.polynomialDerivative();
  }

  /** s, the fraction of all nodes that are susceptible. */
  public double fraction() {
    return nodes.value(1);
  }

  /** F₁′(1), the mean excess degree. There is a giant component where it exceeds 1, Eq. 16. */
  public double branching() {
    return stubs.value(1) > 0 ? stubs.polynomialDerivative().value(1) / stubs.value(1) : 0;
  }

  /** s_max, the fraction of all nodes that are in the giant component, Eqs. 17 and 18. */
  public double giant() {
    if (branching() <= 1) {
      return 0;
    }
    double v = UnitInterval.smallestFixedPoint(x -> stubs.value(x) / stubs.value(1));
    return nodes.value(1) - nodes.value(v);
  }
}
