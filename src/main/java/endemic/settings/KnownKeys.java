package endemic.settings;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import endemic.support.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Holds an experiment to the keys that the defaults have, and suggests the nearest one. */
final class KnownKeys {
  private final List<String> keys = new ArrayList<>();

  private KnownKeys() {}

  static void check(ConfigObject given, ConfigObject defaults) {
    KnownKeys known = new KnownKeys();
    known.collect("", defaults);
    known.check("", given, defaults);
  }

  private void collect(String prefix, ConfigObject section) {
    for (String name : new TreeSet<>(section.keySet())) {
      if (section.get(name) instanceof ConfigObject inner) {
        collect(prefix + name + ".", inner);
      } else {
        keys.add(prefix + name);
      }
    }
  }

  private void check(String prefix, ConfigObject given, ConfigObject defaults) {
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(given).entrySet()) {
      String key = prefix + entry.getKey();
      ConfigValue value = entry.getValue();
      ConfigValue standard = defaults.get(entry.getKey());
      if (standard == null) {
        throw unknown(key, value);
      }
      if (standard instanceof ConfigObject section) {
        if (!(value instanceof ConfigObject inner)) {
          throw new InputException(
              SettingsReader.place(value.origin())
                  + key
                  + " is a section; write "
                  + key
                  + " { … } with keys from "
                  + String.join(", ", new TreeSet<>(section.keySet())));
        }
        check(key + ".", inner, section);
      }
    }
  }

  private InputException unknown(String key, ConfigValue value) {
    if (value instanceof ConfigObject section && !section.isEmpty()) {
      Map.Entry<String, ConfigValue> first = new TreeMap<>(section).firstEntry();
      return unknown(key + "." + first.getKey(), first.getValue());
    }
    String nearest =
        Collections.min(keys, Comparator.comparingDouble(valid -> distance(key, valid)));
    return new InputException(
        SettingsReader.place(value.origin())
            + "unknown key "
            + key
            + "; did you mean "
            + nearest
            + "?");
  }

  /** A key in the wrong section is as near as one with a slip or two of the pen. */
  private static double distance(String key, String valid) {
    return Math.min(edits(key, valid), 1.5 + edits(lastName(key), lastName(valid)));
  }

  private static String lastName(String key) {
    return key.substring(key.lastIndexOf('.') + 1);
  }

  /** The Levenshtein distance. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[b.length()];
  }
}
