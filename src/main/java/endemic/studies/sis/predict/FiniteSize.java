package endemic.studies.sis.predict;

import endemic.estimate.Estimate;
import endemic.estimate.LineFit;
import endemic.estimate.PooledErrors;
import endemic.estimate.SizeTrend;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.results.Threshold;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Ensemble;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The thresholds of a series of sizes: against N and the largest degree, with fits and a limit. */
public final class FiniteSize {
  private static final double LEAST_EXPONENT = 0.02;
  private static final double MOST_EXPONENT = 2;

  private static final String MEASURED = "lambda_c";

  /** The types of network whose realizations differ enough to move the threshold. */
  private static final List<String> SCATTERING =
      List.of(
          "power-law", "stretched-exponential", "barabasi-albert", "erdos-renyi", "watts-strogatz");

  private final OptionalDouble shiftExponent;
  private final boolean scatters;

  /** One network with its measured and predicted thresholds. */
  public record Member(NetworkProfile network, List<Threshold> thresholds)
      implements NetworkFindings {
    Estimate value(String quantity) {
      return thresholds.stream()
          .filter(row -> row.quantity().equals(quantity))
          .findFirst()
          .map(Threshold::value)
          .orElse(Estimate.UNKNOWN);
    }
  }

  private record Variable(
      String column, String figure, String label, ToDoubleFunction<NetworkProfile> property) {
    double mean(Ensemble<Member> size) {
      return size.mean(member -> property.applyAsDouble(member.network()));
    }
  }

  private static final List<Variable> VARIABLES =
      List.of(
          new Variable("nodes", "threshold-by-size", "nodes N", NetworkProfile::nodes),
          new Variable(
              "max_degree",
              "threshold-by-degree",
              "largest degree",
              network -> network.degrees().max()));

  private record Fit(Variable variable, int sizes, LineFit power, Optional<SizeTrend> trend) {
    Estimate of(Function<SizeTrend, Estimate> value) {
      return trend.map(value).orElse(Estimate.UNKNOWN);
    }
  }

  public FiniteSize(Settings settings) {
    shiftExponent = settings.numberOrAuto("sis.shift-exponent", AllowedRange.between(0.001, 10));
    scatters = SCATTERING.stream().anyMatch(type -> settings.is("network.type", type));
  }

  /** Adds nothing unless the networks are of several sizes. */
  public void addTo(ResultsBuilder results, List<Member> members) {
    addTo(results, members, List.of());
  }

  /** The same, with remarks that qualify the series. */
  public void addTo(ResultsBuilder results, List<Member> members, List<String> remarks) {
    List<Ensemble<Member>> sizes = Ensemble.bySize(members);
    if (sizes.size() < 2) {
      return;
    }
    List<Threshold> predicted =
        members.get(0).thresholds().stream().filter(row -> !row.measured()).toList();
    List<Ensemble<Member>> known =
        sizes.stream().filter(size -> average(size, MEASURED).error() > 0).toList();
    List<Fit> fits = VARIABLES.stream().map(variable -> fit(variable, known)).toList();
    if (!remarks.isEmpty()) {
      results.warn("The series of sizes is " + String.join("; ", remarks) + ".");
    }
    addSeries(results, sizes, predicted);
    addScaling(results, fits);
    fits.stream()
        .filter(fit -> Arrays.stream(along(fit.variable(), sizes)).distinct().count() > 1)
        .forEach(fit -> addFigure(results, fit, sizes, predicted));
    List<String> caveats = Stream.concat(caveats(known).stream(), remarks.stream()).toList();
    fits.get(0)
        .trend()
        .ifPresent(
            trend -> new ThresholdLimit(trend, known.size(), caveats).rows().forEach(results::add));
  }

  private static Estimate average(Ensemble<Member> size, String quantity) {
    return size.average(member -> member.value(quantity));
  }

  private static double[] along(Variable variable, List<Ensemble<Member>> sizes) {
    return sizes.stream().mapToDouble(variable::mean).toArray();
  }

  private Fit fit(Variable variable, List<Ensemble<Member>> sizes) {
    double[] x = along(variable, sizes);
    List<Estimate> y =
        PooledErrors.of(
            sizes.stream().map(size -> average(size, MEASURED)).toList(),
            sizes.stream().mapToInt(FiniteSize::measuredNetworks).toArray());
    OptionalDouble exponent =
        variable.equals(VARIABLES.get(0)) ? shiftExponent : OptionalDouble.empty();
    return new Fit(
        variable,
        sizes.size(),
        LineFit.powerLaw(x, y),
        SizeTrend.of(x, y, exponent, LEAST_EXPONENT, MOST_EXPONENT));
  }

  private static int measuredNetworks(Ensemble<Member> size) {
    return (int) size.members().stream().filter(member -> member.value(MEASURED).isKnown()).count();
  }

  private List<String> caveats(List<Ensemble<Member>> sizes) {
    return scatters && sizes.stream().anyMatch(size -> measuredNetworks(size) == 1)
        ? List.of("the error leaves out the scatter between networks: raise network.realizations")
        : List.of();
  }

  /** A verdict holds whatever θ is, but only those against N are calibrated. */
  private static String doubt(Fit fit) {
    if (fit.trend().isEmpty()) {
      return "too few distinct values for a limit";
    }
    SizeTrend trend = fit.trend().get();
    boolean decided =
        fit.variable().equals(VARIABLES.get(0)) && trend.verdict() != SizeTrend.Verdict.UNDECIDED;
    return trend.fit().constrained() || decided
        ? ""
        : "the sizes do not fix θ, so the limit is unreliable";
  }

  private static void addSeries(
      ResultsBuilder results, List<Ensemble<Member>> sizes, List<Threshold> predicted) {
    TableBuilder<Ensemble<Member>> table = results.table("series", sizes::stream);
    VARIABLES.forEach(variable -> table.column(variable.column(), variable::mean));
    table
        .column("networks", size -> size.members().size())
        .estimate(MEASURED, size -> average(size, MEASURED));
    predicted.forEach(
        row -> table.column(row.quantity(), size -> average(size, row.quantity()).value()));
  }

  private static void addScaling(ResultsBuilder results, List<Fit> fits) {
    results
        .table("scaling", fits::stream)
        .column("variable", fit -> fit.variable().column())
        .column("sizes", Fit::sizes)
        .estimate("exponent", fit -> fit.power().slope().times(-1))
        .estimate("log_amplitude", fit -> fit.power().intercept())
        .estimate("limit", fit -> fit.of(SizeTrend::limit))
        .estimate("shift_exponent", fit -> fit.of(trend -> trend.fit().exponent()))
        .column(
            "shift_amplitude",
            fit -> fit.trend().map(trend -> trend.fit().amplitude()).orElse(Double.NaN))
        .column("note", FiniteSize::doubt);
  }

  private static void addFigure(
      ResultsBuilder results, Fit fit, List<Ensemble<Member>> sizes, List<Threshold> predicted) {
    Variable variable = fit.variable();
    Axis axis = Axis.log(variable.label());
    String caption = "The threshold against the " + variable.label() + ", with its predictions.";
    FigureBuilder figure =
        results.figure(variable.figure(), caption, axis, Axis.log("threshold λ_c"));
    figure.add(Series.points("λ_c", sizes, variable::mean, size -> average(size, MEASURED)));
    double[] x = along(variable, sizes);
    fit.trend()
        .ifPresent(
            trend -> figure.add(line(trend, axis.along(StatUtils.min(x), StatUtils.max(x)))));
    for (Threshold row : predicted) {
      double[] y =
          sizes.stream().mapToDouble(size -> average(size, row.quantity()).value()).toArray();
      figure.add(Series.line(PredictedValues.label(row.quantity()), x, y));
    }
  }

  private static Series line(SizeTrend trend, double[] x) {
    if (trend.verdict() == SizeTrend.Verdict.UNDECIDED && trend.falls()) {
      return Series.line("slope −" + trend.effectiveExponent(), x, trend.powerLaw());
    }
    String limit = trend.verdict() == SizeTrend.Verdict.VANISHES ? "0" : trend.limit().toString();
    return Series.line(
        trend.limitIsKnown() ? "fit, tending to " + limit : "fit", x, trend.fit()::at);
  }
}
