package endemic.study.sir;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.Table;
import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The table and the figures of s(t), i(t) and r(t). */
final class TimeCourses {
  private static final List<String> NAMES = List.of("s", "i", "r");
  private static final List<Integer> COLUMNS =
      List.of(TrialColumns.SUSCEPTIBLE, TrialColumns.INFECTED, TrialColumns.R);
  private static final int MOST_FIGURES = 6;

  private TimeCourses() {}

  /** One row per network, seeding, λ and time. */
  static Table table(List<SeedingFindings> scans) {
    Table.Builder table =
        Table.builder(
            "time-course",
            "nodes",
            "realization",
            "seed_fraction",
            "lambda",
            "time",
            "s",
            "s_error",
            "i",
            "i_error",
            "r",
            "r_error",
            "s_ame",
            "i_ame",
            "r_ame");
    for (SeedingFindings scan : scans) {
      scan.courses().forEach(course -> addRows(table, scan, course));
    }
    return table.build();
  }

  private static void addRows(
      Table.Builder table, SeedingFindings scan, SeedingFindings.Course course) {
    NetworkProfile network = scan.network();
    double[] times = course.curves().grid();
    List<List<Estimate>> measured = measured(course.curves());
    List<double[]> theory = MasterEquationTheory.timeCourse(scan, course.lambda(), times);
    for (int t = 0; t < times.length; t++) {
      double[] ame = theory.get(t);
      table.row(
          network.nodes(),
          network.realization(),
          scan.seeding().fraction(network.nodes()),
          course.lambda(),
          times[t],
          measured.get(0).get(t),
          measured.get(1).get(t),
          measured.get(2).get(t),
          ame[0],
          ame[1],
          ame[2]);
    }
  }

  /** One figure for each of the first few rates. */
  static List<Figure> figures(SirEnsemble ensemble, double[] lambdas) {
    return IntStream.range(0, Math.min(MOST_FIGURES, lambdas.length))
        .boxed()
        .flatMap(
            index ->
                ensemble
                    .course(index)
                    .map(curves -> figure(ensemble, index, lambdas[index], curves))
                    .stream())
        .toList();
  }

  private static Figure figure(SirEnsemble ensemble, int index, double lambda, TrialSums curves) {
    double[] times = curves.grid();
    List<List<Estimate>> measured = measured(curves);
    List<double[]> theory = MasterEquationTheory.timeCourse(ensemble.first(), lambda, times);
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < NAMES.size(); i++) {
      int state = i;
      series.add(Series.points(NAMES.get(i), times, measured.get(i)));
      series.add(
          Series.line(
              NAMES.get(i) + ", master equations",
              times,
              theory.stream().mapToDouble(now -> now[state]).toArray()));
    }
    return SirFigures.figure(
        "time-course-" + (index + 1),
        "The susceptible, infected and removed fractions at λ = %s, %s, %s."
            .formatted(Formats.cell(lambda), ensemble.name(), ensemble.seeding().name()),
        Axis.linear("time t"),
        Axis.linear("fraction of nodes"),
        series);
  }

  private static List<List<Estimate>> measured(TrialSums curves) {
    return COLUMNS.stream().map(column -> curves.curve(TrialMeans.column(column))).toList();
  }
}
