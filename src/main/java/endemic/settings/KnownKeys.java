package endemic.settings;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import endemic.support.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Holds an experiment to the keys that the defaults have. */
final class KnownKeys {
  /** Stands for any name that the user gives. */
  private static final String ANY = "*";

  /** The defaults, and the keys of what the user names. */
  private static final ConfigObject KNOWN =
      SettingsReader.DEFAULTS
          .root()
          .withFallback(
              ConfigFactory.parseString(
                  """
          model.transitions."*" {
            from = null, to = null, by = null, rate = null, factor = null, layer = null
            after { type = null, mean = null, shape = null, cv = null }
            profile { type = null, mean = null, shape = null, cv = null }
          }
          interventions."*" {
            start = null, end = null, duration = null, repeat = null
            when { state = null, above = null, below = null }
            contact-factor = null, layer = null
            move { from = null, to = null, fraction = null, per-day = null, strategy = null, nodes = null }
          }
          outbreak.start."*" = null
          """));

  private KnownKeys() {}

  static void check(ConfigObject given) {
    check("", "", given, KNOWN);
  }

  /** Every key that is no section, in the order of the alphabet. */
  static List<String> ofDefaults() {
    return keys("", SettingsReader.DEFAULTS.root());
  }

  static boolean isSection(String key) {
    ConfigValue known = KNOWN;
    for (String name : key.split("\\.", -1)) {
      known = known instanceof ConfigObject section ? standard(section, name) : null;
    }
    return known instanceof ConfigObject;
  }

  private static @Nullable ConfigValue standard(ConfigObject section, String name) {
    return section.containsKey(name) ? section.get(name) : section.get(ANY);
  }

  /** Whether a key lies within something that the user names, where null leaves a section out. */
  static boolean isNamed(String key) {
    return key.matches("(model\\.transitions|interventions|outbreak\\.start)\\..*");
  }

  private static List<String> keys(String prefix, ConfigObject section) {
    List<String> keys = new ArrayList<>();
    for (String name : new TreeSet<>(section.withoutKey(ANY).keySet())) {
      keys.addAll(
          section.get(name) instanceof ConfigObject inner
              ? keys(prefix + name + ".", inner)
              : List.of(prefix + name));
    }
    return keys;
  }

  /** {@code sweep} is the start of the keys within a sweep, where lists may stand for sections. */
  private static void check(String sweep, String prefix, ConfigObject given, ConfigObject valid) {
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(given).entrySet()) {
      String key = prefix + entry.getKey();
      ConfigValue value = entry.getValue();
      ConfigValue standard = standard(valid, entry.getKey());
      requireShallow(value, 1);
      if (standard == null) {
        throw unknown(sweep, prefix, new Setting(key, value), valid);
      }
      boolean isSweep = sweep.isEmpty() && key.equals(SweptKey.SECTION);
      boolean isLeftOut =
          value.valueType() == ConfigValueType.NULL && (isNamed(key) || !sweep.isEmpty());
      if (!(standard instanceof ConfigObject section) || isLeftOut) {
        continue;
      }
      if (value instanceof ConfigObject inner) {
        check(
            isSweep ? key + "." : sweep,
            isSweep ? "" : key + ".",
            inner,
            isSweep ? valid : section);
      } else if (isSweep) {
        throw new Setting(key, value).mismatch("a section, as in sweep.network.gamma = [2.3, 2.7]");
      } else if (sweep.isEmpty() || !(value instanceof ConfigList)) {
        String part = section.containsKey(ANY) ? "NAME" : "KEY";
        throw new Setting(key, value)
            .refusal("is a section; write " + key + " { " + part + " = … }");
      }
    }
  }

  private static void requireShallow(ConfigValue value, int depth) {
    if (depth > HoconText.DEEPEST) {
      throw HoconText.tooDeep(SettingsReader.place(value.origin()));
    }
    Collection<ConfigValue> inner =
        value instanceof ConfigObject section
            ? section.values()
            : value instanceof ConfigList list ? list : List.of();
    inner.forEach(part -> requireShallow(part, depth + 1));
  }

  /** {@code prefix} is the part of the key that is known, and names the section {@code valid}. */
  private static InputException unknown(
      String sweep, String prefix, Setting given, ConfigObject valid) {
    String key = given.key();
    if (given.value() instanceof ConfigObject section && !section.isEmpty()) {
      return unknown(sweep, prefix, given.part(section, Collections.min(section.keySet())), valid);
    }
    List<String> candidates = isNamed(key) ? keys(prefix, valid) : ofDefaults();
    String advice = new UnknownKey(prefix, key.substring(prefix.length())).advice(candidates);
    return new InputException(
        SettingsReader.place(given.value().origin())
            + "unknown key "
            + sweep
            + key
            + "; "
            + advice);
  }
}
