package endemic.studies.percolation;

import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.study.toolkit.Ensemble;
import endemic.support.Formats;
import endemic.theory.merging.ActiveDegree;
import endemic.theory.merging.MergingSis;
import endemic.theory.merging.PowerLawMerging;
import endemic.theory.merging.StretchedMerging;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The results of the scaling theory that have no measurement beside them.
 *
 * @param a the factor that links kₐ with λ
 */
record MergingPredictions(ResultsBuilder results, double a) {
  /** Takes a predicted number with the equation that it comes from. */
  private interface Rows {
    void add(String quantity, double value, String source);
  }

  /** The thresholds of the networks of one size, from their mean largest degree. */
  void addThresholds(ScalingTheory theory, Ensemble<MergingFindings> size) {
    double kMax = size.mean(member -> member.network().degrees().max());
    int realization =
        size.members().size() == 1 ? size.first().network().realization() : Threshold.ALL;
    String given = "; k_max = " + Formats.significant(kMax, 5) + ", a = " + Formats.cell(a);
    Rows rows =
        (quantity, value, source) -> {
          if (Double.isFinite(value)) {
            add(size.nodes(), realization, quantity, value, source + given);
          }
        };
    theory.powerLaw().ifPresent(law -> addThresholds(rows, law, kMax));
    theory.stretched().ifPresent(law -> addThresholds(rows, law, kMax, (double) size.nodes()));
  }

  private void addThresholds(Rows rows, PowerLawMerging law, double kMax) {
    MergingSis sis = new MergingSis(law, a);
    String beyond = ", for sizes beyond n2_star";
    String source = law.hasDistantHubs() ? "Eq. 24" : "the largest degree";
    rows.add("active_degree_c", law.threshold(kMax), source);
    rows.add("active_degree_c_asymptotic", law.asymptoticThreshold(kMax), "Eq. 23" + beyond);
    rows.add("sis_threshold", sis.threshold(kMax), "Eq. 28");
    rows.add("sis_threshold_leading", sis.powerLawThreshold(kMax), "Eq. 29");
    rows.add("sis_threshold_asymptotic", sis.asymptoticThreshold(kMax), "Eq. 30" + beyond);
  }

  private void addThresholds(Rows rows, StretchedMerging law, double kMax, double nodes) {
    double ofSize = law.asymptoticSisThreshold(law.maxDegree(nodes), a);
    rows.add("active_degree_c", law.threshold(kMax), "Eq. D1");
    rows.add("sis_threshold", law.sisThreshold(kMax, a), "Eq. D2");
    rows.add("sis_threshold_leading", law.asymptoticSisThreshold(kMax, a), "Eq. D3");
    rows.add("sis_threshold_asymptotic", ofSize, "Eq. D4, from N alone");
  }

  private void add(long nodes, int realization, String quantity, double value, String source) {
    String note = ScalingTheory.PAPER + ": " + source;
    results.add(Threshold.predicted(nodes, realization, quantity, value, note));
  }

  /** The crossovers of a power law with distant hubs, and Fig. 4 at its minimum degree. */
  void addCrossovers(PowerLawMerging law) {
    add(0, Threshold.ALL, "k0_star", law.crossover0(), "Eq. 7");
    add(0, Threshold.ALL, "k1_star", law.crossover1(), "Eq. 16");
    add(0, Threshold.ALL, "k2_star", law.crossover2(), "where Eq. 17 meets Eq. 21");
    add(0, Threshold.ALL, "n2_star", law.crossoverNodes(), "k2_star^(γ−1)");
    List<PowerLawMerging> laws =
        IntStream.rangeClosed(32, 70)
            .mapToObj(tenths -> new PowerLawMerging(tenths / 10.0, law.minDegree()))
            .toList();
    results
        .table("crossovers", laws::stream)
        .column("gamma", PowerLawMerging::gamma)
        .column("k0_star", PowerLawMerging::crossover0)
        .column("k1_star", PowerLawMerging::crossover1)
        .column("k2_star", PowerLawMerging::crossover2)
        .column("n2_star", PowerLawMerging::crossoverNodes);
    String caption =
        "The degree and the size beyond which distant hubs make the giant cluster, by %s."
            .formatted(ScalingTheory.PAPER);
    results
        .figure("crossovers", caption, Axis.linear("degree exponent γ"), Axis.log("crossover"))
        .add(Series.line("k₂*", laws, PowerLawMerging::gamma, PowerLawMerging::crossover2))
        .add(Series.line("N₂*", laws, PowerLawMerging::gamma, PowerLawMerging::crossoverNodes));
  }

  /** Eqs. 25 to 27 and 31, at the rates where not all nodes are active. */
  void addEpidemic(PowerLawMerging law, List<Double> lambdas) {
    MergingSis sis = new MergingSis(law, a);
    Predicate<Double> sparse = lambda -> ActiveDegree.at(lambda, a) >= law.minDegree();
    results
        .table("epidemic", () -> lambdas.stream().filter(sparse))
        .column("lambda", lambda -> lambda)
        .column("active_degree", lambda -> ActiveDegree.at(lambda, a))
        .column("active", sis::active)
        .column("s1", sis::s1)
        .column("s2", sis::s2)
        .column("rho", sis::prevalence);
  }
}
