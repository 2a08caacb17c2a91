package endemic.engine.sir;

import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * SEIR in the plainest ways, on a state that has one digit in base 4 for each node: 0 to 3 for S,
 * E, I and R. Both start with node 0 infectious.
 */
final class PlainSeir {
  private static final int S = 0;
  private static final int E = 1;
  private static final int I = 2;
  private static final int R = 3;

  private final SirCase given;
  private final double[][] infection;
  private final int nodes;

  PlainSeir(SirCase given) {
    this.given = given;
    infection = given.infection();
    nodes = given.nodes();
  }

  int states() {
    return 1 << (2 * nodes);
  }

  /** The state with these digits. */
  int state(IntUnaryOperator digitOfNode) {
    int state = 0;
    for (int node = 0; node < nodes; node++) {
      state += digitOfNode.applyAsInt(node) << (2 * node);
    }
    return state;
  }

  private static int digit(int state, int node) {
    return (state >> (2 * node)) & 3;
  }

  /** Of infection or of the end of the latent stage. */
  private double rate(int state, int node) {
    double rate = digit(state, node) == E ? given.model().latencyRate().orElseThrow() : 0;
    for (int u = 0; u < nodes && digit(state, node) == S; u++) {
      rate += digit(state, u) == I ? infection[u][node] : 0;
    }
    return rate;
  }

  private int after(int state, int node) {
    boolean skips = digit(state, node) == S && given.model().latencyRate().isEmpty();
    return state + ((skips ? 2 : 1) << (2 * node));
  }

  /** The master equation, for an exponential period, in Runge–Kutta steps of the fourth order. */
  double[] lawAt(double time) {
    int steps = 60;
    double[] law = new double[states()];
    law[I] = 1;
    for (int step = 0; step < steps; step++) {
      double[] term = law.clone();
      for (int order = 1; order <= 4; order++) {
        term = change(term, time / steps / order);
        for (int state = 0; state < law.length; state++) {
          law[state] += term[state];
        }
      }
    }
    return law;
  }

  private double[] change(double[] law, double time) {
    double[] change = new double[law.length];
    for (int state = 0; state < law.length; state++) {
      for (int node = 0; node < nodes && law[state] != 0; node++) {
        if (digit(state, node) != R) {
          double rate = digit(state, node) == I ? given.recovery(node) : rate(state, node);
          change[state] -= time * rate * law[state];
          change[after(state, node)] += time * rate * law[state];
        }
      }
    }
    return change;
  }

  /**
   * One run, with any period. All waiting times but the periods are drawn anew after each event.
   */
  int runTo(double end, RandomStream random) {
    double[] removal = new double[nodes];
    Arrays.fill(removal, Double.POSITIVE_INFINITY);
    int state = I;
    int changed = 0;
    double time = 0;
    while (true) {
      if (digit(state, changed) == I) {
        removal[changed] = time + given.model().period().sample(random) / given.recovery(changed);
      }
      double next = Double.POSITIVE_INFINITY;
      for (int node = 0; node < nodes; node++) {
        double at =
            digit(state, node) == I
                ? removal[node]
                : time + random.nextExponential() / rate(state, node);
        if (at < next) {
          next = at;
          changed = node;
        }
      }
      if (next >= end) {
        return state;
      }
      time = next;
      state = after(state, changed);
    }
  }
}
