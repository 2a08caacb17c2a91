package endemic.study.sir;

import endemic.results.Table;
import endemic.stats.Estimate;
import endemic.study.Survey;
import endemic.theory.SusceptibleNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The study's tables of curves. */
final class SirTables {
  static final Means.Quantity S = (means, point) -> 1 - means.get(Columns.R, point);

  /** The measured columns of a scan; each is followed by its error. */
  private static final List<Map.Entry<String, Means.Quantity>> MEASURED =
      List.of(
          Map.entry("r", Means.column(Columns.R)),
          Map.entry("s", S),
          Map.entry("r_max", Means.column(Columns.R_MAX)),
          Map.entry("s_max", Means.column(Columns.S_MAX)),
          Map.entry("chi_r", Means.column(Columns.CHI_R)),
          Map.entry("chi_s", Means.column(Columns.CHI_S)),
          Map.entry("variability", Transition.OUTBREAK::signal));

  private SirTables() {}

  /** One row per network, seeding and λ. */
  static Table points(List<Scan> scans) {
    Table.Builder table =
        withMeasured(
            "points",
            List.of("nodes", "realization", "lambda"),
            List.of(
                "seed_fraction", "seeds", "trials", "s_theory", "s_max_theory", "r_max_theory"));
    for (Scan scan : scans) {
      Survey network = scan.network();
      Theory theory = scan.theory();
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
  static Table averages(List<Ensemble> ensembles, MasterEquationTheory masterEquations) {
    Table.Builder table =
        withMeasured(
            "averages",
            List.of("nodes", "realizations", "lambda"),
            List.of("seed_fraction", "s_ame", "s_max_ame"));
    for (Ensemble ensemble : ensembles) {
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
        Ensemble smaller = series.ensembles().get(size - 1);
        Ensemble larger = series.ensembles().get(size);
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

  private static void addRows(Table.Builder table, Collapse collapse, Ensemble ensemble) {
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

  private static double fraction(Ensemble ensemble) {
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
      Table.Builder table, Curves curves, List<Number> before, IntFunction<List<Number>> after) {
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
