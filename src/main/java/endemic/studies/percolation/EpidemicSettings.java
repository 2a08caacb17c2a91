package endemic.studies.percolation;

import endemic.settings.Settings;

/** The settings that describe an epidemic, and mean nothing to a percolation study. */
final class EpidemicSettings {

  private EpidemicSettings() {}

  static void refuse(Settings settings) {
    for (String key : settings.changed()) {
      boolean isOff = key.matches("network.(weighted|directed)") && !settings.isOn(key);
      if (!isOff && !reason(key).isEmpty()) {
        throw settings.invalid(
            key,
            "has no meaning for percolation, %s; remove it, or choose a study of an epidemic"
                .formatted(reason(key)));
      }
    }
  }

  private static String reason(String key) {
    if (key.startsWith("model.") || key.startsWith("immunization.")) {
      return "in which no disease spreads";
    }
    if (key.startsWith("network.weight") || key.startsWith("network.directed")) {
      return "which asks only whether two nodes are linked";
    }
    return key.equals("rank-nodes") ? "which ranks no nodes" : "";
  }
}
