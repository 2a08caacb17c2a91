package endemic.study.sir;

import endemic.study.Survey;
import java.util.List;

/**
 * The findings about one network and one seeding.
 *
 * @param peaks one for each transition of the seeding
 * @param courses one for each rate of the time courses, once they have been run
 */
record Scan(
    Survey network,
    Seeding seeding,
    int trials,
    Curves curves,
    List<Peak> peaks,
    Theory theory,
    List<Course> courses) {

  /** The time course at one rate. */
  record Course(double lambda, Curves curves) {}

  int seeds() {
    return seeding.count(network.nodes());
  }

  Peak peak(Transition transition) {
    return peaks.stream().filter(peak -> peak.transition() == transition).findAny().orElseThrow();
  }

  Scan with(List<Course> timeCourses) {
    return new Scan(network, seeding, trials, curves, peaks, theory, timeCourses);
  }
}
