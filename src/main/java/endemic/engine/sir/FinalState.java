package endemic.engine.sir;

/**
 * What is left when an epidemic is over.
 *
 * @param removed the number of nodes that were ever infected
 * @param ofRemoved the components of those nodes, the R components
 * @param ofSusceptible the components of the other nodes that are not immune, the S components
 */
public record FinalState(int removed, Sizes ofRemoved, Sizes ofSusceptible) {

  /**
   * The sizes of a set of components.
   *
   * @param otherSquares the sum of the squared sizes of all but one largest: N times the
   *     susceptibility of Hasegawa and Nemoto 2016, note 34
   */
  public record Sizes(int largest, long otherSquares) {}
}
