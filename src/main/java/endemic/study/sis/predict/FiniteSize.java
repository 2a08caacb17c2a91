package endemic.study.sis.predict;

import endemic.results.Figure;
import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.results.Threshold;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.stats.Estimate;
import endemic.stats.Extrapolation;
import endemic.stats.LineFit;
import endemic.study.NetworkProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The thresholds of a series of sizes: against N and the largest degree, with fits and a limit. */
public final class FiniteSize {
  private static final double LEAST_EXPONENT = 0.02;
  private static final double MOST_EXPONENT = 2;

  private static final String MEASURED = "lambda_c";

  private final OptionalDouble shiftExponent;

  /** One network with its measured and predicted thresholds. */
  public record Member(NetworkProfile network, List<Threshold> thresholds) {}

  /** The networks of one size. */
  private record Size(List<Member> members) {
    double mean(ToDoubleFunction<NetworkProfile> property) {
      return members.stream().map(Member::network).mapToDouble(property).average().orElseThrow();
    }

    /** The mean over the networks, by the rule of {@link Threshold#withAverages}. */
    Estimate value(String quantity) {
      List<Threshold> rows =
          Threshold.withAverages(
              members.stream()
                  .flatMap(member -> member.thresholds().stream())
                  .filter(row -> row.quantity().equals(quantity))
                  .map(
                      row ->
                          new Threshold(
                              1, row.realization(), quantity, row.measured(), row.value(), ""))
                  .toList());
      return rows.isEmpty() ? Estimate.UNKNOWN : rows.get(rows.size() - 1).value();
    }
  }

  private record Variable(
      String column, String figure, String label, ToDoubleFunction<NetworkProfile> property) {}

  private static final List<Variable> VARIABLES =
      List.of(
          new Variable("nodes", "threshold-by-size", "nodes N", NetworkProfile::nodes),
          new Variable(
              "max_degree",
              "threshold-by-degree",
              "largest degree",
              network -> network.degrees().max()));

  private record Fit(
      Variable variable, int sizes, LineFit power, Optional<Extrapolation> shifted) {}

  public FiniteSize(Settings settings) {
    shiftExponent = settings.numberOrAuto("sis.shift-exponent", AllowedRange.between(0, 10));
  }

  /** Adds nothing unless the networks are of several sizes. */
  public void addTo(ResultsBuilder builder, List<Member> members) {
    List<Size> sizes =
        members.stream()
            .collect(
                Collectors.groupingBy(
                    member -> member.network().id().size(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(Size::new)
            .toList();
    if (sizes.size() < 2) {
      return;
    }
    List<Threshold> predicted =
        members.get(0).thresholds().stream().filter(row -> !row.measured()).toList();
    List<Size> known = sizes.stream().filter(size -> size.value(MEASURED).error() > 0).toList();
    List<Fit> fits = VARIABLES.stream().map(variable -> fit(variable, known)).toList();
    builder.add(series(sizes, predicted));
    builder.add(scaling(fits));
    fits.forEach(fit -> builder.add(figure(fit, sizes, predicted)));
    fits.get(0)
        .shifted()
        .ifPresent(fit -> builder.addThresholds(List.of(limit(fit, known.size()))));
  }

  private static double[] along(Variable variable, List<Size> sizes) {
    return sizes.stream().mapToDouble(size -> size.mean(variable.property())).toArray();
  }

  private Fit fit(Variable variable, List<Size> sizes) {
    double[] x = along(variable, sizes);
    List<Estimate> y = sizes.stream().map(size -> size.value(MEASURED)).toList();
    OptionalDouble exponent =
        variable.equals(VARIABLES.get(0)) ? shiftExponent : OptionalDouble.empty();
    return new Fit(
        variable,
        sizes.size(),
        LineFit.powerLaw(x, y),
        Extrapolation.of(x, y, exponent, LEAST_EXPONENT, MOST_EXPONENT));
  }

  private static Threshold limit(Extrapolation fit, int sizes) {
    String note = "extrapolated from %d sizes as N^−θ, θ = %s".formatted(sizes, fit.exponent());
    return Threshold.measured(
        0,
        Threshold.ALL,
        "lambda_c_infinite",
        fit.limit(),
        fit.constrained() ? note : note + "; " + doubt(fit));
  }

  private static String doubt(Extrapolation fit) {
    return fit.constrained() ? "" : "the sizes do not fix θ, so the limit is unreliable";
  }

  private static Table series(List<Size> sizes, List<Threshold> predicted) {
    TableBuilder<Size> sheet = new TableBuilder<>("series");
    VARIABLES.forEach(
        variable -> sheet.column(variable.column(), size -> size.mean(variable.property())));
    sheet
        .column("networks", size -> size.members().size())
        .estimate(MEASURED, size -> size.value(MEASURED));
    predicted.forEach(
        row -> sheet.column(row.quantity(), size -> size.value(row.quantity()).value()));
    return sheet.table(sizes::stream);
  }

  private static Table scaling(List<Fit> fits) {
    return new TableBuilder<Fit>("scaling")
        .column("variable", fit -> fit.variable().column())
        .column("sizes", Fit::sizes)
        .estimate("exponent", fit -> fit.power().slope().times(-1))
        .estimate("log_amplitude", fit -> fit.power().intercept())
        .estimate("limit", fit -> fit.shifted().map(Extrapolation::limit).orElse(Estimate.UNKNOWN))
        .estimate(
            "shift_exponent",
            fit -> fit.shifted().map(Extrapolation::exponent).orElse(Estimate.UNKNOWN))
        .column(
            "shift_amplitude",
            fit -> fit.shifted().map(Extrapolation::amplitude).orElse(Double.NaN))
        .column(
            "note",
            fit ->
                fit.shifted().map(FiniteSize::doubt).orElse("too few distinct values for a limit"))
        .table(fits::stream);
  }

  private static Figure figure(Fit fit, List<Size> sizes, List<Threshold> predicted) {
    double[] x = along(fit.variable(), sizes);
    List<Figure.Series> series = new ArrayList<>();
    series.add(
        Figure.Series.points("λ_c", x, sizes.stream().map(size -> size.value(MEASURED)).toList()));
    fit.shifted()
        .ifPresent(
            shifted ->
                series.add(
                    Figure.Series.line(
                        "fit with a limit", x, Arrays.stream(x).map(shifted::at).toArray())));
    for (Threshold row : predicted) {
      series.add(
          Figure.Series.line(
              label(row.quantity()),
              x,
              sizes.stream().mapToDouble(size -> size.value(row.quantity()).value()).toArray()));
    }
    return new Figure(
        fit.variable().figure(),
        "The threshold against the " + fit.variable().label() + ", with its predictions.",
        Figure.Axis.log(fit.variable().label()),
        Figure.Axis.log("threshold λ_c"),
        series);
  }

  private static String label(String quantity) {
    return switch (quantity) {
      case "hmf", "qmf", "pqmf" -> quantity.toUpperCase(Locale.ROOT);
      case "cmp_a1" -> "CMP, a = 1";
      case "cmp_a4" -> "CMP, a = 4";
      case "wei_wang_one" -> "Eq. 10, Π = 1";
      case "wei_wang_mu_kappa" -> "Eq. 10, Π = μκ";
      case "wei_wang_series" -> "Eq. 10, Π = 1/(1 − μκ)";
      case "wei_wang_bound" -> "Eq. 14";
      default -> quantity;
    };
  }
}
