package endemic.study.percolation;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.theory.merging.ActiveDegree;
import endemic.theory.merging.MergingSis;
import endemic.theory.merging.PowerLawMerging;
import endemic.theory.merging.TreeDistance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
  public Optional<Series> giantCluster(double[] activeDegrees) {
    return Optional.of(
        theory.hasDistantHubs()
            ? line("Eq. 17", Formula.S1_ASYMPTOTIC, activeDegrees)
            : line("Eq. 8", Formula.ACTIVE, activeDegrees));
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
  public Results general(List<Double> lambdas, double a) {
    List<Table> tables = new ArrayList<>();
    if (!lambdas.isEmpty()) {
      tables.add(epidemic(lambdas, a));
    }
    if (!theory.hasDistantHubs()) {
      return new Results(tables, List.of(), List.of(), List.of());
    }
    Table crossovers = crossovers();
    tables.add(crossovers);
    List<Threshold> rows =
        List.of(
            Threshold.predicted(0, Threshold.ALL, "k0_star", theory.crossover0(), "Eq. 7"),
            Threshold.predicted(0, Threshold.ALL, "k1_star", theory.crossover1(), "Eq. 16"),
            Threshold.predicted(
                0, Threshold.ALL, "k2_star", theory.crossover2(), "where Eq. 17 meets Eq. 21"),
            Threshold.predicted(
                0, Threshold.ALL, "n2_star", theory.crossoverNodes(), "k2_star^(γ−1)"));
    double[] gamma = crossovers.numbers("gamma");
    Figure figure =
        new Figure(
            "crossovers",
            "Theory: the degree and the size beyond which distant hubs make the giant cluster.",
            Axis.linear("degree exponent γ"),
            Axis.log("crossover"),
            List.of(
                Series.line("k₂*", gamma, crossovers.numbers("k2_star")),
                Series.line("N₂*", gamma, crossovers.numbers("n2_star"))));
    return new Results(tables, rows, List.of(), List.of(figure));
  }

  /** Fig. 4, at this minimum degree. */
  private Table crossovers() {
    Table.Builder table =
        Table.builder("crossovers", "gamma", "k0_star", "k1_star", "k2_star", "n2_star");
    for (int tenths = 32; tenths <= 70; tenths++) {
      PowerLawMerging other = new PowerLawMerging(tenths / 10.0, theory.minDegree());
      table.row(
          other.gamma(),
          other.crossover0(),
          other.crossover1(),
          other.crossover2(),
          other.crossoverNodes());
    }
    return table.build();
  }

  /** Eqs. 25 to 27 and 31, at the rates where not all nodes are active. */
  private Table epidemic(List<Double> lambdas, double a) {
    MergingSis sis = new MergingSis(theory, a);
    Table.Builder table =
        Table.builder("epidemic", "lambda", "active_degree", "active", "s1", "s2", "rho");
    for (double lambda : lambdas) {
      double ka = ActiveDegree.at(lambda, a);
      if (ka >= theory.minDegree()) {
        table.row(
            lambda, ka, sis.active(lambda), sis.s1(lambda), sis.s2(lambda), sis.prevalence(lambda));
      }
    }
    return table.build();
  }
}
