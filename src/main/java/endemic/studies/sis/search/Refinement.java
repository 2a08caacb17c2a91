package endemic.studies.sis.search;

import endemic.studies.sis.setup.SearchSettings;
import java.util.Optional;

/** The last stage of a search: measures a roughly known peak to the target. */
sealed interface Refinement permits LevelRefinement, PolynomialRefinement {

  /** The better way for the peak of a zoom, with its first chains ordered. */
  static Refinement of(PeakZoom zoom, SearchSettings settings, Chains chains) {
    LocatedPeak rough = zoom.peak().orElseThrow();
    // The width that a zoom finds may be half as large again as the true one.
    boolean better = PolynomialRefinement.isBetterFor(rough, 2.0 / 3, settings);
    return better || PolynomialRefinement.isNeededFor(rough)
        ? new PolynomialRefinement(rough, zoom, settings, chains)
        : new LevelRefinement(zoom, settings, chains);
  }

  /**
   * Fits what has been measured, and orders more unless the target is met or out of reach.
   *
   * @param onHub whether the peak has been seen to be that of one hub
   * @return the refinement that goes on
   */
  Refinement extend(boolean onHub);

  /** Empty until this stage's own chains have been fitted. */
  Optional<LocatedPeak> peak();

  /** The steps in the last fit. */
  double steps();

  /** The steps that are expected beyond those. */
  double stepsLeft();

  /** Whether its chains have reached {@code sis.max-steps}. */
  boolean isCapped();

  /** The steps in which a chain on the peak forgets its past. */
  double mixingSteps();
}
