package endemic.input.collect;

/** What a file says of the way in which an edge runs. */
public enum Direction {
  /** From its first node to its second. */
  ONE_WAY,
  BOTH_WAYS,
  /** Nothing, as in a plain list: {@code network.directed} decides. */
  UNSTATED;

  public static Direction of(boolean oneWay) {
    return oneWay ? ONE_WAY : BOTH_WAYS;
  }
}
