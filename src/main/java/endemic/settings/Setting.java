package endemic.settings;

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
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One value of a key, read as one type or refused with its file and line. */
record Setting(String key, ConfigValue value) {
  private static final int MAX_GRID_POINTS = 1_000_000;

  String text() {
    if (value instanceof ConfigList
        || value instanceof ConfigObject
        || value.valueType() == ConfigValueType.NULL) {
      throw mismatch("a single value");
    }
    return SettingsWriter.spelling(value);
  }

  boolean flag() {
    return switch (SettingsWriter.canonical(value)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mismatch("true or false");
    };
  }

  /** The option with this word, in either case. {@code expected} leads up to the list of words. */
  <T> T choice(Collection<T> options, Function<T, String> word, String expected) {
    for (T option : options) {
      if (word.apply(option).equalsIgnoreCase(text())) {
        return option;
      }
    }
    throw mismatch(expected + String.join(", ", options.stream().map(word).toList()));
  }

  double number(AllowedRange range) {
    String typed = SettingsWriter.show(value);
    double number = Numbers.parse(typed).orElse(Double.NaN);
    if (!Double.isFinite(number) || !range.accepts().test(number)) {
      throw mismatch(range.description());
    }
    if (Numbers.hasThousandsPoints(typed) && range.acceptsAsWhole(1000 * number)) {
      throw refusal("= " + typed + " is unclear, unless written as " + Formats.cell(number));
    }
    return number + 0.0; // -0 is 0
  }

  long longInteger() {
    String digits = Numbers.withoutUnderscores(SettingsWriter.show(value));
    if (digits.matches("-?\\d{1,19}") && new BigInteger(digits).bitLength() < Long.SIZE) {
      return Long.parseLong(digits);
    }
    return value.unwrapped() instanceof Long exact
        ? exact
        : (long) number(AllowedRange.whole(-(1L << 53), 1L << 53));
  }

  /** A path, relative to the file that names it. */
  Path path() {
    try {
      Path path = Path.of(text());
      return ExperimentFile.of(value.origin())
          .map(file -> file.resolveSibling(path))
          .orElse(path)
          .toAbsolutePath();
    } catch (InvalidPathException e) {
      throw mismatch("a path");
    }
  }

  /** The elements of a list, or else the value itself. */
  List<Setting> elements() {
    List<ConfigValue> elements = value instanceof ConfigList list ? list : List.of(value);
    if (elements.isEmpty()) {
      throw refusal("is an empty list; give it at least one value");
    }
    return elements.stream().map(element -> new Setting(key, element)).toList();
  }

  /** The numbers of {@code {from, to, points}}. */
  DoubleStream evenGrid(AllowedRange range) {
    if (!(value instanceof ConfigObject span
        && Set.of("from", "to", "points").equals(span.keySet()))) {
      throw mismatch("a grid such as { from = 0.08, to = 0.10, points = 21 }");
    }
    double from = part(span, "from").number(range);
    double to = part(span, "to").number(range);
    int points =
        (int) part(span, "points").number(AllowedRange.whole(from == to ? 1 : 2, MAX_GRID_POINTS));
    return IntStream.range(0, points)
        .mapToDouble(i -> from + (to - from) * i / Math.max(1, points - 1));
  }

  Setting part(ConfigObject section, String name) {
    return new Setting(key + "." + name, Objects.requireNonNull(section.get(name)));
  }

  /** A text in place of the value, as if it stood on the same line. */
  Setting replacedBy(String text) {
    return new Setting(key, ConfigValueFactory.fromAnyRef(text).withOrigin(value.origin()));
  }

  InputException mismatch(String expected) {
    return refusal("must be " + expected + ", not " + SettingsWriter.show(value));
  }

  InputException refusal(String problem) {
    String cause =
        TypingMistakes.of(SettingsWriter.show(value)).map(slip -> "; " + slip).orElse("");
    return new InputException(remark(problem + cause));
  }

  /** Words about this value, after its place and its key. */
  String remark(String words) {
    return SettingsReader.place(value.origin()) + key + " " + words;
  }
}
