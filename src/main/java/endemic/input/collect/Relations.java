package endemic.input.collect;

import endemic.input.problem.Problem;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The relations of a file that may hold several, such as "met" and "hours". Their edges are merged,
 * but weights of different relations may be in different units, and are never added up.
 */
public final class Relations {
  /** The names of the values that give an edge's relation; GEXF says kind. */
  static final List<String> VALUES = List.of("relation", "relationship", "kind");

  private final Set<String> names = new HashSet<>();
  private final Long2ObjectMap<String> ofPair = new Long2ObjectOpenHashMap<>();
  private String current = "";
  private boolean sharePairs;

  /** Says that the edges from here on are of this relation. */
  public void start(String name) {
    current = name;
  }

  /** Takes the relation of the next edge from its values, if they give one. */
  void startFrom(EdgeValues values) {
    current = "";
    for (String name : VALUES) {
      current = Objects.requireNonNullElse(values.get(name), current);
    }
  }

  void see(int u, int v) {
    if (!current.isEmpty()) {
      names.add(current);
      String earlier = ofPair.put(Directions.hash(u, v), current);
      sharePairs |= earlier != null && !earlier.equals(current);
    }
  }

  void check(boolean weighted, Remarks remarks) {
    String held = "holds " + Formats.count(names.size(), "relation");

    if (weighted && sharePairs) {
      throw Problem.ofFile("%s, whose weights cannot be added up", held)
          .offerNoWeights()
          .or("save one in its own file, or drop their names if they have one unit");
    }
    if (names.size() > 1) {
      remarks.warn(
          "relations merged",
          "%s, which are merged into one network; to read one, save it in its own file",
          held);
    }
  }
}
