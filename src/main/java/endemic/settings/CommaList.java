package endemic.settings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A list of numbers as it was typed. HOCON reads {@code [0,15, 0,25]} as four numbers, and only the
 * spaces show that two were meant.
 *
 * @param typed what stands between the brackets
 */
record CommaList(String typed) {
  private static final Pattern DECIMAL = Pattern.compile("\\d+,\\d+|[\\d.]+");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})++|\\d+");

  /** A warning if this is a setting's list and may be misread. One that surely is gets refused. */
  Optional<String> doubtAbout(Setting setting, boolean whole) {
    if (!SettingsWriter.show(setting.value()).equals(parts().toString())) {
      return Optional.empty();
    }
    if (isMisread(whole)) {
      throw setting.refusal(explanation());
    }
    return isDoubtful(whole) ? Optional.of(setting.remark(explanation())) : Optional.empty();
  }

  /** The numbers as HOCON reads them. */
  private List<String> parts() {
    return List.of(typed.split("[,\\s]+", 0));
  }

  /** The numbers if a comma without a space lies within one. */
  private List<String> groups() {
    return List.of(typed.split(",?\\s+", 0));
  }

  /** Whether the commas may lie within numbers, which are whole ones or not. */
  private boolean isDoubtful(boolean whole) {
    Pattern form = whole ? THOUSANDS : DECIMAL;
    return groups().stream().anyMatch(group -> group.matches(".*\\d,\\d.*"))
        && groups().stream().allMatch(group -> form.matcher(group).matches())
        && (typed.matches("(?s).*,\\h.*") || typed.matches("0,\\d+"));
  }

  /** Whether HOCON's reading has what nobody types: 05, 000, two zeros, or a doubtful zigzag. */
  private boolean isMisread(boolean whole) {
    return typed.matches("(?s).*\\d,0\\d.*")
        || typed.matches("0,\\d+(,0,\\d+)++")
        || (isDoubtful(whole) && !isMonotonic());
  }

  private boolean isMonotonic() {
    double[] values = parts().stream().mapToDouble(p -> Numbers.parse(p).orElse(0)).toArray();
    return IntStream.range(1, values.length)
            .map(i -> Double.compare(values[i], values[i - 1]))
            .distinct()
            .count()
        <= 1;
  }

  /** The cause and the remedy, to follow the key in a message. */
  private String explanation() {
    return "= [%s] is read as %s, since a comma separates values; write decimals with a point and thousands with no mark, as in [0.15, 25000], and a space after each comma"
        .formatted(typed, String.join(" and ", parts()));
  }
}
