package endemic.network;

import endemic.model.Intervention;
import endemic.settings.Settings;
import java.util.List;

/** The orders in which an intervention takes the nodes: those of immunization. */
public final class Priorities {

  private Priorities() {}

  /** From the keys {@code strategy} and {@code nodes} of a section. */
  public static Intervention.Priority read(Settings settings, String section) {
    String key = section + ".strategy";
    List<String> strategies = ImmunizationOrder.strategies().toList();
    if (settings.isSet(key)
        ? settings.choice(key, strategies).equals("listed")
        : settings.isSet(section + ".nodes")) {
      NamedNodes listed = NamedNodes.read(settings, section + ".nodes");
      return graph -> {
        int[] nodes = listed.resolve(graph);
        return random -> nodes;
      };
    }
    return (settings.isSet(key)
            ? settings.choice(key, ImmunizationOrder.class)
            : ImmunizationOrder.RANDOM)
        ::on;
  }
}
