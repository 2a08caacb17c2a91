package endemic.sis;

/** What keeps a quasi-stationary simulation out of the absorbing state. */
public enum Boundary {
  /** The last infected node does not recover (Wei and Wang 2020). */
  REFLECTING,

  /** On extinction the process jumps to one of its own earlier states: see {@link StoredStates}. */
  STORED_STATES,

  /** On extinction the hub is infected. */
  HUB_REACTIVATION,

  /** The hub never recovers (Lee, Shim and Noh 2013, note 26). */
  PINNED_HUB
}
