package endemic.studies.percolation;

import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.theory.merging.ActiveDegree;
import endemic.theory.merging.MergingSis;
import endemic.theory.merging.PowerLawMerging;
import endemic.theory.merging.TreeDistance;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The scaling theory for a power-law degree distribution. */
record PowerLawPredictions(PowerLawMerging theory) implements ScalingTheory {

  @Override
  public double at(Formula formula, double ka) {
    if (ka < theory.minDegree()) {
      return Double.NaN;
    }
    return switch (formula) {
      case ACTIVE -> theory.active(ka);
      case NON_ISOLATED -> theory.nonIsolated(ka);
      case ISOLATED_LONG_RANGE -> theory.isolatedLongRange(ka);
      case ISOLATED_LONG_RANGE_ASYMPTOTIC -> theory.isolatedLongRangeAsymptotic(ka);
      case S1 -> theory.s1(ka);
      case S1_ASYMPTOTIC -> theory.s1Asymptotic(ka);
      case S2 -> theory.s2(ka);
      case S2_ASYMPTOTIC -> theory.s2Asymptotic(ka);
      case OMEGA -> theory.omega(ka);
      case CONTACT_DEGREE -> theory.contactDegree(ka);
      case ACTIVE_NEIGHBOURS -> theory.activeNeighbours(ka);
    };
  }

  @Override
  public Optional<Equation> giantCluster() {
    return Optional.of(
        theory.hasDistantHubs()
            ? new Equation(Formula.S1, "13")
            : new Equation(Formula.ACTIVE, "8"));
  }

  @Override
  public double giantExponent() {
    return theory.giantExponent();
  }

  @Override
  public double infiniteDistance(int degree) {
    return TreeDistance.ofPowerLaw(degree, theory.gamma(), (int) theory.minDegree());
  }

  @Override
  public double asymptoticDistance(int degree) {
    return theory.peerDistance(degree);
  }

  @Override
  public List<Prediction> thresholds(long nodes, double maxDegree, double a) {
    MergingSis sis = new MergingSis(theory, a);
    return List.of(
        new Prediction(
            "active_degree_c",
            theory.threshold(maxDegree),
            theory.hasDistantHubs() ? "Eq. 24" : "the largest degree"),
        new Prediction(
            "active_degree_c_asymptotic",
            theory.asymptoticThreshold(maxDegree),
            "Eq. 23, for sizes beyond n2_star"),
        new Prediction("sis_threshold", sis.threshold(maxDegree), "Eq. 28"),
        new Prediction("sis_threshold_leading", sis.powerLawThreshold(maxDegree), "Eq. 29"),
        new Prediction(
            "sis_threshold_asymptotic",
            sis.asymptoticThreshold(maxDegree),
            "Eq. 30, for sizes beyond n2_star"));
  }

  @Override
  public void addGeneral(ResultsBuilder results, List<Double> lambdas, double a) {
    if (!lambdas.isEmpty()) {
      addEpidemic(results, lambdas, a);
    }
    if (theory.hasDistantHubs()) {
      addCrossovers(results);
      List.of(
              new Prediction("k0_star", theory.crossover0(), "Eq. 7"),
              new Prediction("k1_star", theory.crossover1(), "Eq. 16"),
              new Prediction("k2_star", theory.crossover2(), "where Eq. 17 meets Eq. 21"),
              new Prediction("n2_star", theory.crossoverNodes(), "k2_star^(γ−1)"))
          .forEach(one -> results.add(one.row(0, Threshold.ALL)));
    }
  }

  /** Fig. 4, at this minimum degree. */
  private void addCrossovers(ResultsBuilder results) {
    List<PowerLawMerging> laws =
        IntStream.rangeClosed(32, 70)
            .mapToObj(tenths -> new PowerLawMerging(tenths / 10.0, theory.minDegree()))
            .toList();
    results
        .table("crossovers", laws::stream)
        .column("gamma", PowerLawMerging::gamma)
        .column("k0_star", PowerLawMerging::crossover0)
        .column("k1_star", PowerLawMerging::crossover1)
        .column("k2_star", PowerLawMerging::crossover2)
        .column("n2_star", PowerLawMerging::crossoverNodes);
    results
        .figure(
            "crossovers",
            "The degree and the size beyond which distant hubs make the giant cluster, by "
                + PAPER
                + ".",
            Axis.linear("degree exponent γ"),
            Axis.log("crossover"))
        .add(Series.line("k₂*", laws, PowerLawMerging::gamma, PowerLawMerging::crossover2))
        .add(Series.line("N₂*", laws, PowerLawMerging::gamma, PowerLawMerging::crossoverNodes));
  }

  /** Eqs. 25 to 27 and 31, at the rates where not all nodes are active. */
  private void addEpidemic(ResultsBuilder results, List<Double> lambdas, double a) {
    MergingSis sis = new MergingSis(theory, a);
    results
        .table(
            "epidemic",
            () ->
                lambdas.stream().filter(lambda -> ActiveDegree.at(lambda, a) >= theory.minDegree()))
        .column("lambda", lambda -> lambda)
        .column("active_degree", lambda -> ActiveDegree.at(lambda, a))
        .column("active", sis::active)
        .column("s1", sis::s1)
        .column("s2", sis::s2)
        .column("rho", sis::prevalence);
  }
}
