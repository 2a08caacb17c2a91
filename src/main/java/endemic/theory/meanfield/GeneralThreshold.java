package endemic.theory.meanfield;

import endemic.graph.Contacts;
import endemic.graph.Graph;
import endemic.graph.PerronRoot;
import endemic.model.Model;
import endemic.model.Progression;
import endemic.model.Rates;
import endemic.model.Transition;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The QMF threshold of any compartment model: the λ at which its next-generation matrix has the
 * leading eigenvalue 1. That matrix counts the attempts that each kind of infection makes on each
 * neighbour, while all others are in the first state. Contacts in time count with their mean
 * weights.
 */
public final class GeneralThreshold {
  private final Model model;
  private final Graph graph;
  private final IntPredicate within;
  private final Progression progression;
  private final List<Transition.Induced> infections;

  /** The rate of each infection. */
  private interface Rate {
    double of(Transition.Induced infection);
  }

  /** The kinds of infection differ in the states that they lead to. */
  private final List<List<Transition.Branch>> kinds;

  private GeneralThreshold(Model model, Graph graph, IntPredicate within) {
    this.model = model;
    this.graph = graph;
    this.within = within;
    progression = model.scenario().orElseThrow().progression();
    infections = model.scenario().orElseThrow().disease().firstInfections();
    kinds = infections.stream().map(Transition::to).distinct().toList();
  }

  /** Among some nodes. NaN if there is none, as where fixed rates alone keep the disease alive. */
  public static double qmf(Model model, Graph graph, IntPredicate within) {
    return new GeneralThreshold(model, graph, within).solve();
  }

  private double solve() {
    ToDoubleFunction<Rate> radius =
        infections.stream().anyMatch(one -> !one.layers().isEmpty())
            ? this::ofLayers
            : ofAllEdges();
    double highest = 1 / radius.applyAsDouble(Transition.Induced::factor);
    if (!Double.isFinite(highest) || infections.stream().allMatch(one -> one.rate() == 0)) {
      return highest;
    }
    UnivariateFunction excess = lambda -> radius.applyAsDouble(one -> one.rateAt(lambda)) - 1;
    return excess.value(0) < 0
        ? new BrentSolver(1e-7 * highest).solve(100, excess, 0, 1.001 * highest)
        : Double.NaN;
  }

  private double leading(Graph weighted) {
    return NextGeneration.leading(new Rates(Model.PLAIN.with(model.contact()), weighted), within)
        .number(PerronRoot::value);
  }

  /** The attempts along an edge that an infection of one kind makes by some transitions. */
  private double attempts(
      List<Transition.Branch> kind, Predicate<Transition.Induced> counted, Rate rate) {
    return infections.stream()
        .filter(counted)
        .mapToDouble(one -> rate.of(one) * progression.attempts(one, kind))
        .sum();
  }

  /**
   * Without layers the matrix is the product of a small one and the network's, and so is its
   * eigenvalue.
   */
  private ToDoubleFunction<Rate> ofAllEdges() {
    double ofNetwork = leading(graph);
    return rate -> {
      double[][] small = new double[kinds.size()][kinds.size()];
      for (int row = 0; row < small.length; row++) {
        List<Transition.Branch> from = kinds.get(row);
        Arrays.setAll(
            small[row], to -> attempts(from, one -> one.to().equals(kinds.get(to)), rate));
      }
      var spectrum = new EigenDecomposition(MatrixUtils.createRealMatrix(small));
      return ofNetwork * StatUtils.max(spectrum.getRealEigenvalues());
    };
  }

  /**
   * Each kind sees the layers with weights of its own. Kinds that bring about each other are beyond
   * this.
   */
  private double ofLayers(Rate rate) {
    Contacts contacts = graph.contacts().orElseThrow();
    double largest = 0;
    for (List<Transition.Branch> kind : kinds) {
      if (model.contact() == Model.Contact.PER_NODE
          || attempts(kind, one -> !one.to().equals(kind), rate) > 0) {
        return Double.NaN;
      }
      double[] factors =
          contacts.kind().layers().stream()
              .mapToDouble(layer -> attempts(kind, one -> actsIn(one, layer), rate))
              .toArray();
      Graph seen = graph.withWeights(contacts.summed(graph, factors), graph.isDirected());
      largest = Math.max(largest, leading(seen));
    }
    return largest;
  }

  private static boolean actsIn(Transition.Induced infection, String layer) {
    return infection.layers().isEmpty() || infection.layers().contains(layer);
  }
}
