package endemic.studies.sis.predict;

/** The references of the SIS studies. */
public final class SisReferences {
  public static final String WEI_WANG =
      "Z.-W. Wei and B.-H. Wang, Susceptible-infected-susceptible model on networks with eigenvector localization (2020).";
  public static final String LEE_SHIM_NOH =
      "H. K. Lee, P.-S. Shim and J. D. Noh, Epidemic threshold of the susceptible-infected-susceptible model on complex networks, Phys. Rev. E 87, 062812 (2013).";
  public static final String CASTELLANO =
      "C. Castellano and R. Pastor-Satorras, Cumulative merging percolation and the epidemic transition of the susceptible-infected-susceptible model in networks, Phys. Rev. X 10, 011070 (2020).";

  private SisReferences() {}
}
