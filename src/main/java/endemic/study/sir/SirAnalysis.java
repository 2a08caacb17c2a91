package endemic.study.sir;

import endemic.study.Analysis;
import endemic.study.Measurements;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Round;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the plans of all seedings on one network side by side, and after them the time courses. */
final class SirAnalysis implements Analysis<List<SeedingFindings>> {
  private final SirSettings settings;
  private final List<ScanPlan> plans;
  private List<SeedingFindings> scans = List.of();
  private Stage stage = Stage.START;

  private enum Stage {
    START,
    SCANS,
    COURSES
  }

  SirAnalysis(SirSettings settings, NetworkProfile network) {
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
      Stream<SirTrials> courses = scans.stream().flatMap(this::courseTrials);
      return new Round(
          merged(courses.flatMap(one -> one.orders(settings.courseTrials()).stream())), 1);
    }
    double share = settings.courseLambdas().length > 0 ? 0.8 : 1;
    return new Round(
        orders, share * plans.stream().mapToDouble(ScanPlan::progress).average().orElse(1));
  }

  @Override
  public List<SeedingFindings> findings() {
    return scans;
  }

  /** Two fractions that round to the same number of seeds order the same trials. */
  private static List<Order> merged(Stream<Order> orders) {
    return orders.distinct().toList();
  }

  private Stream<SirTrials> courseTrials(SeedingFindings scan) {
    return Arrays.stream(settings.courseLambdas())
        .mapToObj(
            lambda ->
                new SirTrials(
                    scan.network().id(),
                    SirTrials.COURSE,
                    scan.seeds(),
                    lambda,
                    settings.courseTimes()));
  }

  private List<SeedingFindings.Course> courses(SeedingFindings scan, Measurements round) {
    return courseTrials(scan)
        .map(
            one ->
                new SeedingFindings.Course(
                    one.lambda(), one.collect(settings.courseTrials(), round)))
        .toList();
  }
}
