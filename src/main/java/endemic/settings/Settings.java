package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import endemic.support.Formats;
import endemic.support.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An experiment's settings over the defaults of {@code application.conf}. Every getter checks its
 * value and throws an {@link InputException} that names the file, the line and the key. Immutable.
 */
public final class Settings {
  private static final int MAX_GRID_POINTS = 1_000_000;

  private final Config config;

  Settings(Config config) {
    this.config = config;
  }

  /** Reads an experiment file; each override is a {@code KEY=VALUE} of the command line. */
  public static Settings load(Path file, List<String> overrides) {
    return SettingsReader.combine(ExperimentFile.parse(file), overrides);
  }

  /** Reads settings from HOCON text; paths in it are relative to the working directory. */
  public static Settings parse(String text) {
    return SettingsReader.combine(
        SettingsReader.parse(text, SettingsReader.options("settings")), List.of());
  }

  /** These settings under further {@code KEY=VALUE} overrides. */
  public Settings override(List<String> overrides) {
    return SettingsReader.combine(config, overrides);
  }

  /** These settings with one text value replaced. */
  public Settings with(String key, String value) {
    return new Settings(
        config.withValue(key, ConfigValueFactory.fromAnyRef(value, "command line")));
  }

  /** Whether a key has a value other than {@code null}. */
  public boolean isSet(String key) {
    return config.hasPath(key);
  }

  /** Whether a key holds this word, such as {@code auto}. */
  public boolean is(String key, String word) {
    return isSet(key) && word.equals(config.getValue(key).unwrapped());
  }

  public boolean isAuto(String key) {
    return is(key, "auto");
  }

  public String text(String key) {
    return text(key, value(key));
  }

  /** One text or a list of them; numbers count as text. */
  public List<String> texts(String key) {
    return elements(key).stream().map(element -> text(key, element)).toList();
  }

  public boolean flag(String key) {
    try {
      return config.getBoolean(key);
    } catch (ConfigException e) {
      throw mismatch(key, value(key), "true or false");
    }
  }

  /** One of the given words. */
  public String choice(String key, Collection<String> words) {
    String word = text(key);
    if (!words.contains(word)) {
      throw mismatch(key, value(key), "one of " + String.join(", ", words));
    }
    return word;
  }

  /** A constant of an enum, spelt as in {@code hub-reactivation} for {@code HUB_REACTIVATION}. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(Settings::word).toList();
    return constants.get(words.indexOf(choice(key, words)));
  }

  /** How settings spell an enum constant. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public double number(String key, Range range) {
    return number(key, value(key), range);
  }

  /** A number, or empty for {@code auto}. */
  public OptionalDouble numberOrAuto(String key, Range range) {
    Range orAuto = new Range("auto or " + range.description(), range.accepts());
    return isAuto(key) ? OptionalDouble.empty() : OptionalDouble.of(number(key, orAuto));
  }

  public int integer(String key, int min, int max) {
    return (int) number(key, Range.whole(min, max));
  }

  /** Any 64-bit whole number, exactly. */
  public long longInteger(String key) {
    return value(key).unwrapped() instanceof Long exact
        ? exact
        : (long) number(key, Range.whole(-(1L << 53), 1L << 53));
  }

  /** One whole number or a list of them, in the user's order. */
  public List<Integer> integers(String key, int min, int max) {
    return elements(key).stream()
        .map(element -> (int) number(key, element, Range.whole(min, max)))
        .toList();
  }

  /** One number, a list, or {@code {from, to, points}}: the distinct values, in rising order. */
  public List<Double> grid(String key, Range range) {
    DoubleStream values =
        value(key) instanceof ConfigObject span
            ? evenGrid(key, span, range)
            : elements(key).stream().mapToDouble(element -> number(key, element, range));
    return values
        .map(x -> Double.parseDouble(Formats.cell(x)))
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  private DoubleStream evenGrid(String key, ConfigObject span, Range range) {
    if (!Set.of("from", "to", "points").equals(span.keySet())) {
      throw mismatch(key, span, "a grid such as { from = 0.08, to = 0.10, points = 21 }");
    }
    double from = number(key + ".from", range);
    double to = number(key + ".to", range);
    int points = integer(key + ".points", from == to ? 1 : 2, MAX_GRID_POINTS);
    return IntStream.range(0, points)
        .mapToDouble(i -> from + (to - from) * i / Math.max(1, points - 1));
  }

  /** A positive time with its unit, such as {@code 5m}. */
  public Duration duration(String key) {
    return Durations.parse(text(key))
        .orElseThrow(() -> mismatch(key, value(key), Durations.DESCRIPTION));
  }

  /** A path, relative to the file that names it. */
  public Path path(String key) {

    try {
      Path path = Path.of(text(key));
      return ExperimentFile.of(value(key).origin())
          .map(file -> file.resolveSibling(path))
          .orElse(path)
          .toAbsolutePath();
    } catch (InvalidPathException e) {
      throw mismatch(key, value(key), "a path");
    }
  }

  /** The error for a value that is well formed but cannot be used; say what would mend it. */
  public InputException invalid(String key, String problem) {
    String place = isSet(key) ? SettingsReader.place(value(key).origin()) : "";
    return new InputException(place + key + " " + problem);
  }

  /** Every key with its value in one canonical spelling, for telling two experiments apart. */
  public Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    config
        .entrySet()
        .forEach(entry -> values.put(entry.getKey(), SettingsReader.show(entry.getValue())));
    return values;
  }

  /** The settings as a complete experiment file. */
  public String render() {
    ConfigRenderOptions options =
        ConfigRenderOptions.defaults().setOriginComments(false).setComments(false).setJson(false);
    return config.root().render(options);
  }

  private ConfigValue value(String key) {
    if (!isSet(key)) {
      throw new InputException(
          key + " is not set; give it a value in the experiment file or with --set");
    }
    return config.getValue(key);
  }

  private List<ConfigValue> elements(String key) {
    ConfigValue value = value(key);
    List<ConfigValue> elements = value instanceof ConfigList list ? list : List.of(value);
    if (elements.isEmpty()) {
      throw invalid(key, "is an empty list; give it at least one value");
    }
    return elements;
  }

  private static String text(String key, ConfigValue value) {
    if (value instanceof ConfigList
        || value instanceof ConfigObject
        || value.valueType() == ConfigValueType.NULL) {
      throw mismatch(key, value, "a single value");
    }
    return value.atKey("v").getString("v");
  }

  private static double number(String key, ConfigValue value, Range range) {
    try {
      double number = value.atKey("v").getDouble("v");
      if (Double.isFinite(number) && range.accepts().test(number)) {
        return number;
      }
    } catch (ConfigException e) {
      throw mismatch(key, value, range.description());
    }
    throw mismatch(key, value, range.description());
  }

  private static InputException mismatch(String key, ConfigValue value, String expected) {
    return new InputException(
        SettingsReader.place(value.origin())
            + key
            + " must be "
            + expected
            + ", not "
            + SettingsReader.show(value));
  }
}
