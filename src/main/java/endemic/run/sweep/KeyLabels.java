package endemic.run.sweep;

import endemic.results.Figure;
import endemic.results.SweptValues;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What figures call the swept keys. */
public final class KeyLabels {
  private record Label(String axis, String symbol) {}

  private static final Map<String, Label> LABELS =
      Map.of(
          "network.gamma", new Label("degree exponent γ", "γ"),
          "network.nodes", new Label("nodes N", "N"),
          "network.path", new Label("network", "network"),
          "lambda", new Label(Figure.Axis.LAMBDA.label(), "λ"),
          "immunization.fraction", new Label("immunized fraction", "immunized"),
          "immunization.strategy", new Label("immunization strategy", "strategy"));

  private static final String INTERVENTIONS = "interventions.";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e[-+]?\\d+)?");

  /** They say little without their key. */
  private static final Set<String> GENERAL_WORDS = Set.of("true", "false", "auto", "null");

  private KeyLabels() {}

  static String axis(String key) {
    return label(key).axis();
  }

  /** Values as a legend has them: "γ = 2.3, degree". */
  public static String legend(Map<String, String> values) {
    return legend(values, values.keySet());
  }

  /** The same of some keys. Those that are not set are named only if there is nothing else. */
  static String legend(Map<String, String> values, Collection<String> keys) {
    List<String> set =
        keys.stream().filter(key -> !values.getOrDefault(key, "").isEmpty()).toList();
    return (set.isEmpty() ? keys : set)
        .stream()
            .map(key -> legend(key, values.getOrDefault(key, "")))
            .collect(Collectors.joining(", "));
  }

  /** "γ = 2.3", or a word such as "degree" by itself. */
  private static String legend(String key, String value) {
    boolean word =
        !value.isEmpty()
            && !isNumber(value)
            && !value.startsWith("[")
            && !GENERAL_WORDS.contains(value);
    return word ? value : SweptValues.describe(label(key).symbol(), value);
  }

  static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  private static Label label(String key) {
    if (key.startsWith(INTERVENTIONS)) {
      String named = key.substring(INTERVENTIONS.length()).replace('.', ' ');
      return new Label(named, named);
    }
    return LABELS.getOrDefault(key, new Label(key, key.substring(key.lastIndexOf('.') + 1)));
  }
}
