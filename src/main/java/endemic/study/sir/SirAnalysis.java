package endemic.study.sir;

import endemic.study.Analysis;
import endemic.study.Measurements;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Survey;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the plans of all seedings on one network side by side, and after them the time courses. */
final class SirAnalysis implements Analysis<List<Scan>> {
  private final SirSettings settings;
  private final List<ScanPlan> plans;
  private List<Scan> scans = List.of();
  private Stage stage = Stage.START;

  private enum Stage {
    START,
    SCANS,
    COURSES
  }

  SirAnalysis(SirSettings settings, Survey network) {
    this.settings = settings;
    plans =
        settings.seedings().stream()
            .map(seeding -> new ScanPlan(settings, network, seeding))
            .toList();
  }

  @Override
  public Round next(Measurements completed) {
    if (stage == Stage.COURSES) {
      scans = scans.stream().map(scan -> scan.with(courses(scan, completed))).toList();
      return Round.END;
    }
    if (stage == Stage.SCANS) {
      plans.forEach(plan -> plan.accept(completed));
      scans = plans.stream().flatMap(plan -> plan.scan().stream()).toList();
    }
    List<Order> orders = merged(plans.stream().flatMap(plan -> plan.orders().stream()));
    stage = orders.isEmpty() ? Stage.COURSES : Stage.SCANS;
    if (stage == Stage.COURSES) {
      Stream<Trials> courses = scans.stream().flatMap(this::courseTrials);
      return new Round(
          merged(courses.flatMap(one -> one.orders(settings.courseTrials()).stream())), 1);
    }
    double share = settings.courseLambdas().length > 0 ? 0.8 : 1;
    return new Round(
        orders, share * plans.stream().mapToDouble(ScanPlan::progress).average().orElse(1));
  }

  @Override
  public List<Scan> findings() {
    return scans;
  }

  /** Two fractions that round to the same number of seeds order the same trials. */
  private static List<Order> merged(Stream<Order> orders) {
    return orders.distinct().toList();
  }

  private Stream<Trials> courseTrials(Scan scan) {
    return Arrays.stream(settings.courseLambdas())
        .mapToObj(
            lambda ->
                new Trials(
                    scan.network().id(),
                    Trials.COURSE,
                    scan.seeds(),
                    lambda,
                    settings.courseTimes()));
  }

  private List<Scan.Course> courses(Scan scan, Measurements round) {
    return courseTrials(scan)
        .map(one -> new Scan.Course(one.lambda(), one.collect(settings.courseTrials(), round)))
        .toList();
  }
}
