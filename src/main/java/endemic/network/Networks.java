package endemic.network;

import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.graph.generate.ActivityDriven;
import endemic.input.options.Option;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the sections {@code network} and {@code immunization}, and {@code model.node-rates}. All
 * checks that need no graph are made here, at once.
 */
public final class Networks {

  private Networks() {}

  /** Every network of an experiment, by rising size and then by realization. */
  public static List<NetworkPlan> of(Settings settings) {
    long seed = settings.longInteger("seed");
    int realizations = Realizations.of(settings);
    List<NetworkPlan> plans = new ArrayList<>();
    Preparation preparation = Preparation.read(settings);
    for (NetworkSpec whole : NetworkTypes.specs(settings)) {

      NetworkSpec spec = preparation.of(whole);
      for (int realization = 1; realization <= realizations; realization++) {
        plans.add(new NetworkPlan(new NetworkId(spec.size(), realization), spec, seed));
      }
    }
    return plans;
  }

  /** Builds one of those networks as it is before its nodes are immunized. */
  public static Graph beforeImmunization(Settings settings, NetworkId id) {
    Preparation preparation = Preparation.read(settings).withoutImmunization();
    NetworkSpec whole =
        NetworkTypes.specs(settings).stream()
            .filter(spec -> spec.size() == id.size())
            .findFirst()
            .orElseThrow();
    return new NetworkPlan(id, preparation.of(whole), settings.longInteger("seed")).build();
  }

  /**
   * The settings as a study sees them: weighted or directed also where the network's file says so.
   */
  public static Settings asRead(Settings settings) {
    if (!settings.is("network.type", "file")) {
      return settings;
    }
    EdgeKind kind = FileNetworks.network(settings).kind();
    Settings weighted = kind.weighted() ? settings.assuming(Option.WEIGHTED.key()) : settings;
    return kind.directed() ? weighted.assuming(Option.DIRECTED.key()) : weighted;
  }

  /** The law of {@code network.type = activity-driven}. */
  public static ActivityDriven activities(Settings settings) {
    return new ActivityDriven(
        settings.number("network.gamma", AllowedRange.above(1)),
        settings.number(
            "network.min-activity",
            new AllowedRange("a number above 0 and at most 1", x -> x > 0 && x <= 1)),
        settings.integer("network.edges-per-node", 1, Graph.MAX_NODES),
        settings.integer("network.steps", 1, Integer.MAX_VALUE));
  }

  /** Whether the networks' contacts come and go. */
  public static boolean areTimed(Settings settings) {
    return settings.is("network.type", "activity-driven")
        || (settings.is("network.type", "file") && settings.isSet(Option.TIME.key()));
  }

  /** Whether the networks keep each contact apart, with its time or its layer. */
  static boolean haveContacts(Settings settings) {
    return areTimed(settings) || settings.isSet(Option.LAYER.key());
  }

  /** The file that a key names. {@code hint} ends the error if there is none. */
  static Path readableFile(Settings settings, String key, String hint) {
    Path file = settings.path(key);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw settings.invalid(
          key, "names " + file + ", which is not a file that can be read; check the path" + hint);
    }
    return file;
  }

  /** The distinct values of a key that makes a finite-size series, in rising order. */
  static Stream<Integer> series(Settings settings, String key, int min, int max) {
    return settings.integers(key, min, max).stream().sorted().distinct();
  }
}
