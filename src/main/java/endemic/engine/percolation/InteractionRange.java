package endemic.engine.percolation;

/**
 * The interaction range r(m) of a cluster of mass m. It is at least 1 and never falls as the mass
 * grows. Distances are whole, so all that matters of it is the mass from which each is in range.
 */
@FunctionalInterface
public interface InteractionRange {
  /** The mass of a distance that no cluster reaches. */
  long NEVER = Long.MAX_VALUE;

  /** The least mass m with r(m) ≥ distance, for a distance of 2 or more. */
  long leastMass(int distance);

  /** r(m) = (m/scale)^exponent. */
  static InteractionRange power(double scale, double exponent) {
    // The margin, some fifty units in the last place, keeps a range that is a whole number whole.
    return distance ->
        (long) Math.ceil(scale * StrictMath.pow(distance, 1 / exponent) * (1 - 1e-14));
  }

  /** r(m) = range, whatever the mass. */
  static InteractionRange constant(int range) {
    return distance -> distance <= range ? 0 : NEVER;
  }

  /** This range until it saturates at a limit. */
  default InteractionRange upTo(int limit) {
    return distance -> distance <= limit ? leastMass(distance) : NEVER;
  }
}
