package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.graph.Degrees;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.settings.Settings;
import endemic.studies.sis.observe.Averages;
import endemic.studies.sis.observe.NodeLabels;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.observe.Participation;
import endemic.studies.sis.observe.SizeBins;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.SteadyDensities;
import endemic.studies.sis.predict.TheorySettings;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Curves;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and figures of {@code sis.observe}. */
final class ObservedResults {
  private static final int MOST_CURVES = 6;

  /** The observations at one λ on one network. */
  private record Observed(ScanFindings scan, MeasuredPoint point) implements NetworkFindings {
    @Override
    public NetworkProfile network() {
      return scan.network();
    }

    @Override
    public String label() {
      return network().name() + ", λ = " + Formats.significant(point.lambda(), 4);
    }

    Degrees degrees() {
      return network().degrees();
    }

    Averages averages(Observable observable) {
      return point.samples().averages(observable, degrees());
    }

    Series densities() {
      double[] k = degrees().byRun(degrees()::degree);
      return Series.points(label(), k, point.samples().densities(degrees()));
    }

    String note() {
      return String.join("; ", point.doubts());
    }
  }

  private record DegreeRow(SteadyDensities.Row of, Estimate rho, Estimate theta) {}

  private record SizeRow(long first, long last, Estimate probability) {
    double middle() {
      return (double) (first + last) / 2;
    }

    Estimate perSize() {
      return probability.times(1 / (double) (last - first + 1));
    }
  }

  private record NodeRow(String label, int degree, Estimate activity) {}

  private final ResultsBuilder results;
  private final List<SteadyDensities> theories;
  private final List<Observed> all;

  /** The thresholds if there are any, else all λ; of many, a few that are evenly spread. */
  private final List<Observed> shown;

  ObservedResults(ResultsBuilder results, List<ScanFindings> findings, TheorySettings theory) {
    this.results = results;
    theories = SteadyDensities.of(theory);
    all = observed(findings, found -> found.atThreshold().observed().stream());
    List<Observed> critical = observed(findings, found -> found.atThreshold().critical().stream());
    List<Observed> candidates = critical.isEmpty() ? all : critical;
    int count = Math.min(MOST_CURVES, candidates.size());
    shown =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> candidates.get(i * candidates.size() / count - 1))
            .toList();
  }

  private static List<Observed> observed(
      List<ScanFindings> findings, Function<ScanFindings, Stream<MeasuredPoint>> points) {
    return findings.stream()
        .flatMap(found -> points.apply(found).map(point -> new Observed(found, point)))
        .toList();
  }

  void add(Set<Observable> observables) {
    for (Observable observable : observables) {
      for (Observed one : all) {
        if (!one.point.samples().has(observable)) {
          results.warn(
              "%s: the chains are too short after their relaxation to observe %s; raise sis.sampling-time or sis.threshold-sampling."
                  .formatted(one.label(), Settings.word(observable)));
        }
      }
      switch (observable) {
        case DEGREES -> addDegrees();
        case DISTRIBUTION -> addDistribution();
        case NODES -> addNodes();
      }
    }
  }

  private <P> TableBuilder<Curves.Row<Observed, P>> table(
      String name, Function<Observed, Stream<P>> rows) {
    return Curves.byNetwork(all, rows)
        .addTable(results, name)
        .column("lambda", row -> row.found().point.lambda());
  }

  private void addDegrees() {
    var table =
        table("degrees", ObservedResults::degreeRows)
            .column("degree", row -> row.point().of.degree())
            .column("count", row -> row.point().of.count())
            .estimate("rho_k", row -> row.point().rho)
            .estimate("theta", row -> row.point().theta)
            .column("note", row -> row.found().note());
    theories.forEach(theory -> theory.addColumn(table, row -> row.point().of));
    String caption =
        "The infected fraction of the nodes of each degree. The lines belong to the last set of points.";
    FigureBuilder figure =
        results.figure("degrees", caption, Axis.log("degree k"), Axis.log("density ρₖ"));
    figure.add(Curves.byNetwork(shown, one -> Stream.empty()).each(Observed::densities));
    // Further realizations are drawn pale, so the lines go with a first one.
    shown.stream()
        .reduce((before, next) -> next.network().realization() == 1 ? next : before)
        .ifPresent(last -> figure.add(lines(last)));
  }

  private List<Series> lines(Observed one) {
    double theta = one.point.samples().theta(one.degrees()).value();
    return theories.stream()
        .filter(theory -> theory.isShape() == one.scan.atThreshold().critical().isPresent())
        .map(theory -> theory.line(one.scan.predicted(), one.point.lambda(), theta))
        .toList();
  }

  private static Stream<DegreeRow> degreeRows(Observed one) {
    List<Estimate> rho = one.point.samples().densities(one.degrees());
    Estimate theta = one.point.samples().theta(one.degrees());
    return SteadyDensities.rows(one.scan.predicted(), one.point.lambda(), theta.value())
        .map(row -> new DegreeRow(row, rho.get(row.run()), theta));
  }

  private void addDistribution() {
    table("distribution", ObservedResults::sizeRows)
        .column("infected_from", row -> row.point().first)
        .column("infected_to", row -> row.point().last)
        .estimate("probability", row -> row.point().probability);
    String caption = "The quasi-stationary law of the number of infected nodes.";
    var curves = Curves.byNetwork(shown, ObservedResults::sizeRows);
    results
        .figure("distribution", caption, Axis.log("infected nodes n"), Axis.log("probability P(n)"))
        .add(curves.series(row -> row.point().middle(), row -> row.point().perSize()));
  }

  private static Stream<SizeRow> sizeRows(Observed one) {
    Averages shares = one.averages(Observable.DISTRIBUTION);
    IntToLongFunction last = bin -> Math.min(one.network().nodes(), SizeBins.first(bin + 1) - 1);
    return Curves.indices(shares.bins())
        .filter(bin -> shares.of(bin).value() > 0)
        .map(bin -> new SizeRow(SizeBins.first(bin), last.applyAsLong(bin), shares.of(bin)));
  }

  private void addNodes() {
    table("nodes", ObservedResults::nodeRows)
        .column("node", row -> row.point().label)
        .column("degree", row -> row.point().degree)
        .estimate("activity", row -> row.point().activity);
    table("participation", one -> Stream.of(Participation.of(one.point.samples(), one.degrees())))
        .estimate("inverse_participation_ratio", Curves.Row::point)
        .column("note", row -> row.found().note());
  }

  private static Stream<NodeRow> nodeRows(Observed one) {
    Optional<double[]> packed = one.scan.predicted().record(NodeLabels.task(one.network().id()));
    if (packed.isEmpty()) {
      return Stream.empty();
    }
    Supplier<String> labels = new NodeLabels(packed.get()).reader();
    Averages activity = one.averages(Observable.NODES);
    Degrees degrees = one.degrees();
    return Curves.indices(degrees.nodes())
        .map(node -> new NodeRow(labels.get(), degrees.ofNode(node), activity.of(node)));
  }
}
