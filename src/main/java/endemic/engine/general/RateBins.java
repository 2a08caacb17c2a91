package endemic.engine.general;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Nodes in bins by their state and a bound on their total rate, two bins to a doubling. Picking a
 * node in proportion to its bound costs the same for any number of nodes (Slepoy, Thompson and
 * Plimpton 2008). Takes 4 bytes per node of the graph, and 4 for each member.
 */
final class RateBins {
  /** A rate's class is the exponent of its bound and the first bit of the mantissa. */
  private static final int SHIFT = 51;

  /** The nodes of one state whose rates have one bound. Nodes without a rate have the bound 0. */
  static final class Bin {
    final int state;
    private final double bound;
    private final double inverse;
    private int[] nodes = new int[16];
    private int size;

    private Bin(int state, int rateClass) {
      this.state = state;
      bound = Double.longBitsToDouble((long) rateClass << SHIFT);
      inverse = 1 / bound;
    }
  }

  private final @Nullable Bin[][] byStateAndClass;

  /** Those that have been used, by rising bound. */
  private Bin[] bins = {};

  private final int[] places;
  private double total;

  // Of the node that was picked last: where it lies, and a uniform point below its bound.
  Bin pickedBin = new Bin(0, 0);
  private int pickedPlace;
  double pickedPoint;

  RateBins(int nodes, int states) {
    places = new int[nodes];
    byStateAndClass = new Bin[states][1 << (Long.SIZE - 1 - SHIFT)];
  }

  /** The bin of a node in a state that acts at some rate. */
  Bin of(int state, double rate) {
    int rateClass =
        rate < Double.MIN_NORMAL ? 0 : (int) ((Double.doubleToRawLongBits(rate) - 1) >>> SHIFT) + 1;
    Bin bin = byStateAndClass[state][rateClass];
    return bin == null ? open(state, rateClass) : bin;
  }

  private Bin open(int state, int rateClass) {
    Bin bin = new Bin(state, rateClass);
    byStateAndClass[state][rateClass] = bin;
    bins =
        Stream.concat(Stream.of(bins), Stream.of(bin))
            .sorted(
                Comparator.comparingDouble((Bin one) -> one.bound)
                    .thenComparingInt(one -> one.state))
            .toArray(Bin[]::new);
    return bin;
  }

  /** The sum of all members' bounds. */
  double total() {
    return total;
  }

  void add(int node, Bin bin) {
    if (bin.size == bin.nodes.length) {
      bin.nodes = Arrays.copyOf(bin.nodes, bin.size + bin.size / 2);
    }
    places[node] = bin.size;
    bin.nodes[bin.size++] = node;
    total += bin.bound;
  }

  void remove(int node, Bin bin) {
    removeAt(bin, places[node]);
  }

  /** The same for the node that has just been picked, whose place need not be looked up. */
  void removePicked() {
    removeAt(pickedBin, pickedPlace);
  }

  private void removeAt(Bin bin, int place) {
    int last = bin.nodes[--bin.size];
    bin.nodes[place] = last;
    places[last] = place;
    total -= bin.bound;
    if (bin.size == 0) {
      recount(); // so that the rounding of large rates does not outlast them
    }
  }

  private void recount() {
    total = 0;
    for (Bin bin : bins) {
      total += bin.size * bin.bound;
    }
  }

  /**
   * The node that a uniform share of the total stands for; −1 if rounding has taken it past the
   * last.
   */
  int pick(double share) {
    double left = share * total;
    for (Bin bin : bins) {
      double sum = bin.size * bin.bound;
      if (left < sum) {
        pickedBin = bin;
        pickedPlace = Math.min(bin.size - 1, (int) (left * bin.inverse));
        pickedPoint = Math.abs(left - pickedPlace * bin.bound);
        return bin.nodes[pickedPlace];
      }
      left -= sum;
    }
    return -1;
  }

  /** The members in some states, in an order that adding them again keeps. */
  IntStream members(IntPredicate states) {
    return Stream.of(bins)
        .filter(bin -> states.test(bin.state))
        .flatMapToInt(bin -> Arrays.stream(bin.nodes, 0, bin.size));
  }

  void clear() {
    Stream.of(bins).forEach(bin -> bin.size = 0);
    total = 0;
  }

  /** Once the members are back, the total gets the rounding that it had. */
  void restoreTotal(double saved) {
    total = saved;
  }
}
