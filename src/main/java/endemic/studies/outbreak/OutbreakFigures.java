package endemic.studies.outbreak;

import endemic.estimate.Estimate;
import endemic.model.Intervention;
import endemic.model.Scenario;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Ensemble;
import endemic.study.toolkit.PrintedRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The figures of the outbreaks. Courses and sizes are those of the first network of the largest
 * size.
 */
record OutbreakFigures(ResultsBuilder results, Scenario scenario, List<RateFindings> shown) {
  private static final Axis TIME = Axis.linear("time t");

  static void addTo(ResultsBuilder results, Scenario scenario, List<RateFindings> all) {
    List<Ensemble<RateFindings>> sizes = Ensemble.bySize(all);
    if (sizes.isEmpty()) {
      return;
    }
    NetworkProfile network = sizes.get(sizes.size() - 1).first().network();
    List<RateFindings> shown =
        PrintedRates.of(all.stream().filter(found -> found.network().equals(network)).toList());
    OutbreakFigures figures = new OutbreakFigures(results, scenario, shown);
    figures.addBands("course", "share that is infected", "infected", Outbreaks::infected);
    figures.addSizes();
    figures.addStates(shown.get(shown.size() - 1));
    figures.addBands(
        "incidence",
        "number of new infections per node and unit of time",
        "incidence",
        Outbreaks::incidence);
    figures.addReproductionNumber();
    if (shown.size() > 1) {
      figures.addAgainstLambda(sizes);
    }
  }

  private Group colour(RateFindings found) {
    return shown.size() > 1 ? Group.ordered(found.outbreaks().lambda()) : Group.named(found.name());
  }

  private void addBands(String name, String subject, String y, Function<Outbreaks, Band> of) {
    boolean several = shown.size() > 1;
    String spread = several ? "" : " The bands hold half and nine tenths of them.";
    String caption = "The median " + subject + " in the major outbreaks." + spread;
    FigureBuilder figure =
        results.figure(name, caption, TIME, Axis.linear(y + " in major outbreaks"));
    for (RateFindings found : shown) {
      Band band = of.apply(found.outbreaks());
      Group colour = colour(found);
      figure.add(several ? List.of(band.median(found.name(), colour)) : band.inFull(colour));
    }
    figure.add(interventions(shown.get(0)));
  }

  /** Marks the times that all runs share. Those that wait for a level differ from run to run. */
  private List<Series> interventions(RateFindings found) {
    double[] times = found.outbreaks().times();
    List<Series> marks = new ArrayList<>();
    for (Intervention one : scenario.interventions()) {
      double end = Math.min(one.end(), one.start() + one.duration());
      DoubleStream.of(one.start(), end)
          .filter(time -> one.when().isEmpty() && time > 0 && time < times[times.length - 1])
          .forEach(time -> marks.add(Series.mark(one.name(), time).in(colour(found))));
    }
    return marks;
  }

  private void addSizes() {
    String caption =
        "The share of the runs that reach a final size. It drops where minor outbreaks end, stays level across any gap, and drops again at the size of the major ones.";
    Axis x = Axis.linear("final size");
    FigureBuilder figure =
        results.figure("sizes", caption, x, Axis.linear("share of runs at least as large"));
    for (RateFindings found : shown) {
      double nodes = found.network().nodes();
      double[] sizes = found.outbreaks().runs().stream().mapToDouble(RunBlock.Run::size).toArray();
      List<Double> steps =
          Arrays.stream(x.along(0, StatUtils.max(sizes) + 1))
              .map(Math::ceil)
              .distinct()
              .boxed()
              .toList();
      Series reached =
          Series.points(found.name(), steps, at -> at / nodes, at -> reaching(at, sizes));
      figure
          .add(reached.asBand().in(colour(found)))
          .add(
              Series.mark("least major size", found.outbreaks().major().from() / nodes)
                  .in(colour(found)));
    }
  }

  private static Estimate reaching(double size, double[] sizes) {
    double count = (double) Arrays.stream(sizes).filter(one -> one >= size).count();
    return Estimate.ofSums(sizes.length, count, count);
  }

  private void addStates(RateFindings found) {
    Outbreaks outbreaks = found.outbreaks();
    boolean anyMajor = outbreaks.majorProbability().value() > 0;
    String what =
        anyMajor
            ? "its median over the major outbreaks"
            : "its mean over all runs, of which none was major";
    String caption = "The share of each state at %s: %s.".formatted(found.name(), what);
    FigureBuilder figure =
        results.figure("states", caption, TIME, Axis.linear("share of the nodes"));
    for (String name : scenario.disease().states()) {
      int state = scenario.disease().states().indexOf(name);
      figure.add(
          anyMajor
              ? outbreaks.state(state).median(name, Group.named(name))
              : inTime(name, outbreaks, moment -> outbreaks.mean(moment, state))
                  .in(Group.named(name)));
    }
  }

  private void addReproductionNumber() {
    String caption =
        "How many a node infects, against the time of its own infection, over all runs.";
    FigureBuilder figure =
        results.figure("reproduction-number", caption, TIME, Axis.linear("reproduction number R"));
    for (RateFindings found : shown) {
      IntFunction<Estimate> number = i -> found.outbreaks().reproductionNumber(i, scenario);
      figure.add(inTime(found.name(), found.outbreaks(), number).in(colour(found)));
    }
  }

  private static Series inTime(String label, Outbreaks outbreaks, IntFunction<Estimate> value) {
    List<Estimate> values = IntStream.range(0, outbreaks.times().length).mapToObj(value).toList();
    return Series.points(label, outbreaks.times(), values).asBand();
  }

  private void addAgainstLambda(List<Ensemble<RateFindings>> sizes) {
    String infected = "The share of the nodes that is ever infected, over all runs.";
    results
        .figure("attack-rate", infected, Axis.LAMBDA, Axis.linear("attack rate"))
        .add(sizes.stream().map(size -> againstLambda(size, Outbreaks::finalSize)).toList());
    String major = "The share of the runs that become major outbreaks.";
    results
        .figure("major-probability", major, Axis.LAMBDA, Axis.linear("chance of a major outbreak"))
        .add(sizes.stream().map(size -> againstLambda(size, Outbreaks::majorProbability)).toList());
  }

  private static Series againstLambda(
      Ensemble<RateFindings> size, Function<Outbreaks, Estimate> y) {
    var byRate = size.members().stream().collect(Collectors.groupingBy(RateFindings::name));
    List<Ensemble<RateFindings>> rates = byRate.values().stream().map(Ensemble::of).toList();
    return Series.points(
            size.label(),
            rates,
            rate -> rate.mean(found -> found.outbreaks().lambda()),
            rate -> rate.average(found -> y.apply(found.outbreaks())))
        .joined()
        .in(size.group());
  }
}
