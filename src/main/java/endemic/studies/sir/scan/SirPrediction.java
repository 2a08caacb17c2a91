package endemic.studies.sir.scan;

import endemic.graph.Degrees;
import endemic.model.Model;
import endemic.model.WaitingLaw;
import endemic.study.NetworkProfile;
import endemic.theory.sir.EdgeBasedSir;
import endemic.theory.sir.Supernodes;
import endemic.theory.sir.Transmissibility;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * What theory expects of an infinite random network with the degrees of a given one. The formulas
 * are for plain SIR, with the recovery rate 1, on the nodes that are not immune; here they are in
 * the user's units, and as fractions of all nodes. What does not hold for the model is NaN.
 *
 * @param degrees of the nodes that are not immune
 * @param share of those nodes among all
 * @param seeds their fraction among those nodes; NaN if they are not random
 */
public record SirPrediction(
    Model model, RateSurvey rates, Degrees degrees, double share, double seeds) {
  /** With fewer seeds all their outbreaks may die out, which the theory's curves leave out. */
  private static final int MANY_SEEDS = 20;

  public static SirPrediction of(
      NetworkProfile network, Model model, RateSurvey rates, Seeding seeding) {
    Degrees all = network.degrees();
    int remaining = all.nodes() - network.immune();
    int[] histogram = new int[all.max() + 1];
    IntStream.range(0, all.runs()).forEach(run -> histogram[all.degree(run)] = all.count(run));
    histogram[0] -= network.immune();
    double seeds = seeding instanceof Seeding.Named ? Double.NaN : seeding.count(all.nodes());
    return new SirPrediction(
        model,
        rates,
        Degrees.ofHistogram(histogram),
        (double) remaining / all.nodes(),
        Math.min(1, seeds / remaining));
  }

  /** With another fraction of all nodes as seeds. */
  public SirPrediction withSeeds(double fraction) {
    return new SirPrediction(model, rates, degrees, share, fraction / share);
  }

  /** Whether the mean final state is that of plain SIR at an equal transmissibility. */
  public boolean hasFinalState() {
    return rates.isUniform();
  }

  /** Whether the law of each outbreak is so too. */
  public boolean hasOutbreaks() {
    return hasFinalState() && model.period() instanceof WaitingLaw.Exponential;
  }

  /** Whether the seeds are random and many. */
  public boolean hasCurves() {
    return hasFinalState() && Math.round(seeds * degrees.nodes()) >= MANY_SEEDS;
  }

  /**
   * Whether the curves are also those of the paper's master equations, which need a regular
   * network.
   */
  public boolean hasMasterEquations() {
    return hasCurves() && hasOutbreaks() && degrees.runs() == 1;
  }

  /** Whether the network is one for which the paper predicts λc1. */
  public boolean hasSupernodes() {
    return degrees.runs() == 1 && degrees.max() > 2;
  }

  /** s when the epidemic is over. */
  public double susceptible(double lambda) {
    return hasCurves() ? share * edgeBased().susceptible(plainRate(lambda)) : Double.NaN;
  }

  /** s_max. */
  public double largestSusceptible(double lambda) {
    return hasCurves() ? share * edgeBased().largestSusceptible(plainRate(lambda)) : Double.NaN;
  }

  /** r_max. */
  public double largestRemoved(double lambda) {
    return hasCurves()
        ? share * ofSupernodes(one -> one.largestRemoved(plainRate(lambda)))
        : Double.NaN;
  }

  /** λc of one seed; infinite if no λ gives a global outbreak. */
  public double singleSeed() {
    return ownRate(EdgeBasedSir.singleSeedThreshold(degrees));
  }

  /** λc1. */
  public double firstTransition() {
    return ownRate(ofSupernodes(Supernodes::firstTransition));
  }

  /** λc − λc1 to leading order in the seed fraction. */
  public double leadingGap() {
    return ownRate(ofSupernodes(Supernodes::leadingGap));
  }

  /** λc2. */
  public double secondTransition() {
    return ownRate(edgeBased().secondTransition());
  }

  /**
   * The master equations' fractions of S, I and R at some rising times; none where they do not
   * hold.
   */
  public List<Map<String, Double>> course(double lambda, double[] times) {
    if (!hasMasterEquations() || model.latencyRate().isPresent()) {
      return List.of();
    }
    return edgeBased().course(plainRate(lambda), MathArrays.scale(rates.recovery(), times)).stream()
        .map(at -> Map.of("S", share * at.s(), "I", share * at.i(), "R", share * at.r()))
        .toList();
  }

  private EdgeBasedSir edgeBased() {
    return new EdgeBasedSir(degrees, seeds);
  }

  private double ofSupernodes(ToDoubleFunction<Supernodes> value) {
    return hasSupernodes() && hasOutbreaks()
        ? value.applyAsDouble(new Supernodes(degrees.max(), seeds))
        : Double.NaN;
  }

  /** The λ at which plain SIR has the same transmissibility. */
  private double plainRate(double lambda) {
    return new Transmissibility(model.period()).exponentialRate(lambda * rates.weakest());
  }

  private double ownRate(double plainRate) {
    return hasFinalState()
        ? new Transmissibility(model.period()).ownRate(plainRate) / rates.weakest()
        : Double.NaN;
  }
}
