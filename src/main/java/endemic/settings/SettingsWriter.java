package endemic.settings;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import endemic.support.Formats;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Settings as text. HOCON's own writer turns the label 007 into 7, which may be another node. */
final class SettingsWriter {
  private static final String HEADING = "# Every setting of a run, each spelt as it was given.\n";

  private static final ConfigRenderOptions BARE = ConfigRenderOptions.concise().setJson(false);

  private SettingsWriter() {}

  static String file(ConfigObject settings) {
    return HEADING + section(settings);
  }

  private static String section(ConfigObject section) {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(section)
        .forEach(
            (name, value) ->
                text.append(ConfigUtil.joinPath(name))
                    .append(
                        value instanceof ConfigObject inner
                            ? " {\n" + section(inner).replaceAll("(?md)^(?=.)", "    ") + "}\n"
                            : "=" + write(value, SettingsWriter::literal) + "\n"));
    return text.toString();
  }

  /** A single value as it was typed, without its quotes. */
  static String spelling(ConfigValue value) {
    return value.valueType() == ConfigValueType.NULL ? "null" : value.atKey("v").getString("v");
  }

  /** Any value as it was typed, for a message. */
  static String show(ConfigValue value) {
    return write(value, SettingsWriter::spelling);
  }

  /** One spelling for all ways to type a number or a word. */
  static String canonical(ConfigValue value) {
    return write(value, single -> canonical(spelling(single)));
  }

  private static String canonical(String spelling) {
    String digits = Numbers.withoutUnderscores(spelling);
    if (digits.matches("-?[1-9]\\d*")) {
      return digits; // a double cannot hold every seed
    }
    OptionalDouble number = Numbers.parse(spelling);
    return number.isPresent()
        ? Formats.significant(number.getAsDouble(), 15)
        : spelling.toLowerCase(Locale.ROOT);
  }

  private static String literal(ConfigValue value) {
    return value.valueType() == ConfigValueType.NUMBER ? spelling(value) : value.render(BARE);
  }

  private static String write(ConfigValue value, Function<ConfigValue, String> single) {
    if (value instanceof ConfigList list) {
      return list.stream()
          .map(element -> write(element, single))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof ConfigObject object) {
      return new TreeMap<>(object)
          .entrySet().stream()
              .map(e -> ConfigUtil.joinPath(e.getKey()) + "=" + write(e.getValue(), single))
              .collect(Collectors.joining(", ", "{", "}"));
    }
    return single.apply(value);
  }
}
