package endemic.engine.sis;

import endemic.graph.Graph;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Exact stationary SIS averages, from the master equation. Shares no code with the simulation. */
public final class MasterEquation {
  private MasterEquation() {}

  /** ⟨n⟩ and χ = var(n)/⟨n⟩. */
  public record Moments(double infected, double chi) {
    static Moments of(double[] weight, IntUnaryOperator infected) {
      double[] sums = new double[3];
      for (int state = 0; state < weight.length; state++) {
        double n = infected.applyAsInt(state);
        sums[0] += weight[state];
        sums[1] += weight[state] * n;
        sums[2] += weight[state] * n * n;
      }
      return new Moments(sums[1] / sums[0], sums[2] / sums[1] - sums[1] / sums[0]);
    }
  }

  /** Any connected graph of up to about ten nodes; node 0 is the hub. */
  public static Moments of(Graph graph, double lambda, Boundary boundary) {
    return Moments.of(law(graph, lambda, boundary), state -> Integer.bitCount(state + 1));
  }

  /** The probability of each set of infected nodes, at the index of its bit mask less one. */
  public static double[] law(Graph graph, double lambda, Boundary boundary) {
    int states = (1 << graph.nodes()) - 1;
    RealMatrix generator = new Array2DRowRealMatrix(states, states);
    for (int from = 1; from <= states; from++) {
      for (int v = 0; v < graph.nodes(); v++) {
        int to = from ^ (1 << v);
        double rate = to < from ? 1 : lambda * infectedNeighbours(graph, v, from);
        if (to == 0) {
          to = boundary == Boundary.REFLECTING ? from : 1;
        }
        if (!(boundary == Boundary.PINNED_HUB && v == 0 && to < from)) {
          generator.addToEntry(to - 1, from - 1, rate);
          generator.addToEntry(from - 1, from - 1, -rate);
        }
      }
    }
    generator.setRowVector(0, new ArrayRealVector(states, 1.0));
    ArrayRealVector total = new ArrayRealVector(states);
    total.setEntry(0, 1);
    return new LUDecomposition(generator).getSolver().solve(total).toArray();
  }

  private static long infectedNeighbours(Graph graph, int node, int state) {
    return IntStream.range(0, graph.degree(node))
        .filter(i -> ((state >> graph.neighbour(node, i)) & 1) == 1)
        .count();
  }

  /** The complete graph with a reflecting boundary, by detailed balance. */
  public static Moments complete(int nodes, double lambda) {
    double[] logWeight = new double[nodes];
    for (int n = 1; n < nodes; n++) {
      logWeight[n] = logWeight[n - 1] + Math.log(lambda * n * (nodes - n) / (n + 1));
    }
    double top = Arrays.stream(logWeight).max().orElseThrow();
    return Moments.of(
        Arrays.stream(logWeight).map(w -> Math.exp(w - top)).toArray(), state -> state + 1);
  }

  /** The star with a reflecting boundary. State 2m + h − 1 has m leaves and h hubs infected. */
  public static Moments star(int leaves, double lambda) {
    int states = 2 * leaves + 1;
    double[][] rate = new double[states][states];
    for (int state = 0; state < states; state++) {
      int m = (state + 1) / 2;
      int hub = (state + 1) % 2;
      if (hub == 0) {
        rate[state][state + 1] = lambda * m;
      } else if (m < leaves) {
        rate[state][state + 2] = lambda * (leaves - m);
      }
      if (m + hub > 1) {
        rate[state][state - 2] = m;
        rate[state][state - 1] = hub;
      }
    }
    return Moments.of(stationaryOfBanded(rate), state -> (state + 1) / 2 + (state + 1) % 2);
  }

  /** The elimination of Grassmann, Taksar and Heyman, for jumps of at most two states. */
  private static double[] stationaryOfBanded(double[][] rate) {
    double[] down = new double[rate.length];
    for (int last = rate.length - 1; last > 0; last--) {
      int from = Math.max(0, last - 2);
      down[last] = Arrays.stream(rate[last], from, last).sum();
      for (int i = from; i < last; i++) {
        for (int j = from; j < last; j++) {
          rate[i][j] += rate[i][last] * rate[last][j] / down[last];
        }
      }
    }
    double[] weight = new double[rate.length];
    weight[0] = 1;
    for (int state = 1; state < rate.length; state++) {
      for (int i = Math.max(0, state - 2); i < state; i++) {
        weight[state] += weight[i] * rate[i][state] / down[state];
      }
    }
    return weight;
  }

  /** The λ at which an exact χ is largest, between two bounds. */
  public static double peak(DoubleFunction<Moments> exact, double low, double high) {
    return new BrentOptimizer(1e-8, 1e-12)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(lambda -> -exact.apply(lambda).chi()),
            GoalType.MINIMIZE,
            new SearchInterval(low, high))
        .getPoint();
  }

  /**
   * The complete graph conditioned on survival. What dies out returns in proportion to the law,
   * which is iterated until it rests.
   */
  public static Moments conditionedComplete(int nodes, double lambda) {
    double[] law = new double[nodes];
    Arrays.fill(law, 1.0 / nodes);
    for (int round = 0; round < 300; round++) {
      double[] next = new double[nodes];
      double[] above = new double[nodes + 1];
      for (int n = nodes - 1; n >= 0; n--) {
        above[n] = above[n + 1] + law[n];
      }
      next[0] = 1;
      for (int n = 1; n < nodes; n++) {
        next[n] = (lambda * n * (nodes - n) * next[n - 1] + above[n]) / (n + 1);
      }
      double sum = Arrays.stream(next).sum();
      law = Arrays.stream(next).map(weight -> weight / sum).toArray();
    }
    return Moments.of(law, state -> state + 1);
  }
}
