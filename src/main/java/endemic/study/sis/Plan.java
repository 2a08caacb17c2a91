package endemic.study.sis;

/** Decides which λ a scan measures next, and for how long. */
interface Plan {

  /**
   * Adds or lengthens probes, all of which have been measured; doing neither ends the scan.
   *
   * @return the estimated share of the scan's work that is done once they are measured again
   */
  double extend(Probes probes);
}
