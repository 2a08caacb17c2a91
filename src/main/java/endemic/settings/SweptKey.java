package endemic.settings;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValueType;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One key of the {@code sweep} section. A section's name may be swept too, with values such as
 * {@code { type = gamma, shape = 2 }}.
 *
 * @param listed the list or grid, as it stands under {@code sweep}
 * @param values each under the key itself, in the user's order
 */
record SweptKey(String key, Setting listed, List<Setting> values) {
  static final String SECTION = "sweep";

  /** In the order of the alphabet. A key that is set to null is not swept. */
  static List<SweptKey> allOf(Settings settings) {
    List<SweptKey> all = new ArrayList<>();
    for (Setting listed : within(settings.peek(SECTION), SECTION.length() + 1)) {
      if (listed.value().valueType() != ConfigValueType.NULL) {
        String key = listed.key().substring(SECTION.length() + 1);
        requireSweepable(key, listed);
        all.add(new SweptKey(key, listed, values(settings, key, listed)));
      }
    }
    return all;
  }

  /** The single settings of all its values. */
  List<Setting> parts() {
    return values.stream().flatMap(value -> parts(value).stream()).toList();
  }

  /** The single settings that one of the values stands for. */
  static List<Setting> parts(Setting value) {
    return within(value, 0);
  }

  /** What a section holds, at any depth. The keys of the defaults begin after so many letters. */
  private static List<Setting> within(Setting setting, int prefix) {
    boolean isSection =
        setting.key().length() < prefix || KnownKeys.isSection(setting.key().substring(prefix));
    return isSection && setting.value() instanceof ConfigObject section
        ? section.keySet().stream()
            .sorted()
            .flatMap(name -> within(setting.part(section, name), prefix).stream())
            .toList()
        : List.of(setting);
  }

  private static void requireSweepable(String key, Setting listed) {
    if (key.equals("study")) {
      throw listed.refusal(
          "cannot be swept, since each study has tables of its own; run the studies one by one, and then `endemic compare`");
    }
    if (key.equals(SECTION) || !SweepPoint.affectsResults(key)) {
      throw listed.refusal(
          "cannot be swept, since it holds for the whole run and changes no result; set "
              + key
              + " once");
    }
  }

  private static List<Setting> values(Settings settings, String key, Setting listed) {
    Stream<Setting> values =
        listed.value() instanceof ConfigObject
            ? listed.evenGrid(AllowedRange.ANY).mapToObj(x -> listed.replacedBy(Formats.cell(x)))
            : settings.numerals(listed, false).stream();
    return values.map(value -> checked(new Setting(key, value.value()))).toList();
  }

  /** As elsewhere, a path means a file unless another type has been asked for. */
  private static Setting checked(Setting value) {
    KnownKeys.check(value.value().atPath(value.key()).root());
    return value.key().equals("network")
            && value.value() instanceof ConfigObject network
            && network.containsKey("path")
            && !network.containsKey("type")
        ? new Setting(value.key(), network.withValue("type", value.replacedBy("file").value()))
        : value;
  }
}
