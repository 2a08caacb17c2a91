package endemic.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads a setting that picks any number of an enum's constants. */
public final class Choices {

  private Choices() {}

  /** {@code none}, one word or a list of words; the set is in the order of the enum. */
  public static <E extends Enum<E>> Set<E> of(Settings settings, String key, Class<E> type) {
    Set<E> chosen = EnumSet.noneOf(type);
    if (!settings.is(key, "none")) {
      for (Setting word : settings.get(key).elements()) {
        chosen.add(
            word.choice(
                List.of(type.getEnumConstants()), Settings::word, "none, or one or a list of "));
      }
    }
    return Collections.unmodifiableSet(chosen);
  }
}
