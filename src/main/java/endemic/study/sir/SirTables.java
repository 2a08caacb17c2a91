package endemic.study.sir;

import endemic.results.Table;
import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.theory.sir.SusceptibleNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The study's tables of curves. */
final class SirTables {
  static final TrialMeans.Quantity S = (means, point) -> 1 - means.get(TrialColumns.R, point);

  /** The measured columns of a scan; each is followed by its error. */
  private static final List<Map.Entry<String, TrialMeans.Quantity>> MEASURED =
      List.of(
          Map.entry("r", TrialMeans.column(TrialColumns.R)),
          Map.entry("s", S),
          Map.entry("r_max", TrialMeans.column(TrialColumns.R_MAX)),
          Map.entry("s_max", TrialMeans.column(TrialColumns.S_MAX)),
          Map.entry("chi_r", TrialMeans.column(TrialColumns.CHI_R)),
          Map.entry("chi_s", TrialMeans.column(TrialColumns.CHI_S)),
          Map.entry("variability", Transition.OUTBREAK::signal));

  private SirTables() {}

  /** One row per network, seeding and λ. */
  static Table points(List<SeedingFindings> scans) {
    Table.Builder table =
        withMeasured(
            "points",
            List.of("nodes", "realization", "lambda"),
            List.of(
                "seed_fraction", "seeds", "trials", "s_theory", "s_max_theory", "r_max_theory"));
    for (SeedingFindings scan : scans) {
      NetworkProfile network = scan.network();
      SirPrediction theory = scan.theory();
      addRows(
          table,
          scan.curves(),
          List.of(network.nodes(), network.realization()),
          p ->
              List.of(
                  scan.seeding().fraction(network.nodes()),
                  scan.seeds(),
                  scan.trials(),
                  theory.s()[p],
                  theory.sMax()[p],
                  theory.rMax()[p]));
    }
    return table.build();
  }

  /** One row per size, seeding and λ. */
  static Table averages(List<SirEnsemble> ensembles, MasterEquationTheory masterEquations) {
    Table.Builder table =
        withMeasured(
            "averages",
            List.of("nodes", "realizations", "lambda"),
            List.of("seed_fraction", "s_ame", "s_max_ame"));
    for (SirEnsemble ensemble : ensembles) {
      double[] grid = ensemble.curves().grid();
      double[] s = masterEquations.curve(ensemble.first(), grid, SusceptibleNetwork::fraction);
      double[] sMax = masterEquations.curve(ensemble.first(), grid, SusceptibleNetwork::giant);
      addRows(
          table,
          ensemble.curves(),
          List.of(ensemble.nodes(), ensemble.scans().size()),
          p -> List.of(fraction(ensemble), s[p], sMax[p]));
    }
    return table.build();
  }

  /** One row per seeding, pair of successive sizes and λ. */
  static Table fractalExponents(List<SizeSeries> all) {
    Table.Builder table =
        Table.builder(
            "fractal-exponents",
            "nodes",
            "smaller_nodes",
            "seed_fraction",
            "lambda",
            "psi_r",
            "psi_r_error",
            "psi_s",
            "psi_s_error");
    for (SizeSeries series : all) {
      for (int size = 1; size < series.ensembles().size(); size++) {
        SirEnsemble smaller = series.ensembles().get(size - 1);
        SirEnsemble larger = series.ensembles().get(size);
        FractalExponent r = FractalExponent.between(smaller, larger, Transition.REMOVED);
        FractalExponent s = FractalExponent.between(smaller, larger, Transition.SUSCEPTIBLE);
        for (int p = 0; p < r.grid().length; p++) {
          table.row(
              larger.nodes(),
              smaller.nodes(),
              fraction(larger),
              r.grid()[p],
              r.psi().get(p),
              s.psi().get(p));
        }
      }
    }
    return table.build();
  }

  /** One row per seeding, transition, size and λ. */
  static Table collapse(List<SizeSeries> all, SirSettings settings) {
    Table.Builder table =
        Table.builder(
            "collapse",
            "nodes",
            "seed_fraction",
            "component",
            "lambda",
            "scaled_lambda",
            "scaled_size",
            "scaled_size_error",
            "lambda_c",
            "psi",
            "beta");
    for (SizeSeries series : all) {
      for (Collapse collapse : Collapse.of(series, settings)) {
        series.ensembles().forEach(ensemble -> addRows(table, collapse, ensemble));
      }
    }
    return table.build();
  }

  private static void addRows(Table.Builder table, Collapse collapse, SirEnsemble ensemble) {
    double[] x = collapse.x(ensemble);
    List<Estimate> y = collapse.y(ensemble);
    for (int p = 0; p < x.length; p++) {
      table.row(
          ensemble.nodes(),
          fraction(ensemble),
          collapse.transition().suffix(),
          ensemble.curves().grid()[p],
          x[p],
          y.get(p),
          collapse.lambda(),
          collapse.psi(),
          collapse.beta());
    }
  }

  private static double fraction(SirEnsemble ensemble) {
    return ensemble.seeding().fraction((double) ensemble.nodes());
  }

  private static Table.Builder withMeasured(String name, List<String> before, List<String> after) {
    List<String> columns = new ArrayList<>(before);
    MEASURED.forEach(
        column -> columns.addAll(List.of(column.getKey(), column.getKey() + "_error")));
    columns.addAll(after);
    return Table.builder(name, columns.toArray(String[]::new));
  }

  private static void addRows(
      Table.Builder table, TrialSums curves, List<Number> before, IntFunction<List<Number>> after) {
    List<List<Estimate>> measured =
        MEASURED.stream().map(column -> curves.curve(column.getValue())).toList();
    for (int point = 0; point < curves.points(); point++) {
      List<Object> row = new ArrayList<>(before);
      row.add(curves.grid()[point]);
      for (List<Estimate> column : measured) {
        row.add(column.get(point));
      }
      row.addAll(after.apply(point));
      table.row(row.toArray());
    }
  }
}
