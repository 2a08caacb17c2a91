package endemic.graph.io;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the text of a cell stands for. */
final class Cells {
  private static final int MAX_NUMBER_LENGTH = 400;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern ZERO = Pattern.compile("[-+]?[0.,]++([eE][-+]?\\d++)?");
  private static final Pattern WHOLE = Pattern.compile("-?\\d++");
  private static final Pattern POINT_ZERO = Pattern.compile("(-?(?:0|[1-9]\\d*+))\\.0++");

  /** The sign tells the exponent of a number from a name such as 2310009E13. */
  private static final Pattern EXPONENT = Pattern.compile("-?\\d(?:\\.(\\d++))?([eE])\\+(\\d\\d?)");

  private static final Pattern MISSING = Pattern.compile("(?i)n/?a|<na>|nan|null|none|\\\\N");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#[A-Z/0]++[!?]");

  private Cells() {}

  static boolean isNumber(String cell) {
    return isWhole(cell) || NUMBER.matcher(cell).matches();
  }

  static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches();
  }

  static boolean isFraction(String cell) {
    return isNumber(cell) && !isWhole(cell);
  }

  /** Whether cells are 0, 1, 2, … or 1, 2, 3, …. */
  static boolean countUp(List<String> cells) {
    int first = cells.indexOf("0") == 0 ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }

  /** Whether a number is zero. */
  static boolean isZero(String number) {
    return ZERO.matcher(number).matches();
  }

  /** Whether this is how R, pandas, a database or a spreadsheet writes that it has no value. */
  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches() || isSpreadsheetError(cell);
  }

  static boolean isSpreadsheetError(String cell) {
    return SPREADSHEET_ERROR.matcher(cell).matches();
  }

  /** Whether a cell holds something that is neither a number nor the lack of one. */
  static boolean isWord(String cell) {
    return !cell.isEmpty() && !isNumber(cell) && !isMissing(cell);
  }

  /** One spelling for each label: 12 for 12.0 and 1.2e+01, and words {@link #composed}. */
  static String canonical(String cell) {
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
  static String composed(String text) {
    return text.length() > Limits.LABEL
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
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
  static long count(Row row, int cell, String what) {
    long value = row.plainNumber(cell);
    if (value < 0) {
      char[] digits = canonical(row.text(cell)).replaceFirst("^0+(?=\\d)", "").toCharArray();
      value = Row.plainNumber(digits, 0, digits.length);
    }
    if (value < 0) {
      String found = row.isEmpty(cell) ? "nothing" : BadFileException.show(row.text(cell));
      throw new BadFileException(
          "has " + found + " where " + what + " should be; mend the line or copy the file again");
    }
    return value;
  }

  /** The node, from 0, that a cell names by a number from 1 to {@code nodes}. */
  static int node(Row row, int cell, long nodes) {
    long number = count(row, cell, "a node's number");
    if (number < 1 || number > nodes) {
      throw new BadFileException(
          "names node %d, but the declared nodes are 1 to %d; correct the one or the other"
              .formatted(number, nodes));
    }
    return (int) (number - 1);
  }

  /** Whether an entry of a matrix stands for an edge, that is, whether it is not zero. */
  static boolean isEdge(Row row, int cell, Collector network) {
    long plain = row.plainNumber(cell);
    if (plain == 0 || plain == 1 || row.isEmpty(cell)) {
      return plain == 1;
    }
    String text = canonical(row.text(cell));
    if (!isNumber(text)) {
      throw new BadFileException(
          "has %s where an entry of the matrix should be; write 0 where there is no edge"
              .formatted(BadFileException.show(text)));
    }
    if (!isZero(text) && !text.equals("1")) {
      network.ignore("weights");
    }
    return !isZero(text);
  }
}
