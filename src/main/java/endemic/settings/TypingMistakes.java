package endemic.settings;

import java.util.Optional;

/** The causes of values that are typed as other programs or countries write them, with remedies. */
final class TypingMistakes {
  static final String CURLY_QUOTES =
      "curly (smart) quotes, as a word processor makes them, do not quote; type straight ones: \"";
  static final String BACKSLASHES =
      "a backslash starts an escape such as \\n; write paths with forward slashes, on Windows too";

  private TypingMistakes() {}

  /** Why a value may have been refused, if its spelling shows it. */
  static Optional<String> of(String value) {
    if (value.matches("[“”„‘’‚«»].*")) {
      return Optional.of(CURLY_QUOTES);
    }
    if (value.matches("'.*'")) {
      return Optional.of("single quotes do not quote; type double ones: \"");
    }
    if (value.matches("(?s).*[\\\\\b\f\n\r\t].*")) {
      return Optional.of(BACKSLASHES);
    }
    if (value.matches("[\\d.]++(,\\s*+\\d[\\d.]*+)++")) {
      return Optional.of(ofCommas(value));
    }
    if (Numbers.hasThousandsPoints(value)) {
      return Optional.of(
          "a point marks decimals, not thousands; for thousands write " + value.replace(".", ""));
    }
    if (value.matches("[\\d.]++([;'’\\h]++[\\d.]++)++")) {
      return Optional.of(
          "write a number without gaps and with a decimal point, and a list as [0.15, 0.25]");
    }
    return Optional.empty();
  }

  /** For digits and commas where one number belongs. */
  static String ofCommas(String value) {
    String asThousands = value.replace(",", "");
    String asDecimal = value.replace(',', '.');
    boolean thousands = value.matches("[1-9]\\d{0,2}(,\\d{3})++(\\.\\d+)?");
    boolean decimal = value.matches("\\d+,\\d+");
    String remedy =
        thousands && decimal
            ? asThousands + " or " + asDecimal
            : thousands
                ? asThousands
                : decimal ? asDecimal : "a list in brackets, such as [0.1, 0.2]";
    return "the comma in %s separates values, and marks neither decimals nor thousands; write %s"
        .formatted(value, remedy);
  }
}
