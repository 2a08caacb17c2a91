package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.study.Round;
import java.util.Comparator;
import java.util.Optional;

/**
 * The stages that depend on the network and the model alone. The reflecting boundary serves a
 * network that has one peak, and whose chains mix by the test of a {@link Pilot}. Any other has
 * groups that become active by themselves, and how soon one infects the next is then a matter of
 * the boundary. It gets imported cases.
 */
public final class BoundaryChoice {

  private final Chains chains;
  private final boolean stuck;

  private final PeakList peaks;
  private final Optional<Boundary> boundary;
  private final Round next;

  /** An epidemic can spread on the network. */
  public BoundaryChoice(Chains chains) {
    this.chains = chains;
    Optional<Boundary> named = chains.settings().boundary();
    Boundary tried =
        named.filter(one -> one != Boundary.IMPORTED_CASES).orElse(Boundary.REFLECTING);
    stuck = Pilot.hasFailed(chains, tried);
    PeakList quick = new PeakList(chains, ChainSpec.Use.SURVEY);
    boolean doubtful = quick.next().isEnd() && (stuck || quick.survey().curve().risesAgain());
    peaks = doubtful && mixes() ? new PeakList(chains, ChainSpec.Use.THOROUGH_SURVEY) : quick;
    boolean several =
        peaks.next().isEnd()
            && (peaks.summits().size() > 1 || (doubtful && peaks.survey().curve().risesAgain()));
    boolean needsPilot = named.map(one -> one == tried || !doubtful).orElse(!several);
    next =
        stuck
            ? quick.next()
            : peaks
                .next()
                .then(
                    () ->
                        needsPilot ? Pilot.next(chains, tried, quick.survey().curve()) : Round.END);
    boundary =
        named.or(
            () ->
                Optional.of(stuck || several ? Boundary.IMPORTED_CASES : tried)
                    .filter(unused -> next.isEnd()));
  }

  /** Empty until it is known. */
  public Optional<Boundary> boundary() {
    return boundary;
  }

  /** False if the user has named a boundary whose chains do not mix. */
  public boolean mixes() {
    return !stuck
        || chains.settings().boundary().orElse(Boundary.IMPORTED_CASES) == Boundary.IMPORTED_CASES;
  }

  /** The end once the boundary is known to serve, or not to. */
  public Round next() {
    return next;
  }

  /** It may still have rounds of its own. */
  PeakList peaks() {
    return peaks;
  }

  /** The λ of the survey's highest peak, which has imported cases whatever the boundary. */
  public Estimate thresholdWithImports() {
    return peaks.summits().stream()
        .max(Comparator.comparingDouble(Summit::credit))
        .map(summit -> peaks.survey().locate(summit).exp())
        .orElse(Estimate.UNKNOWN);
  }
}
