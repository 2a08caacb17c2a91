package endemic.engine.sis;

import endemic.graph.Graph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Exact results for the SIS process that can die out. Shares no code with the simulation. */
public final class AbsorbingChain {
  private static final double STEP = 0.01;

  private final Graph graph;
  private final double lambda;

  /** The master equation of a graph of up to about ten nodes, over the bit masks of its states. */
  public AbsorbingChain(Graph graph, double lambda) {
    this.graph = graph;
    this.lambda = lambda;
  }

  /** The law at a time after full infection, by Taylor steps of the fourth order. */
  public double[] lawAt(double time) {
    double[] law = new double[1 << graph.nodes()];
    law[law.length - 1] = 1;
    int steps = (int) Math.ceil(time / STEP);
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

  private double[] change(double[] law, double span) {
    double[] change = new double[law.length];
    for (int from = 1; from < law.length; from++) {
      for (int v = 0; v < graph.nodes(); v++) {
        int infectious = 0;
        for (int i = 0; i < graph.degree(v); i++) {
          infectious += (from >> graph.neighbour(v, i)) & 1;
        }
        double flow = law[from] * span * (((from >> v) & 1) == 1 ? 1 : lambda * infectious);
        change[from] -= flow;
        change[from ^ (1 << v)] += flow;
      }
    }
    return change;
  }

  /** Σ P(state)·f(state) over the states with an infected node. */
  public static double sum(double[] law, IntToDoubleFunction f) {
    return IntStream.range(1, law.length)
        .mapToDouble(state -> law[state] * f.applyAsDouble(state))
        .sum();
  }

  /** The moments of the law conditioned on survival, to which the process has come by t = 30. */
  public MasterEquation.Moments conditioned() {
    double[] law = lawAt(30);
    return MasterEquation.Moments.of(
        Arrays.copyOfRange(law, 1, law.length), state -> Integer.bitCount(state + 1));
  }

  /**
   * The mean time to extinction on a star from its hub alone. State 2m + h has m leaves and h hubs.
   */
  public static double starSurvival(int leaves, double lambda) {
    int states = 2 * leaves + 2;
    RealMatrix loss = new Array2DRowRealMatrix(states, states);
    loss.setEntry(0, 0, 1);
    for (int state = 1; state < states; state++) {
      int m = state / 2;
      int[] to = {state - 2, state ^ 1, state + 2};
      double[] rate =
          state % 2 == 1
              ? new double[] {m, 1, lambda * (leaves - m)}
              : new double[] {m, lambda * m, 0};
      for (int move = 0; move < to.length; move++) {
        if (rate[move] > 0) {
          loss.addToEntry(state, state, rate[move]);
          loss.addToEntry(state, to[move], -rate[move]);
        }
      }
    }
    ArrayRealVector ones = new ArrayRealVector(states, 1.0);
    ones.setEntry(0, 0);
    return new LUDecomposition(loss).getSolver().solve(ones).getEntry(1);
  }

  /** The mean duration of the runs that die out, and the share of the others. */
  public record Lifespan(double lifespan, double endemicProbability) {}

  /**
   * The lifespan method on a complete graph, from the backward equations in the numbers of nodes
   * that are infected and that ever were.
   */
  public static Lifespan completeLifespan(int nodes, int endemicFrom, double lambda) {
    double[] dies = new double[endemicFrom + 1];
    double[] time = new double[endemicFrom + 1];
    for (int covered = endemicFrom - 1; covered >= 1; covered--) {
      dies = solveLayer(nodes, covered, lambda, dies, new double[endemicFrom + 1], 1);
      time = solveLayer(nodes, covered, lambda, time, dies, 0);
    }
    return new Lifespan(time[1] / dies[1], 1 - dies[1]);
  }

  /** Thomas's elimination for x(n) = offset(n) + factor(n)·x(n − 1). */
  private static double[] solveLayer(
      int nodes, int covered, double lambda, double[] nextLayer, double[] source, double atZero) {
    double[] offset = new double[covered + 2];
    double[] factor = new double[covered + 2];
    for (int n = covered; n >= 1; n--) {
      double again = lambda * n * (covered - n);
      double fresh = lambda * n * (nodes - covered);
      double pivot = n + again + fresh - again * factor[n + 1];
      offset[n] = (source[n] + fresh * nextLayer[n + 1] + again * offset[n + 1]) / pivot;
      factor[n] = n / pivot;
    }
    double[] x = new double[nextLayer.length];
    x[0] = atZero;
    for (int n = 1; n <= covered; n++) {
      x[n] = offset[n] + factor[n] * x[n - 1];
    }
    return x;
  }

  /** The λ at which {@link #completeLifespan} is longest, with half of the nodes to cover. */
  public static double completeLifespanPeak(int nodes) {
    return MasterEquation.peak(
        lambda ->
            new MasterEquation.Moments(0, completeLifespan(nodes, nodes / 2, lambda).lifespan()),
        0.5 / nodes,
        2.0 / nodes);
  }

  /** The moments conditioned on survival on a complete graph, by iteration. */
  public static MasterEquation.Moments completeConditioned(int nodes, double lambda) {
    double[] law = new double[nodes + 2];
    Arrays.fill(law, 1, nodes + 1, 1.0 / nodes);
    for (int round = 0; round < 500; round++) {
      // The time spent at each n before extinction, when starting from the law.
      double[] time = new double[nodes + 2];
      double startsAbove = 1;
      for (int n = 1; n <= nodes; n++) {
        time[n] = (startsAbove + lambda * (n - 1) * (nodes - n + 1) * time[n - 1]) / n;
        startsAbove = Math.max(0, startsAbove - law[n]);
      }
      double total = Arrays.stream(time).sum();
      law = Arrays.stream(time).map(t -> t / total).toArray();
    }
    return MasterEquation.Moments.of(law, n -> n);
  }
}
