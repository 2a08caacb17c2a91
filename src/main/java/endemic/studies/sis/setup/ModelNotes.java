package endemic.studies.sis.setup;

import endemic.model.Model;
import endemic.study.NetworkProfile;
import endemic.support.Formats;
import java.util.Optional;

/** What a model and the directions of a network add to the results of a search. */
public final class ModelNotes {
  /** A sentence of the methods text, where weights or factors may close arcs. */
  public static final String STRONG_COMPONENT =
      " Only the largest set of nodes that can all infect each other took part; attempts along arcs that leave it infected nobody.";

  private ModelNotes() {}

  /** For a network whose largest component is one node. */
  public static String noThreshold(NetworkProfile network) {
    return "no threshold: "
        + (network.edges() == 0
            ? "the network has no edges"
            : "no chain of infections leads back to where it began");
  }

  /**
   * Says which nodes take part, where that is not all that the infection could reach, or only a
   * fragment of the network.
   */
  public static Optional<String> component(NetworkProfile network) {
    int others = network.nodes() - network.immune();
    if (!network.canSpread()
        || network.largestComponent() >= (network.oneWay() ? others : others / 4)) {
      return Optional.empty();
    }
    String where =
        network.oneWay()
            ? "on the largest strongly connected component"
            : "only fragments remain, and this is of the largest";
    return Optional.of(
        "%s, %s of %s"
            .formatted(
                where, Formats.count(network.largestComponent()), Formats.count(others, "node")));
  }

  /**
   * Where a node can be infected for a share f of the time, outbreaks at the threshold of SIR make
   * a χ of about N^(1/3), and the damped waves above it one of up to 1/f.
   */
  public static Optional<String> longImmunity(NetworkProfile network, Model model) {
    double share = model.infectedShare();
    double enough = 1 / (share * share * share);
    return network.largestComponent() < enough
        ? Optional.of(
            "immunity is long for so small a network: χ peaks where waves stop dying out, above the threshold of one with well over %s nodes"
                .formatted(
                    Formats.count(Math.round(Double.parseDouble(Formats.significant(enough, 1))))))
        : Optional.empty();
  }
}
