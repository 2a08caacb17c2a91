package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.model.Model;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.studies.outbreak.Band;
import endemic.studies.outbreak.Outbreaks;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SeedingFindings.Course;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.SirTrials;
import endemic.study.toolkit.Curves;
import endemic.support.Formats;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The table and the figures of s(t), i(t) and r(t), and of e(t) with a latent stage. */
final class TimeCourses {
  private static final int MOST_FIGURES = 6;

  /** One time of a course, with the fractions that the master equations give for it. */
  private record Moment(double lambda, TrialSums curves, int index, Map<String, Double> theory) {
    static Stream<Moment> of(SeedingFindings scan, double lambda, TrialSums curves) {
      List<Map<String, Double>> theory = scan.theory().course(lambda, curves.grid());
      return Curves.indices(curves.points())
          .map(i -> new Moment(lambda, curves, i, theory.isEmpty() ? Map.of() : theory.get(i)));
    }

    double time() {
      return curves.grid()[index];
    }

    Estimate measured(String state) {
      return curves.at(index, TrialMeans.column(SirTrials.COURSE_STATES.indexOf(state)));
    }

    double predicted(String state) {
      return theory.getOrDefault(state, Double.NaN);
    }
  }

  private TimeCourses() {}

  /**
   * The figures are those of the first few rates, on the largest networks under the first seeding.
   */
  static void addTo(
      ResultsBuilder results,
      List<SeedingFindings> scans,
      List<SizeSeries> series,
      SirSettings settings) {
    double[] lambdas = settings.courseLambdas();
    if (lambdas.length == 0) {
      return;
    }
    var table =
        Curves.byNetwork(scans, TimeCourses::moments)
            .addTable(results, "time-course")
            .column("seed_fraction", row -> row.found().seedFraction())
            .column("lambda", row -> row.point().lambda)
            .column("time", row -> row.point().time());
    List<String> states = settings.model().compartments(Model.Family.SIR).states();
    states.forEach(state -> table.estimate(letter(state), row -> row.point().measured(state)));
    for (String state : List.of("S", "I", "R")) {
      table.column(letter(state) + "_ame", row -> row.point().predicted(state));
    }
    for (int i = 0; !series.isEmpty() && i < Math.min(MOST_FIGURES, lambdas.length); i++) {
      addFigure(results, "time-course-" + (i + 1), series.get(0).largest(), states, lambdas[i]);
    }
  }

  private static Stream<Moment> moments(SeedingFindings scan) {
    return scan.courses().stream().flatMap(one -> Moment.of(scan, one.lambda(), one.curves()));
  }

  private static void addFigure(
      ResultsBuilder results, String name, SirEnsemble size, List<String> states, double lambda) {
    List<Course> courses =
        size.size().members().stream()
            .flatMap(scan -> scan.courses().stream())
            .filter(course -> course.lambda() == lambda)
            .toList();
    if (courses.isEmpty()) {
      return;
    }
    TrialSums mean = TrialSums.average(courses.stream().map(Course::curves).toList());
    List<Moment> moments = Moment.of(size.size().first(), lambda, mean).toList();
    // A mean of outbreaks of which some die out resembles none of them.
    Optional<Outbreaks> split = courses.get(0).outbreaks().filter(all -> all.major().split());
    String caption =
        "The fraction of each state at λ = %s, %s, %s."
                .formatted(Formats.cell(lambda), size.size().label(), size.seeding().name())
            + split.map(TimeCourses::describe).orElse("");
    FigureBuilder figure =
        results.figure(name, caption, Axis.linear("time t"), Axis.linear("fraction of nodes"));
    for (String state : states) {
      Group colour = Group.named(letter(state));
      Series means = Series.points(letter(state), moments, Moment::time, at -> at.measured(state));
      if (split.isPresent()) {
        Band major = split.get().state(states.indexOf(state));
        figure
            .add(major.median(letter(state), colour))
            .add(major.middle("major outbreaks", colour))
            .add(Series.line("mean of all runs", means.x(), means.y()).in(colour));
      } else {
        figure
            .add(means.joined().in(colour))
            .add(
                Series.line("master equations", moments, Moment::time, at -> at.predicted(state))
                    .in(colour));
      }
    }
  }

  private static String describe(Outbreaks outbreaks) {
    return " Of the runs, %s%% became major outbreaks. The curves in the bands are their medians, and the bands hold the middle half of them. The curves without a band are means over all runs."
        .formatted(Math.round(100 * outbreaks.majorProbability().value()));
  }

  private static String letter(String state) {
    return state.toLowerCase(Locale.ROOT);
  }
}
