package endemic.study.percolation;

import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.study.percolation.MergingFindings.Count;
import endemic.study.percolation.MergingSettings.Point;
import endemic.study.percolation.ScalingTheory.Formula;
import endemic.study.percolation.ScalingTheory.Prediction;
import endemic.support.Formats;
import endemic.theory.griffiths.UncorrelatedPercolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The tables of cumulative merging, with the theory beside the measurements. */
final class MergingResults {
  private final MergingSettings settings;
  private final List<SizeEnsemble<MergingFindings>> sizes;
  private final List<MergingAverage> averages;
  private final DistanceResults distances;

  /** The theory of the clusters, which holds for the standard process alone. */
  private final ScalingTheory theory;

  MergingResults(List<MergingFindings> networks, MergingSettings settings, ScalingTheory theory) {
    this.settings = settings;
    this.sizes = SizeEnsemble.bySize(networks, MergingFindings::network);
    this.averages = sizes.stream().flatMap(size -> MergingAverage.of(size).stream()).toList();
    this.distances = new DistanceResults(sizes, theory);
    this.theory = settings.isStandard() ? theory : ScalingTheory.NONE;
  }

  Results results() {
    List<Double> lambdas =
        averages.stream()
            .map(average -> average.point().lambda())
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toList();
    Results general = theory.general(lambdas, settings.lambdaFactor());
    List<Table> tables = new ArrayList<>(List.of(points(), averages(), distances.table()));
    if (!settings.isRandom()) {
      tables.add(GiantExponents.table(sizes, theory));
    }
    tables.addAll(general.tables());
    List<Figure> figures =
        new ArrayList<>(new MergingFigures(averages, settings.isRandom(), theory).figures());
    if (!sizes.isEmpty()) {
      figures.add(distances.figure());
    }
    figures.addAll(general.figures());
    List<Threshold> thresholds =
        Stream.concat(sizes.stream().flatMap(this::thresholds), general.thresholds().stream())
            .toList();
    return new Results(tables, thresholds, warnings(), figures);
  }

  private Table points() {
    List<String> columns = new ArrayList<>(List.of("nodes", "realization", "active_degree"));
    Stream.of(Count.values()).forEach(count -> columns.add(count.column()));
    columns.addAll(List.of("lambda", "probability", "largest_dop_error", "largest_cmp_error"));
    Table.Builder table = Table.builder("points", columns.toArray(String[]::new));
    for (SizeEnsemble<MergingFindings> size : sizes) {
      for (MergingFindings member : size.members()) {
        member.tallies().keySet().forEach(point -> table.row(pointRow(member, point)));
      }
    }
    return table.build();
  }

  private static Object[] pointRow(MergingFindings member, Point point) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                member.network().nodes(), member.network().realization(), point.activeDegree()));
    Stream.of(Count.values()).forEach(count -> row.add(member.count(count, point).value()));
    row.addAll(
        List.of(
            point.lambda(),
            point.probability(),
            member.count(Count.LARGEST_DOP, point).error(),
            member.count(Count.LARGEST_CMP, point).error()));
    return row.toArray();
  }

  private Table averages() {
    List<String> columns =
        new ArrayList<>(List.of("nodes", "networks", "active_degree", "lambda", "probability"));
    Stream.concat(
            Stream.of(Count.values()).map(count -> count.column() + "_fraction"),
            Stream.of("ratio", "ratio_in_cmp"))
        .forEach(column -> columns.addAll(List.of(column, column + "_error")));
    columns.addAll(List.of("expected_non_isolated", "expected_isolated_long_range"));
    Stream.of(Formula.values())
        .forEach(formula -> columns.add("theory_" + formula.name().toLowerCase(Locale.ROOT)));
    Table.Builder table = Table.builder("averages", columns.toArray(String[]::new));
    averages.forEach(average -> table.row(averageRow(average)));
    return table.build();
  }

  private Object[] averageRow(MergingAverage average) {
    Point point = average.point();
    List<Object> row =
        new ArrayList<>(
            List.of(
                average.size().nodes(),
                average.size().members().size(),
                point.activeDegree(),
                point.lambda(),
                point.probability()));
    Stream.of(Count.values()).forEach(count -> row.add(average.fraction(count)));
    row.add(average.ratio());
    row.add(average.ratioInCmp());
    row.add(
        settings.isRandom() ? Double.NaN : average.expected(UncorrelatedPercolation::nonIsolated));
    row.add(
        settings.isStandard()
            ? average.expected(UncorrelatedPercolation::isolatedLongRange)
            : Double.NaN);
    Stream.of(Formula.values())
        .forEach(formula -> row.add(theory.at(formula, point.activeDegree())));
    return row.toArray();
  }

  private Stream<Threshold> thresholds(SizeEnsemble<MergingFindings> size) {
    double maxDegree = size.mean(member -> member.network().degrees().max());
    int realization =
        size.members().size() == 1 ? size.members().get(0).network().realization() : Threshold.ALL;
    return theory.thresholds(size.nodes(), maxDegree, settings.lambdaFactor()).stream()
        .filter(prediction -> Double.isFinite(prediction.value()))
        .map(
            prediction ->
                Threshold.predicted(
                    size.nodes(),
                    realization,
                    prediction.quantity(),
                    prediction.value(),
                    note(prediction, maxDegree)));
  }

  private String note(Prediction prediction, double maxDegree) {
    return prediction.note()
        + "; k_max = "
        + Formats.significant(maxDegree, 5)
        + ", a = "
        + Formats.cell(settings.lambdaFactor());
  }

  private List<String> warnings() {
    return sizes.stream()
        .filter(
            size ->
                !settings.isRandom()
                    && size.members().stream().allMatch(MergingResults::hasNoActiveNode))
        .map(
            size ->
                "No node is active at "
                    + size.name()
                    + "; lower percolation.active-degrees, or raise lambda.")
        .toList();
  }

  private static boolean hasNoActiveNode(MergingFindings member) {
    return member.tallies().keySet().stream()
        .allMatch(point -> member.count(Count.ACTIVE, point).value() == 0);
  }
}
