package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValueFactory;
import endemic.support.Formats;
import endemic.support.InputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One combination of the values in the {@code sweep} section.
 *
 * @param settings those of the same run by itself
 * @param values each swept key with its value, as tables show it
 * @param identity each single setting that the sweep varies, with its {@link #identity(Settings,
 *     String)}
 */
public record SweepPoint(
    Settings settings, Map<String, String> values, Map<String, String> identity) {
  private static final int MAX_POINTS = 100_000;

  /** Their values are labels or paths, where 007 is not 7 and A is not a. */
  private static final Set<String> LITERAL_KEYS =
      Set.of(
          "network.path",
          "network.sheet",
          "network.missing",
          "network.weight",
          "model.node-rates",
          "immunization.nodes",
          "sir.seed-nodes");

  /** All points; the last key changes fastest. Without a sweep there is one, with no values. */
  public static List<SweepPoint> allOf(Settings settings) {
    List<SweptKey> keys = SweptKey.allOf(settings);
    double count = keys.stream().mapToDouble(key -> key.values().size()).reduce(1, (a, b) -> a * b);
    if (count > MAX_POINTS) {
      throw new InputException(
          "%sthe sweep has %s points, and the limit is %s; give fewer values"
              .formatted(
                  settings.place(keys.get(0).listed().key()),
                  Formats.count((long) count),
                  Formats.count(MAX_POINTS)));
    }
    Settings plain =
        settings.variant(
            settings.config().withValue(SweptKey.SECTION, ConfigValueFactory.fromMap(Map.of())));
    List<SweepPoint> points = List.of(new SweepPoint(plain, Map.of(), Map.of()));
    for (SweptKey key : keys) {
      List<SweepPoint> alone = along(key, plain);
      points = points.stream().flatMap(point -> alone.stream().map(point::with)).toList();
    }
    return points;
  }

  /** The points of one key by itself. */
  private static List<SweepPoint> along(SweptKey key, Settings plain) {
    List<Setting> parts = key.parts();
    Set<String> varied = parts.stream().map(Setting::key).collect(Collectors.toSet());
    Map<String, String> fileNames =
        InputFiles.shortNames(
            parts.stream().filter(InputFiles::isFile).map(Setting::text).distinct().toList());
    Map<Map<String, String>, SweepPoint> points = new LinkedHashMap<>();
    for (Setting value : key.values()) {
      Settings settings = replaced(plain, SweptKey.parts(value));
      Map<String, String> identity = new TreeMap<>();
      varied.forEach(single -> identity.put(single, identity(settings, single)));
      String shown = shown(value, fileNames);
      if (points.put(identity, new SweepPoint(settings, Map.of(key.key(), shown), identity))
          != null) {
        throw key.listed().refusal("has " + shown + " twice; give each value once");
      }
    }
    return List.copyOf(points.values());
  }

  private SweepPoint with(SweepPoint other) {
    List<Setting> parts = other.identity.keySet().stream().map(other.settings::peek).toList();
    return new SweepPoint(
        replaced(settings, parts), joined(values, other.values), joined(identity, other.identity));
  }

  private static Settings replaced(Settings settings, List<Setting> parts) {
    Config config = settings.config();
    for (Setting part : parts) {
      config = config.withValue(part.key(), part.value());
    }
    return settings.variant(config);
  }

  private static Map<String, String> joined(Map<String, String> first, Map<String, String> second) {
    Map<String, String> both = new TreeMap<>(first);
    both.putAll(second);
    return Collections.unmodifiableMap(both);
  }

  private static String shown(Setting value, Map<String, String> fileNames) {
    if (InputFiles.isFile(value)) {
      return fileNames.getOrDefault(value.text(), value.text());
    }
    if (KnownKeys.isSection(value.key()) && value.value() instanceof ConfigObject) {
      return SweptKey.parts(value).stream()
          .map(
              part -> part.key().substring(value.key().length() + 1) + "=" + shown(part, fileNames))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return LITERAL_KEYS.contains(value.key()) || value.key().endsWith(".layer")
        ? SettingsWriter.show(value.value())
        : SettingsWriter.canonical(value.value());
  }

  /** A key's value in one spelling for all that mean the same. A file's is its path. */
  public static String identity(Settings settings, String key) {
    return shown(settings.peek(key), Map.of());
  }

  /** Every single setting that can change a result, those that some experiments name included. */
  public static List<String> resultKeys(Stream<Settings> experiments) {
    Stream<String> named =
        experiments
            .flatMap(settings -> settings.values().keySet().stream())
            .filter(KnownKeys::isNamed)
            .sorted()
            .distinct();
    return Stream.concat(KnownKeys.ofDefaults().stream(), named)
        .filter(SweepPoint::affectsResults)
        .toList();
  }

  /** False for the keys that say how a run saves, logs and uses its machines. */
  public static boolean affectsResults(String key) {
    return !key.matches("(checkpoint|log|runtime|cluster)(\\..*)?");
  }

  /**
   * The name in checkpoints of the point with an identity: its pairs, by key, between zero bytes.
   */
  public static String name(Map<String, String> identity) {
    return new TreeMap<>(identity)
        .entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue().replace("\0", " "))
            .collect(Collectors.joining("\0"));
  }
}
