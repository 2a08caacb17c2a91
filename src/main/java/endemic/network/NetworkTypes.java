package endemic.network;

import endemic.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The values of {@code network.type}, each with the reader of its settings. */
final class NetworkTypes {
  private static final Map<String, Function<Settings, Stream<NetworkSpec>>> TYPES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("file", FileNetworks::specs),
              Map.entry("flower", FixedNetworks::flower),
              Map.entry("star", FixedNetworks::star),
              Map.entry("linked-stars", FixedNetworks::linkedStars),
              Map.entry("lattice", FixedNetworks::lattice),
              Map.entry("complete", FixedNetworks::complete),
              Map.entry("erdos-renyi", RandomEdgeNetworks::erdosRenyi),
              Map.entry("activity-driven", RandomEdgeNetworks::activityDriven),
              Map.entry("barabasi-albert", RandomEdgeNetworks::barabasiAlbert),
              Map.entry("watts-strogatz", RandomEdgeNetworks::wattsStrogatz),
              Map.entry("stretched-exponential", RandomDegreeNetworks::stretchedExponential),
              Map.entry("power-law", RandomDegreeNetworks::powerLaw),
              Map.entry("random-regular", RandomDegreeNetworks::randomRegular)));

  private NetworkTypes() {}

  static List<NetworkSpec> specs(Settings settings) {
    String type = settings.choice("network.type", TYPES.keySet());
    for (String key : List.of("network.weighted", "network.directed")) {
      if (!type.equals("file") && settings.isOn(key)) {
        throw settings.invalid(
            key,
            "is for network files; "
                + type
                + " networks have neither weights nor directions, so remove it");
      }
    }
    return Objects.requireNonNull(TYPES.get(type)).apply(settings).toList();
  }
}
