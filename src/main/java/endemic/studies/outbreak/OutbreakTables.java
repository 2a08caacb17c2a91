package endemic.studies.outbreak;

import endemic.estimate.Estimate;
import endemic.results.Conclusion;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.Ensemble;
import endemic.study.toolkit.PrintedRates;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of the outbreaks, and what is printed of them. */
record OutbreakTables(OutbreakSettings settings, List<RateFindings> all) {

  /** One quantity of a course at one time. */
  private record Moment(int index, double time, String state, Estimate mean, Band band) {}

  void addTo(ResultsBuilder results) {
    table(results, "points", Stream::of)
        .estimate("final_size", row -> row.point().finalSize())
        .estimate("major_probability", row -> row.point().majorProbability())
        .estimate("major_size", row -> row.point().majorSize())
        .estimate("peak", row -> row.point().peak())
        .estimate("peak_time", row -> row.point().peakTime())
        .column("r0", row -> row.found().r0())
        .estimate("r0_simulated", row -> mustEnd() ? row.point().earlyGrowth() : Estimate.UNKNOWN)
        .column("runs", row -> row.point().runs().size())
        .column("note", row -> row.point().major().describe());
    addStatistics(
        table(results, "course", this::course)
            .column("time", row -> row.point().time)
            .column("state", row -> row.point().state));
    addStatistics(
            table(results, "incidence", OutbreakTables::incidence)
                .column("time", row -> row.point().time))
        .estimate(
            "reproduction_number",
            row ->
                row.found().outbreaks().reproductionNumber(row.point().index, settings.scenario()));
    table(results, "runs", outbreaks -> Curves.indices(outbreaks.runs().size()))
        .column("run", row -> row.point() + 1)
        .column("final_size", row -> run(row).size() / row.found().network().nodes())
        .column("peak", row -> run(row).peak() / row.found().network().nodes())
        .column("peak_time", row -> run(row).peakTime())
        .column("duration", row -> run(row).duration())
        .column("major", row -> row.found().outbreaks().isMajor(run(row)));
    table(results, "transmissions", Outbreaks::transmissions)
        .column("run", row -> row.point().run())
        .column("time", row -> row.point().time())
        .column("source", row -> row.point().source())
        .column("target", row -> row.point().target());
    addConclusions(results);
    all.forEach(found -> warn(results, found));
  }

  private static RunBlock.Run run(Curves.Row<RateFindings, Integer> row) {
    return row.found().outbreaks().runs().get(row.point());
  }

  private <P> TableBuilder<Curves.Row<RateFindings, P>> table(
      ResultsBuilder results, String name, Function<Outbreaks, Stream<P>> points) {
    return Curves.byNetwork(all, found -> points.apply(found.outbreaks()))
        .addTable(results, name)
        .column("lambda", row -> row.found().outbreaks().lambda());
  }

  private Stream<Moment> course(Outbreaks outbreaks) {
    List<String> states = settings.scenario().disease().states();
    List<Band> bands = Curves.indices(states.size()).map(outbreaks::state).toList();
    List<Moment> moments = new ArrayList<>();
    for (int i = 0; i < outbreaks.times().length; i++) {
      for (int state = 0; state < states.size(); state++) {
        Estimate mean = outbreaks.mean(i, state);
        moments.add(new Moment(i, outbreaks.times()[i], states.get(state), mean, bands.get(state)));
      }
    }
    return moments.stream();
  }

  private static Stream<Moment> incidence(Outbreaks outbreaks) {
    Band band = outbreaks.incidence();
    return Curves.indices(outbreaks.times().length)
        .map(i -> new Moment(i, outbreaks.times()[i], "", outbreaks.meanIncidence(i), band));
  }

  private static TableBuilder<Curves.Row<RateFindings, Moment>> addStatistics(
      TableBuilder<Curves.Row<RateFindings, Moment>> table) {
    table.estimate("mean", row -> row.point().mean);
    for (int percent : new int[] {50, 5, 25, 75, 95}) {
      table.column(
          percent == 50 ? "median" : String.format(Locale.ROOT, "q%02d", percent),
          row -> row.point().band.quantile(row.point().index, percent / 100.0));
    }
    return table;
  }

  /** A lone rate is not named, so that the points of a sweep have the same labels. */
  private void addConclusions(ResultsBuilder results) {
    List<String> names = all.stream().map(RateFindings::name).distinct().toList();
    for (String name : PrintedRates.of(names)) {
      String at = names.size() > 1 ? " at " + name : "";
      var ofRate = all.stream().filter(found -> found.name().equals(name)).toList();
      for (Ensemble<RateFindings> size : Ensemble.bySize(ofRate)) {
        String major = size.first().outbreaks().major().describe();
        Stream.of(
                mean(size, "attack rate" + at, Outbreaks::finalSize, ""),
                mean(size, "chance of a major outbreak" + at, Outbreaks::majorProbability, major),
                mean(size, "major size" + at, Outbreaks::majorSize, ""),
                mean(size, "peak" + at, Outbreaks::peak, ""),
                mean(size, "peak time" + at, Outbreaks::peakTime, ""))
            .filter(conclusion -> conclusion.value().isKnown())
            .forEach(results::add);
      }
    }
  }

  private static Conclusion mean(
      Ensemble<RateFindings> size, String label, Function<Outbreaks, Estimate> value, String note) {
    Estimate mean = size.average(found -> value.apply(found.outbreaks()));
    return Conclusion.measured(size.nodes(), label, mean, note);
  }

  private void warn(ResultsBuilder results, RateFindings found) {
    Outbreaks outbreaks = found.outbreaks();
    String where = found.label() + ", " + found.name() + ": ";
    if (outbreaks.peakTime().value() > outbreaks.times()[outbreaks.times().length - 1]) {
      results.warn(
          where + "the courses end before the major outbreaks peak; raise outbreak.duration.");
    }
    Estimate simulated = outbreaks.earlyGrowth();
    double allowed = Math.max(3 * simulated.error(), 0.1 * found.r0());
    if (settings.byR0() && mustEnd() && Math.abs(simulated.value() - found.r0()) > allowed) {
      results.warn(
          "%sa case of the first generation infected %s in the runs. The definition of R_0 leaves out short loops, many or chosen seeds, and interventions."
              .formatted(where, simulated));
    }
  }

  private boolean mustEnd() {
    return settings.scenario().mustEnd();
  }
}
