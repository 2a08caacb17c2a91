package endemic.model;

import java.util.OptionalDouble;

/**
 * A disease, apart from its infection rate λ. Rates are in the user's units.
 *
 * @param latencyRate from exposed to infectious, if there is a latent stage
 * @param waningRate from immune to susceptible, if an endemic disease leaves immunity for a while
 */
public record Model(
    double recoveryRate,
    Contact contact,
    OptionalDouble latencyRate,
    OptionalDouble waningRate,
    InfectiousPeriod period) {

  /** SIS or SIR with the recovery rate 1. */
  public static final Model PLAIN =
      new Model(
          1,
          Contact.PER_EDGE,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          new InfectiousPeriod.Exponential());

  public Model with(Contact other) {
    return new Model(recoveryRate, other, latencyRate, waningRate, period);
  }

  /** The mean time for which a node is exposed; 0 without a latent stage. */
  public double latentTime() {
    return latencyRate.isPresent() ? 1 / latencyRate.getAsDouble() : 0;
  }

  /** The mean time for which a node is exposed or infectious. */
  public double infectionTime() {
    return latentTime() + 1 / recoveryRate;
  }

  /** The mean time for which an immunity that wanes lasts; 0 without one. */
  public double immuneTime() {
    return waningRate.isPresent() ? 1 / waningRate.getAsDouble() : 0;
  }

  /** The largest share of the time for which a node can be infected again and again. */
  public double infectedShare() {
    return infectionTime() / (infectionTime() + immuneTime());
  }

  /**
   * The least burn-in of a chain: the immune, of whom it starts with none, take this long to
   * settle.
   */
  public double settlingTime() {
    return 4 * immuneTime();
  }

  /**
   * Whether a higher λ can only add to the infected nodes, so that one trajectory serves many
   * rates.
   */
  public boolean isMonotone() {
    return latencyRate.isEmpty()
        && waningRate.isEmpty()
        && period instanceof InfectiousPeriod.Exponential;
  }

  /** What λ is the rate of. */
  public enum Contact {
    /** Each edge of weight 1. */
    PER_EDGE,
    /** Each node, which shares it among its edges by their weights: the contact process. */
    PER_NODE
  }
}
