package endemic.studies.sis.points;

/** Decides which λ a scan measures next, and for how long. */
public interface PointPlan {

  /**
   * Adds or lengthens replica sets, all of which have been measured; doing neither ends the scan.
   *
   * @return the estimated share of the scan's work that is done once they are measured again
   */
  double extend(ReplicaSets replicaSets);
}
