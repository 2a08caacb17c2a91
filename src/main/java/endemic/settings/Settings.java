package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import endemic.support.Formats;
import endemic.support.InputException;
import java.math.BigInteger;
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
 * value and throws an {@link InputException} that names the file, the line and the key. The values
 * are immutable; the settings remember which of them have been read.
 */
public final class Settings {
  private static final int MAX_GRID_POINTS = 1_000_000;

  private final Config config;
  private final List<CommaList> typedLists;
  private final KeysRead usage = new KeysRead();

  Settings(Config config, List<CommaList> typedLists) {
    this.config = config;
    this.typedLists = typedLists;
  }

  /** Reads an experiment file; each override is a {@code KEY=VALUE} of the command line. */
  public static Settings load(Path file, List<String> overrides) {
    SettingsReader reader = new SettingsReader(List.of());
    return reader.combine(ExperimentFile.parse(file, reader), overrides);
  }

  /** Reads the file that a run has stored, as plain data: no includes and no substitutions. */
  public static Settings loadStored(Path file) {
    SettingsReader reader = new SettingsReader(List.of());
    return reader.combine(ExperimentFile.parseData(file, reader), List.of());
  }

  /** Reads HOCON text as plain data; paths in it are relative to the working directory. */
  public static Settings parse(String text) {
    SettingsReader reader = new SettingsReader(List.of());
    return reader.combine(reader.parseData(text, "settings"), List.of());
  }

  /** Reads the user's own text, and follows its includes and substitutions. */
  public static Settings evaluate(String text) {
    SettingsReader reader = new SettingsReader(List.of());
    return reader.combine(reader.parse(text, SettingsReader.options("settings")), List.of());
  }

  /** These settings under further {@code KEY=VALUE} overrides. */
  public Settings override(List<String> overrides) {
    return new SettingsReader(typedLists).combine(config, overrides);
  }

  /** These settings with one text value replaced. */
  public Settings with(String key, String value) {
    return new Settings(
        config.withValue(key, ConfigValueFactory.fromAnyRef(value, "command line")), typedLists);
  }

  /** Whether a key has a value other than {@code null}. */
  public boolean isSet(String key) {
    return config.hasPath(key);
  }

  /** Whether a key holds this word, such as {@code auto}, in upper or lower case. */
  public boolean is(String key, String word) {
    usage.read().add(key);
    return isSet(key)
        && value(key).unwrapped() instanceof String text
        && word.equalsIgnoreCase(text);
  }

  public boolean isAuto(String key) {
    return is(key, "auto");
  }

  /** A text, letter for letter. */
  public String text(String key) {
    usage.labels().add(key);
    return text(key, value(key));
  }

  /** One text or a list of them; numbers count as text, spelt as they were typed. */
  public List<String> texts(String key) {
    usage.labels().add(key);
    return elements(key).stream().map(element -> text(key, element)).toList();
  }

  /** One word or a list of them, in lower case. */
  List<String> words(String key) {
    return elements(key).stream().map(word -> text(key, word).toLowerCase(Locale.ROOT)).toList();
  }

  public boolean flag(String key) {
    return switch (SettingsWriter.canonical(value(key))) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mismatch(key, value(key), "true or false");
    };
  }

  /** One of the given words, whichever case it was typed in. */
  public String choice(String key, Collection<String> words) {
    return words.stream()
        .filter(text(key, value(key))::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> mismatch(key, value(key), "one of " + String.join(", ", words)));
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

  public double number(String key, AllowedRange range) {
    return number(key, value(key), range);
  }

  /** A number, or empty for {@code auto}. */
  public OptionalDouble numberOrAuto(String key, AllowedRange range) {
    AllowedRange orAuto = new AllowedRange("auto or " + range.description(), range.accepts());
    return isAuto(key) ? OptionalDouble.empty() : OptionalDouble.of(number(key, orAuto));
  }

  public int integer(String key, int min, int max) {
    return (int) number(key, AllowedRange.whole(min, max));
  }

  /** Any 64-bit whole number, exactly. */
  public long longInteger(String key) {
    String digits = Numbers.withoutUnderscores(SettingsWriter.show(value(key)));
    if (digits.matches("-?\\d{1,19}") && new BigInteger(digits).bitLength() < Long.SIZE) {
      return Long.parseLong(digits);
    }
    return value(key).unwrapped() instanceof Long exact
        ? exact
        : (long) number(key, AllowedRange.whole(-(1L << 53), 1L << 53));
  }

  /** One whole number or a list of them, in the user's order. */
  public List<Integer> integers(String key, int min, int max) {
    return numerals(key, true).stream()
        .map(element -> (int) number(key, element, AllowedRange.whole(min, max)))
        .toList();
  }

  /** One number, a list, or {@code {from, to, points}}: the distinct values, in rising order. */
  public List<Double> grid(String key, AllowedRange range) {
    DoubleStream values =
        value(key) instanceof ConfigObject span
            ? evenGrid(key, span, range)
            : numerals(key, false).stream().mapToDouble(element -> number(key, element, range));
    return values
        .map(x -> Double.parseDouble(Formats.cell(x)))
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  private DoubleStream evenGrid(String key, ConfigObject span, AllowedRange range) {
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
    return Durations.parse(text(key, value(key)))
        .orElseThrow(() -> mismatch(key, value(key), Durations.DESCRIPTION));
  }

  /** A path, relative to the file that names it. */
  public Path path(String key) {
    try {
      Path path = Path.of(text(key, value(key)));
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
    return isSet(key) ? refusal(key, value(key), problem) : new InputException(key + " " + problem);
  }

  /**
   * Every key with its value in one canonical spelling, for telling two experiments apart. Labels
   * can differ where this does not: see {@link #labels}.
   */
  public Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    config
        .entrySet()
        .forEach(entry -> values.put(entry.getKey(), SettingsWriter.canonical(entry.getValue())));
    return values;
  }

  /** The keys that have been read letter for letter so far. */
  public List<String> labels() {
    return List.copyOf(usage.labels());
  }

  /** The values of a key that stand without quotes and have the form of numbers. */
  public List<String> bareNumbers(String key) {
    return elements(key).stream()
        .filter(element -> element.valueType() == ConfigValueType.NUMBER)
        .map(SettingsWriter::spelling)
        .toList();
  }

  /** The keys whose values are not the defaults. */
  public List<String> changed() {
    Map<String, String> defaults = new Settings(SettingsReader.DEFAULTS, List.of()).values();
    return values().entrySet().stream()
        .filter(entry -> !entry.getValue().equals(defaults.get(entry.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether anything has asked for this key's value so far. */
  public boolean wasRead(String key) {
    return usage.covers(key);
  }

  /** The warnings about the values that have been read so far. */
  public List<String> doubts() {
    return List.copyOf(usage.doubts());
  }

  /** Where a key was set, as the start of a message: {@code scan.conf:7: }. */
  public String place(String key) {
    return SettingsReader.place(config.getValue(key).origin());
  }

  /** The settings as a complete experiment file, which reads back with the same meaning. */
  public String render() {
    return SettingsWriter.file(config.root());
  }

  /** Whether stored settings spell numbers as the user did. Early builds stored 007 as 7. */
  public static boolean keepsSpellings(String stored) {
    return stored.startsWith(SettingsWriter.HEADING);
  }

  private ConfigValue value(String key) {
    usage.read().add(key);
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

  /** The elements of a list of numbers, unless its commas were meant to lie within them. */
  private List<ConfigValue> numerals(String key, boolean whole) {
    List<ConfigValue> elements = elements(key);
    List<String> parts = elements.stream().map(SettingsWriter::show).toList();
    for (CommaList list : typedLists.stream().filter(one -> one.parts().equals(parts)).toList()) {
      if (list.isMisread(whole)) {
        throw invalid(key, list.explanation());
      }
      if (list.isDoubtful(whole)) {
        usage.doubts().add(place(key) + key + " " + list.explanation());
      }
    }
    return elements;
  }

  private static String text(String key, ConfigValue value) {
    if (value instanceof ConfigList
        || value instanceof ConfigObject
        || value.valueType() == ConfigValueType.NULL) {
      throw mismatch(key, value, "a single value");
    }
    return SettingsWriter.spelling(value);
  }

  private static double number(String key, ConfigValue value, AllowedRange range) {
    String typed = SettingsWriter.show(value);
    double number = Numbers.parse(typed).orElse(Double.NaN);
    if (!Double.isFinite(number) || !range.accepts().test(number)) {
      throw mismatch(key, value, range.description());
    }
    if (Numbers.hasThousandsPoints(typed) && range.acceptsAsWhole(1000 * number)) {
      throw refusal(
          key, value, "= " + typed + " is unclear, unless written as " + Formats.cell(number));
    }
    return number + 0.0; // -0 is 0
  }

  private static InputException mismatch(String key, ConfigValue value, String expected) {
    return refusal(key, value, "must be " + expected + ", not " + SettingsWriter.show(value));
  }

  private static InputException refusal(String key, ConfigValue value, String problem) {
    String cause =
        TypingMistakes.of(SettingsWriter.show(value)).map(slip -> "; " + slip).orElse("");
    return new InputException(SettingsReader.place(value.origin()) + key + " " + problem + cause);
  }
}
