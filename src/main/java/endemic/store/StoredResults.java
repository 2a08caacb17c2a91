package endemic.store;

import endemic.results.Figure;
import endemic.results.Results;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import java.util.List;
import java.util.Map;

/**
 * What a run has found, as data from which any later release can report and compare it.
 *
 * @param points one for each experiment of a sweep, or one in all
 * @param results of all points together
 */
public record StoredResults(Origin origin, List<Point> points, Results results) {
  /**
   * Where the results come from.
   *
   * @param version of endemic
   * @param network the networks in a line
   * @param remarks warnings about the settings
   * @param keepsReport whether the report and figures in the directory say more than these data,
   *     and are not to be drawn again
   */
  public record Origin(
      String version,
      Inputs inputs,
      MethodsText methods,
      String network,
      List<String> remarks,
      boolean keepsReport) {}

  /**
   * One experiment of the run.
   *
   * @param values the swept keys with their values here
   * @param networks those that have been built
   * @param figures of this point by itself; none without a sweep
   */
  public record Point(
      Map<String, String> values,
      boolean finished,
      List<NetworkProfile> networks,
      List<Figure> figures) {}

  public boolean isFinished() {
    return points.stream().allMatch(Point::finished);
  }
}
