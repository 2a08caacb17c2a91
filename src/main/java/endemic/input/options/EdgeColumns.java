package endemic.input.options;

import java.util.List;

/**
 * The columns of a table that name the ends of an edge, counted from 0.
 *
 * @param all those of the source and then as many of the target, such as household and member
 */
public record EdgeColumns(List<Integer> all) {
  public static final EdgeColumns FIRST_TWO = new EdgeColumns(0, 1);

  public EdgeColumns(int source, int target) {
    this(List.of(source, target));
  }

  /** The first column of the source. */
  public int source() {
    return all.get(0);
  }

  /** The first column of the target. */
  public int target() {
    return all.get(perNode());
  }

  public int perNode() {
    return all.size() / 2;
  }

  /** The columns of the source for side 0, and of the target for side 1. */
  public List<Integer> of(int side) {
    return all.subList(side * perNode(), (side + 1) * perNode());
  }
}
