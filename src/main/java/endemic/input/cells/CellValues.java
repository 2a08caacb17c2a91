package endemic.input.cells;

import static endemic.input.problem.Problem.show;

import endemic.input.options.ReadOptions;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the text of a cell stands for. */
public final class CellValues {
  private static final int MAX_NUMBER_LENGTH = 400;
  private static final int LONGEST_MARKER = 9;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]++([eE][-+]?\\d++)?");
  private static final Pattern WHOLE = Pattern.compile("-?\\d++");
  private static final Pattern POINT_ZERO = Pattern.compile("(-?(?:0|[1-9]\\d*+))\\.0++");

  /** The sign tells the exponent of a number from a name such as 2310009E13. */
  private static final Pattern EXPONENT = Pattern.compile("-?\\d(?:\\.(\\d++))?([eE])\\+(\\d\\d?)");

  private static final Pattern MISSING = Pattern.compile("(?i)n/?a|<na>|nan|null|none|\\\\N");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#[A-Z/0]++[!?]");

  /** Na is sodium and Nan a name, so the short markers count in their usual case alone. */
  private static final Pattern MARKER =
      Pattern.compile(
          "NA|NaN|nan|NAN|<NA>|\\\\N|#N/A|[-–—?._]{1,3}"
              + "|(?i:n/a|n\\.a\\.?|null|none|unknown|missing|nobody|no one|undefined|\\(?(blank|empty)\\)?)");

  private static final Pattern SPACES = Pattern.compile("\\s++");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern PADDED_NUMBER = Pattern.compile("\\+?0*(\\d+)");

  private CellValues() {}

  public static boolean isNumber(String cell) {
    return isWhole(cell) || NUMBER.matcher(cell).matches();
  }

  public static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches();
  }

  public static boolean isFraction(String cell) {
    return isNumber(cell) && !isWhole(cell);
  }

  /** Whether cells are 0, 1, 2, … or 1, 2, 3, …. */
  public static boolean countUp(List<String> cells) {
    int first = cells.indexOf("0") == 0 ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }

  /** Whether a number is zero. */
  public static boolean isZero(String number) {
    return ZERO.matcher(number).matches();
  }

  /** Whether this is how R, pandas, a database or a spreadsheet writes that it has no value. */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches() || isSpreadsheetError(cell);
  }

  /** Whether a text is a common way to write that there is no value. */
  public static boolean isMarker(String text) {
    return text.length() <= LONGEST_MARKER && MARKER.matcher(text).matches();
  }

  static boolean isSpreadsheetError(String cell) {
    return SPREADSHEET_ERROR.matcher(cell).matches();
  }

  /** Whether a cell holds something that is neither a number nor the lack of one. */
  public static boolean isWord(String cell) {
    return !cell.isEmpty() && !isNumber(cell) && !isMissing(cell);
  }

  /** One spelling for each label: 12 for 12.0 and 1.2e+01, and words {@link #composed}. */
  public static String canonical(String cell) {
    if ((cell.indexOf('.') < 0 && cell.indexOf('+') < 0) || cell.length() > MAX_NUMBER_LENGTH) {
      return composed(cell);
    }
    Matcher pointZero = POINT_ZERO.matcher(cell);
    if (pointZero.matches()) {
      return pointZero.group(1);
    }
    if (EXPONENT.matcher(cell).matches()) {
      BigDecimal value = new BigDecimal(cell).stripTrailingZeros();
      return value.scale() <= 0 ? value.toPlainString() : cell;
    }
    return composed(cell);
  }

  /** Text that looks the same spelt the same: accents joined to letters, and spaces plain. */
  public static String composed(String text) {
    return text.length() > Limits.LABEL
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
  }

  /** What labels share that differ only in case, width, spacing or leading zeros. */
  public static String folded(String label) {
    boolean plain = label.chars().allMatch(c -> c > '+' && c < 0x7F) && !label.startsWith("0");
    if (plain) {
      return label.toLowerCase(Locale.ROOT);
    }
    String visible =
        INVISIBLE.matcher(Normalizer.normalize(label, Normalizer.Form.NFKC)).replaceAll("");
    String text = SPACES.matcher(visible).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    Matcher number = PADDED_NUMBER.matcher(text);
    return text.length() <= MAX_NUMBER_LENGTH && number.matches() ? number.group(1) : text;
  }

  /** The {@link #canonical} label of a cell that names a node. */
  public static String label(String cell) {
    if (isRounded(cell)) {
      throw new Problem(
          "the id %s has lost digits, so that different nodes would merge; save the ids as text",
          show(cell));
    }
    return canonical(cell);
  }

  /** Whether a long id has lost digits, as in the 1.23457E+11 of a spreadsheet. */
  static boolean isRounded(String cell) {
    if (cell.indexOf('+') < 0) {
      return false;
    }
    Matcher number = EXPONENT.matcher(cell);
    if (!number.matches() || number.group(1) == null) {
      return false;
    }
    int decimals = number.group(1).length();
    return decimals < Integer.parseInt(number.group(3))
        && (decimals >= 5 || number.group(2).equals("E"));
  }

  /** The value of a cell that must be a whole number from 0 up. */
  public static long count(Row row, int cell, String what) {
    long value = row.plainNumber(cell);
    if (value < 0) {
      char[] digits = canonical(row.text(cell)).replaceFirst("^0+(?=\\d)", "").toCharArray();
      value = Row.plainNumber(digits, 0, digits.length);
    }
    if (value < 0) {
      String found = row.isEmpty(cell) ? "nothing" : show(row.text(cell));
      throw new Problem(
          "has %s where %s should be; mend the line or copy the file again", found, what);
    }
    return value;
  }

  /** The node, from 0, that a cell names by a number from 1 to {@code nodes}. */
  public static int node(Row row, int cell, long nodes) {
    return node(count(row, cell, "a node's number"), nodes);
  }

  public static int node(long number, long nodes) {
    if (number < 1 || number > nodes) {
      throw new Problem(
          "names node %d, but the declared nodes are 1 to %d; correct the one or the other",
          number, nodes);
    }
    return (int) (number - 1);
  }

  /** The value of a weight, and NaN for what is no number. */
  public static double weight(String text) {
    if (text.isEmpty() || text.length() > MAX_NUMBER_LENGTH) {
      return Double.NaN;
    }
    return isPlainDecimal(text) || isNumber(text)
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }

  /** Digits about one point: most weights, told without the cost of a pattern. */
  private static boolean isPlainDecimal(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return point != 0;
  }

  /** 1 for true and 0 for false, as Python, R and spreadsheets spell them; else the cell. */
  public static String truthAsNumber(String cell) {
    return cell.equalsIgnoreCase("true") ? "1" : cell.equalsIgnoreCase("false") ? "0" : cell;
  }

  /** The value of an entry of a matrix, which is 0 where there is no edge. */
  public static double entry(Row row, int cell, ReadOptions options) {
    long plain = row.plainNumber(cell);
    if (plain == 0 || row.isEmpty(cell)) {
      return 0;
    }
    return plain == 1 ? 1 : entry(row.text(cell), options);
  }

  public static double entry(String cell, ReadOptions options) {
    String text = truthAsNumber(canonical(cell));
    if (options.missing().contains(text)) {
      return 0;
    }
    if (!isNumber(text)) {
      Problem problem = new Problem("has %s where an entry of the matrix should be", show(text));
      if (isMarker(text)) {
        problem.offerMissing(List.of(text), options);
      }
      throw problem.or("write 0 where there is no edge");
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    return value == 0 && !isZero(text) ? Double.MIN_VALUE : value;
  }
}
