package endemic.studies.sis.predict;

/** The values of {@code theory.add}: what is computed only on request. */
public enum OptionalTheory {
  /** The steady state and the evolution of the quenched mean field. */
  QMF,

  /** Wei and Wang 2020. */
  WEI_WANG,

  /** Lee, Shim and Noh 2013. */
  LEE_SHIM_NOH
}
