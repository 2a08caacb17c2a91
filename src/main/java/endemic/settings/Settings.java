package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import endemic.support.Formats;
import endemic.support.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * An experiment's settings over the defaults of {@code application.conf}. Every getter checks its
 * value and throws an {@link InputException} that names the file, the line and the key. The values
 * are immutable; the settings remember which of them have been read.
 */
public final class Settings {

  /** The form of a name that the user gives. */
  public static final String NAME = "\\p{L}[\\p{L}\\p{Nd}_-]*";

  private final Config config;
  private final Sources sources;
  private final KeysRead usage;
  private final Function<String, Optional<Path>> locator;

  Settings(Config config, Sources sources) {
    this(config, sources, new KeysRead(), file -> Optional.empty());
  }

  private Settings(
      Config config, Sources sources, KeysRead usage, Function<String, Optional<Path>> locator) {
    this.config = config;
    this.sources = sources;
    this.usage = usage;
    this.locator = locator;
  }

  /** Reads an experiment file; each override is a {@code KEY=VALUE} of the command line. */
  public static Settings load(Path file, List<String> overrides) {
    return load(file, overrides, List.of());
  }

  /** The same for a file that may read these environment variables too. */
  public static Settings load(Path file, List<String> overrides, Collection<String> variables) {
    SettingsReader reader = new SettingsReader(Sources.NONE, variables);
    return reader.combine(ExperimentFile.parse(file, reader), overrides);
  }

  /**
   * Reads the file that a run has stored, after an edit of its text, as plain data: no includes and
   * no substitutions.
   */
  public static Settings loadStored(Path file, UnaryOperator<String> edit) {
    SettingsReader reader = new SettingsReader();
    return reader.combine(ExperimentFile.parseData(file, edit, reader), List.of());
  }

  /** Reads HOCON text as plain data; paths in it are relative to the working directory. */
  public static Settings parse(String text) {
    SettingsReader reader = new SettingsReader();
    return reader.combine(reader.parseData(text, "settings"), List.of());
  }

  /** Reads the user's own text, and follows its includes and substitutions. */
  public static Settings evaluate(String text) {
    SettingsReader reader = new SettingsReader();
    return reader.combine(ExperimentFile.parseText(text, "settings", reader), List.of());
  }

  /** These settings under further {@code KEY=VALUE} overrides. */
  public Settings override(List<String> overrides) {
    return override(overrides, List.of());
  }

  /** The same where the files that they include may read these environment variables too. */
  public Settings override(List<String> overrides, Collection<String> variables) {
    return new SettingsReader(sources, variables).combine(config, overrides);
  }

  /** These settings with one text value replaced. */
  public Settings with(String key, String value) {
    return new Settings(
        config.withValue(key, ConfigValueFactory.fromAnyRef(value, "command line")), sources);
  }

  /** These settings with one flag set. Whatever is read there counts as read here too. */
  public Settings assuming(String flag) {
    return variant(
        config.withValue(flag, ConfigValueFactory.fromAnyRef(true, "the network's file")));
  }

  /** What a file has been found to hold. The points of a sweep share it, and find it once. */
  public <T> T foundOnce(String name, Class<T> type, Supplier<T> finder) {
    return type.cast(usage.found().computeIfAbsent(name, unused -> finder.get()));
  }

  /** These settings, whose files are opened where a function finds a stand-in, such as a copy. */
  public Settings locatedBy(Function<String, Optional<Path>> files) {
    return new Settings(config, sources, new KeysRead(), files);
  }

  /** Other values, of which whatever is read counts as read here too. */
  Settings variant(Config values) {
    return new Settings(values, sources, usage, locator);
  }

  List<Path> experimentFiles() {
    return sources.files();
  }

  Config config() {
    return config;
  }

  /** Whether a key has a value other than {@code null}. */
  public boolean isSet(String key) {
    return config.hasPath(key);
  }

  /** Whether a key holds further keys. */
  public boolean isSection(String key) {
    return peek(key).value() instanceof ConfigObject;
  }

  /** Whether a key holds a list. */
  public boolean isList(String key) {
    return peek(key).value() instanceof ConfigList;
  }

  /**
   * The names that the user has given to the parts of a section, in the order of the alphabet. A
   * part that is null is left out.
   */
  public List<String> names(String section) {
    List<String> names =
        config.getObject(section).entrySet().stream()
            .filter(part -> !isOff(part.getValue()))
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    for (String name : names) {
      if (!name.matches(NAME)) {
        throw peek(section)
            .part(config.getObject(section), name)
            .refusal("is no name; start with a letter, and go on with letters, digits, - or _");
      }
    }
    return names;
  }

  /** Whether a key holds this word, such as {@code auto}, in upper or lower case. */
  public boolean is(String key, String word) {
    usage.read().add(key);
    return isSet(key)
        && config.getValue(key).unwrapped() instanceof String text
        && word.equalsIgnoreCase(text);
  }

  public boolean isAuto(String key) {
    return is(key, "auto");
  }

  /** A text, letter for letter. */
  public String text(String key) {
    usage.labels().add(key);
    return get(key).text();
  }

  /** One text or a list of them; numbers count as text, spelt as they were typed. */
  public List<String> texts(String key) {
    usage.labels().add(key);
    return get(key).elements().stream().map(Setting::text).toList();
  }

  public boolean flag(String key) {
    return get(key).flag();
  }

  /** A flag that may be {@code auto}, which counts as false. */
  public boolean isOn(String key) {
    return !isAuto(key) && flag(key);
  }

  /** One of the given words, whichever case it was typed in. */
  public String choice(String key, Collection<String> words) {
    return get(key).choice(words, word -> word, "one of ");
  }

  /** A constant of an enum, spelt as in {@code hub-reactivation} for {@code HUB_REACTIVATION}. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    return get(key).choice(List.of(type.getEnumConstants()), Settings::word, "one of ");
  }

  /** How settings spell an enum constant. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public double number(String key, AllowedRange range) {
    return get(key).number(range);
  }

  /** A number, or another if the key is not set. */
  public double numberOr(String key, AllowedRange range, double otherwise) {
    return isSet(key) ? number(key, range) : otherwise;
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
    return get(key).longInteger();
  }

  /** One whole number or a list of them, in the user's order. */
  public List<Integer> integers(String key, int min, int max) {
    return numerals(get(key), true).stream()
        .map(element -> (int) element.number(AllowedRange.whole(min, max)))
        .toList();
  }

  /** One number, a list, or {@code {from, to, points}}: the distinct values, in rising order. */
  public List<Double> grid(String key, AllowedRange range) {
    DoubleStream values =
        get(key).value() instanceof ConfigObject
            ? get(key).evenGrid(range)
            : numerals(get(key), false).stream().mapToDouble(element -> element.number(range));
    return values
        .map(x -> Double.parseDouble(Formats.cell(x)))
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  /** A positive time with its unit, such as {@code 5m}. */
  public Duration duration(String key) {
    return Durations.parse(get(key).text())
        .orElseThrow(() -> get(key).mismatch(Durations.DESCRIPTION));
  }

  /** Where to open an input file, which is named relative to the file that names it. */
  public Path path(String key) {
    Setting file = get(key);
    usage.files().add(file.text());
    return locator.apply(file.text()).orElseGet(file::path);
  }

  /** What stands in for a name, if anything does. */
  public Optional<Path> located(String name) {
    return locator.apply(name);
  }

  /** The files that {@link #path} has been asked for so far, as the settings spell them. */
  public List<String> filesRead() {
    return List.copyOf(usage.files());
  }

  /** The error for a value that is well formed but cannot be used; say what would mend it. */
  public InputException invalid(String key, String problem) {
    if (isSet(key)) {
      return get(key).refusal(problem);
    }
    String section = key.replaceFirst("\\.[^.]*$", "");
    return new InputException(
        (KnownKeys.isNamed(section) && isSet(section) ? place(section) : "") + key + " " + problem);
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
    return get(key).elements().stream()
        .map(Setting::value)
        .filter(element -> element.valueType() == ConfigValueType.NUMBER)
        .map(SettingsWriter::spelling)
        .toList();
  }

  /** The keys whose values are not the defaults. */
  public List<String> changed() {
    Map<String, String> defaults = new Settings(SettingsReader.DEFAULTS, Sources.NONE).values();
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
    return SettingsReader.place(peek(key).value().origin());
  }

  /** The settings as a complete experiment file, which reads back with the same meaning. */
  public String render() {
    return SettingsWriter.file(config.root());
  }

  /** A key's value, without counting it as read. It is null if the key is absent. */
  Setting peek(String key) {
    ConfigValue value = config.root();
    for (String name : key.split("\\.", -1)) {
      value = value instanceof ConfigObject section ? section.get(name) : null;
    }
    return new Setting(
        key, value == null ? ConfigValueFactory.fromAnyRef(null, "settings") : value);
  }

  Setting get(String key) {
    usage.read().add(key);
    if (!isSet(key)) {
      throw invalid(key, "is not set; give it a value in the experiment file or with --set");
    }
    return peek(key);
  }

  /** The elements of a list of numbers, unless its commas were meant to lie within them. */
  List<Setting> numerals(Setting setting, boolean whole) {
    sources.lists().forEach(list -> list.doubtAbout(setting, whole).ifPresent(usage.doubts()::add));
    return setting.elements();
  }

  /** Null, or a section whose keys all are, which is how a sweep switches it off. */
  private static boolean isOff(ConfigValue value) {
    return value instanceof ConfigObject section
        ? !section.isEmpty() && section.toConfig().entrySet().isEmpty()
        : value.valueType() == ConfigValueType.NULL;
  }
}
