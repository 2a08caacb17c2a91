package endemic.theory.merging;

import static java.lang.StrictMath.pow;

/**
 * What cumulative merging predicts for SIS on a power-law network (Castellano and Pastor-Satorras
 * 2020, Eqs. 25 to 32). All but {@link #active} hold for γ above 3, and are NaN otherwise.
 *
 * @param a the factor in kₐ = (a/λ²) ln(1/λ); the paper leaves open whether it is 1 or 4
 */
public record MergingSis(PowerLawMerging merging, double a) {

  /** The giant cluster for γ below 3, which holds all active nodes: Eq. 25. */
  public double active(double lambda) {
    return merging.active(ActiveDegree.at(lambda, a));
  }

  /** The giant cluster at feasible sizes, Eq. 26. */
  public double s1(double lambda) {
    return merging.s1Asymptotic(ActiveDegree.at(lambda, a));
  }

  /** The giant cluster as λ goes to 0, Eq. 27. */
  public double s2(double lambda) {
    return merging.s2Asymptotic(ActiveDegree.at(lambda, a));
  }

  /** The finite-size threshold λc, Eq. 28. */
  public double threshold(double maxDegree) {
    return merging.hasDistantHubs()
        ? ActiveDegree.lambdaFor(merging.threshold(maxDegree), a)
        : Double.NaN;
  }

  /** λc without its logarithmic correction, Eq. 29. */
  public double powerLawThreshold(double maxDegree) {
    return merging.hasDistantHubs() ? Math.sqrt(a / merging.threshold(maxDegree)) : Double.NaN;
  }

  /** λc once the largest degree exceeds k₂*, from k_x = k_max: Eq. 30 with all its factors. */
  public double asymptoticThreshold(double maxDegree) {
    return ActiveDegree.lambdaFor(maxDegree / merging.peerDistance(maxDegree), a);
  }

  /** ρ as λ goes to 0: the integral of Eq. 31, which scales as Eq. 32. */
  public double prevalence(double lambda) {
    double gamma = merging.gamma();
    double ka = ActiveDegree.at(lambda, a);
    double meanDegree = (gamma - 1) / (gamma - 2) * merging.minDegree();
    return lambda * meanDegree * pow(merging.omega(ka) * ka / merging.minDegree(), 2 - gamma);
  }
}
