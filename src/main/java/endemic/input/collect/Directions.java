package endemic.input.collect;

import endemic.input.problem.Doubt;
import endemic.input.problem.Doubt.Level;
import endemic.input.problem.Remedy;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Optional;

/**
 * Tells whether {@code network.directed} suits a file. It keeps no arc: each adds a hash of its
 * pair of nodes to a sum and its reverse takes that away, so mutual arcs leave 0.
 */
public final class Directions {
  public static final Doubt IGNORED =
      Doubt.of(
              Level.DETAIL,
              "directions ignored",
              "has edges that run one way only; their directions are ignored, so all results are those of the undirected network")
          .mendedBy(List.of(Remedy.directed()), "");

  private long arcBalance;
  private long entryBalance;
  private boolean aboveDiagonal;
  private boolean belowDiagonal;
  private boolean allBothWays = true;

  void seeEdge(int from, int to, Direction direction) {
    allBothWays &= direction == Direction.BOTH_WAYS;
    if (direction == Direction.ONE_WAY) {
      arcBalance += signedHash(from, to);
    }
  }

  /** A matrix that fills one triangle alone is taken for undirected. */
  void seeEntry(int row, int column) {
    entryBalance += signedHash(row, column);
    aboveDiagonal |= row < column;
    belowDiagonal |= row > column;
  }

  /** Whether the file declares every edge undirected. */
  boolean allBothWays() {
    return allBothWays;
  }

  /** The doubt about a network that is read without directions. */
  Optional<Doubt> ifDropped() {
    boolean lost = arcBalance != 0 || (entryBalance != 0 && aboveDiagonal && belowDiagonal);
    return lost ? Optional.of(IGNORED) : Optional.empty();
  }

  /** The doubt about a network that is read with them. */
  Optional<Doubt> ifKept() {
    if (allBothWays) {
      return warning("no directions", "declares its edges undirected, so each runs both ways");
    }
    return aboveDiagonal == belowDiagonal
        ? Optional.empty()
        : warning(
            "half a matrix taken for directed",
            "fills one triangle of its matrix, as undirected networks often do, and each entry runs one way only");
  }

  private static Optional<Doubt> warning(String brief, String problem) {
    return Optional.of(
        Doubt.of(Level.DETAIL, brief, problem)
            .mendedBy(List.of(), "remove network.directed if the network is undirected"));
  }

  private static long signedHash(int u, int v) {
    long pair = ((long) Math.min(u, v) << Integer.SIZE) | Math.max(u, v);
    return Integer.compare(u, v) * HashCommon.murmurHash3(pair);
  }
}
