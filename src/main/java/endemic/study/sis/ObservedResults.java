package endemic.study.sis;

import endemic.graph.Degrees;
import endemic.results.Figure;
import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.settings.Settings;
import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.study.NetworkTables;
import endemic.study.sis.observe.Averages;
import endemic.study.sis.observe.NodeLabels;
import endemic.study.sis.observe.Observable;
import endemic.study.sis.observe.Participation;
import endemic.study.sis.observe.SizeBins;
import endemic.study.sis.points.MeasuredPoint;
import endemic.study.sis.predict.SteadyDensities;
import endemic.study.sis.predict.TheorySettings;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and figures of {@code sis.observe}. */
final class ObservedResults {
  private static final int MOST_CURVES = 6;

  private final List<ScanFindings> findings;
  private final List<SteadyDensities> theories;

  /** The observations at one λ on one network. */
  private record Site(ScanFindings found, MeasuredPoint point) {
    NetworkProfile network() {
      return found.network();
    }

    Degrees degrees() {
      return network().degrees();
    }

    String label() {
      return network().name() + ", λ = " + Formats.significant(point.lambda(), 4);
    }

    Averages averages(Observable observable) {
      return point.samples().averages(observable, degrees());
    }
  }

  private record DegreeRow(
      Site site, int run, Estimate rho, Estimate theta, List<double[]> predicted) {}

  private record SizeRow(Site site, long first, long last, Estimate probability) {}

  private record NodeRow(Site site, String label, int degree, Estimate activity) {}

  ObservedResults(List<ScanFindings> findings, TheorySettings theory) {
    this.findings = findings;
    theories = SteadyDensities.of(theory);
  }

  void addTo(ResultsBuilder builder, Set<Observable> observables) {
    for (Observable observable : observables) {
      sites()
          .filter(site -> !site.point().samples().has(observable))
          .forEach(
              site ->
                  builder.warn(
                      "%s: the chains are too short after their relaxation to observe %s; raise sis.sampling-time or sis.threshold-sampling."
                          .formatted(site.label(), Settings.word(observable))));
    }
    List<Site> shown = shown();
    if (observables.contains(Observable.DEGREES)) {
      builder.add(degrees());
      builder.add(degreeFigure(shown));
    }
    if (observables.contains(Observable.DISTRIBUTION)) {
      builder.add(distribution());
      builder.add(distributionFigure(shown));
    }
    if (observables.contains(Observable.NODES)) {
      builder.add(nodes());
      builder.add(participation());
    }
  }

  private Stream<Site> sites() {
    return findings.stream()
        .flatMap(found -> found.observed().stream().map(point -> new Site(found, point)));
  }

  /** The thresholds if there are any, else all λ; of many, a few that are evenly spread. */
  private List<Site> shown() {
    List<Site> critical =
        findings.stream()
            .flatMap(found -> found.critical().stream().map(point -> new Site(found, point)))
            .toList();
    List<Site> all = critical.isEmpty() ? sites().toList() : critical;
    int count = Math.min(MOST_CURVES, all.size());
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> all.get(i * all.size() / count - 1))
        .toList();
  }

  private static <R> TableBuilder<R> sheet(String name, Function<R, Site> site) {
    return NetworkTables.<R>byNetwork(name, row -> site.apply(row).network())
        .column("lambda", row -> site.apply(row).point().lambda());
  }

  private static String note(Site site) {
    return String.join("; ", site.point().doubts());
  }

  private Table degrees() {
    TableBuilder<DegreeRow> sheet =
        sheet("degrees", DegreeRow::site)
            .column("degree", row -> row.site().degrees().degree(row.run()))
            .column("count", row -> row.site().degrees().count(row.run()))
            .estimate("rho_k", DegreeRow::rho)
            .estimate("theta", DegreeRow::theta)
            .column("note", row -> note(row.site()));
    IntStream.range(0, theories.size())
        .forEach(
            i -> sheet.column(theories.get(i).column(), row -> row.predicted().get(i)[row.run()]));
    return sheet.table(() -> sites().flatMap(this::degreeRows));
  }

  private Stream<DegreeRow> degreeRows(Site site) {
    List<Estimate> rho = site.point().samples().densities(site.degrees());
    Estimate theta = site.point().samples().theta(site.degrees());
    List<double[]> predicted =
        theories.stream()
            .map(
                theory ->
                    theory.values(site.found().forecast(), site.point().lambda(), theta.value()))
            .toList();
    return IntStream.iterate(rho.size() - 1, run -> run >= 0, run -> run - 1)
        .mapToObj(run -> new DegreeRow(site, run, rho.get(run), theta, predicted));
  }

  private Figure degreeFigure(List<Site> shown) {
    List<Figure.Series> series = new ArrayList<>();
    for (Site site : shown) {
      series.add(
          Figure.Series.points(
              site.label(),
              SteadyDensities.degrees(site.degrees()),
              site.point().samples().densities(site.degrees())));
    }
    if (!shown.isEmpty()) {
      Site last = shown.get(shown.size() - 1);
      double theta = last.point().samples().theta(last.degrees()).value();
      theories.stream()
          .filter(theory -> theory.critical() == last.found().critical().isPresent())
          .forEach(
              theory ->
                  series.add(theory.line(last.found().forecast(), last.point().lambda(), theta)));
    }
    return new Figure(
        "degrees",
        "The infected fraction of the nodes of each degree. The lines belong to the last set of points.",
        Figure.Axis.log("degree k"),
        Figure.Axis.log("density ρₖ"),
        series);
  }

  private Table distribution() {
    return sheet("distribution", SizeRow::site)
        .column("infected_from", SizeRow::first)
        .column("infected_to", SizeRow::last)
        .estimate("probability", SizeRow::probability)
        .table(() -> sites().flatMap(ObservedResults::sizeRows));
  }

  private static Stream<SizeRow> sizeRows(Site site) {
    Averages shares = site.averages(Observable.DISTRIBUTION);
    return IntStream.range(0, shares.bins())
        .filter(bin -> shares.of(bin).value() > 0)
        .mapToObj(
            bin ->
                new SizeRow(
                    site,
                    SizeBins.first(bin),
                    Math.min(site.network().nodes(), SizeBins.first(bin + 1) - 1),
                    shares.of(bin)));
  }

  private static Figure distributionFigure(List<Site> shown) {
    List<Figure.Series> series = new ArrayList<>();
    for (Site site : shown) {
      List<SizeRow> rows = sizeRows(site).toList();
      series.add(
          Figure.Series.points(
              site.label(),
              rows.stream().mapToDouble(row -> (double) (row.first() + row.last()) / 2).toArray(),
              rows.stream()
                  .map(row -> row.probability().times(1 / (double) (row.last() - row.first() + 1)))
                  .toList()));
    }
    return new Figure(
        "distribution",
        "The quasi-stationary law of the number of infected nodes.",
        Figure.Axis.log("infected nodes n"),
        Figure.Axis.log("probability P(n)"),
        series);
  }

  private Table nodes() {
    return sheet("nodes", NodeRow::site)
        .column("node", NodeRow::label)
        .column("degree", NodeRow::degree)
        .estimate("activity", NodeRow::activity)
        .table(() -> sites().flatMap(ObservedResults::nodeRows));
  }

  private static Stream<NodeRow> nodeRows(Site site) {
    Optional<double[]> packed =
        site.found().forecast().record(NodeLabels.task(site.network().id()));
    if (packed.isEmpty()) {
      return Stream.empty();
    }
    Supplier<String> labels = new NodeLabels(packed.get()).reader();
    Averages activity = site.averages(Observable.NODES);
    Degrees degrees = site.degrees();
    return IntStream.range(0, degrees.nodes())
        .mapToObj(
            node ->
                new NodeRow(
                    site, labels.get(), degrees.degree(degrees.runOf(node)), activity.of(node)));
  }

  private Table participation() {
    return sheet("participation", (Site site) -> site)
        .estimate(
            "inverse_participation_ratio",
            site -> Participation.of(site.point().samples(), site.degrees()))
        .column("note", ObservedResults::note)
        .table(this::sites);
  }
}
