package endemic.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What to tell someone whose key does not exist. Another key is suggested only if it means the
 * same: it is misspelt by one slip in each name, or stands a section too high or too low.
 *
 * @param section the start of the key that is known, with its dot
 * @param rest the names that follow
 */
record UnknownKey(String section, String rest) {
  /** Between shorter names, such as u and v, one letter is no slip. */
  private static final int LEAST_LETTERS = 3;

  String advice(List<String> validKeys) {
    List<String> meant = validKeys.stream().filter(this::mayMean).toList();
    Optional<String> question =
        Optional.of("did you mean " + String.join(" or ", meant) + "?")
            .filter(unused -> !meant.isEmpty());
    return synonym(0)
        .or(() -> question)
        .or(() -> synonym(names(rest).size() - 1))
        .orElse("remove it, or look it up in application.conf, which lists the settings");
  }

  private Optional<String> synonym(int name) {
    return KnownKeys.isNamed(section)
        ? Optional.empty()
        : KeySynonyms.advice(section, names(rest).get(name));
  }

  private boolean mayMean(String valid) {
    List<String> typed = names(rest);
    List<String> known = names(valid);
    int above = known.size() - typed.size();
    if (String.join("", names(section + rest)).equals(String.join("", known))) {
      return true;
    }
    return above >= 0
        && (valid.startsWith(section)
            || names(section).stream().limit(above).toList().equals(known.subList(0, above)))
        && IntStream.range(0, typed.size())
            .allMatch(i -> isSlip(typed.get(i), known.get(above + i)));
  }

  /** In lower case and without punctuation. */
  private static List<String> names(String key) {
    return List.of(key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "").split("\\.", -1));
  }

  /** Whether at most one letter is added, dropped, replaced or swapped with its neighbour. */
  private static boolean isSlip(String typed, String valid) {
    int start = Arrays.mismatch(typed.toCharArray(), valid.toCharArray());
    if (start < 0 || Math.min(typed.length(), valid.length()) < LEAST_LETTERS) {
      return start < 0;
    }
    String one = typed.substring(start);
    String other = valid.substring(start);
    return one.equals(tail(other))
        || other.equals(tail(one))
        || tail(one).equals(tail(other))
        || one.equals(other.replaceFirst("(.)(.)", "$2$1"));
  }

  private static String tail(String name) {
    return name.isEmpty() ? name : name.substring(1);
  }
}
