package endemic.input.cells;

import static endemic.input.problem.Problem.show;

import endemic.input.problem.Problem;
import java.util.regex.Pattern;

/**
 * Watches numbers whose points and commas are read as decimal marks, for one that marks thousands.
 * A file must keep to one mark, and if that is the comma, some number such as 0,5 must show it. So
 * must one for the point in a file with both 17 and 1.250, as no program writes decimals that way.
 */
public final class DecimalMarks {
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[,.]\\d{3}");
  private static final String REMEDY = "write numbers as 1250 or 1.25, with no mark for thousands";

  private String firstMarked = "";
  private long firstLine;
  private String doubtful = "";
  private long doubtfulLine;
  private boolean anySurelyDecimal;
  private boolean anyWithoutMark;

  public void see(String number, long line) {
    boolean comma = number.contains(",");
    if (!comma && !number.contains(".")) {
      anyWithoutMark = true;
      return;
    }
    if (firstMarked.isEmpty()) {
      firstMarked = number;
      firstLine = line;
    }
    if (comma != firstMarked.contains(",")) {
      throw new Problem(
              "has both %s and %s, so a point may mark thousands", show(firstMarked), show(number))
          .at(comma ? line : firstLine)
          .or(REMEDY);
    }
    anySurelyDecimal = anySurelyDecimal || !THOUSANDS.matcher(number).matches();
    if (doubtful.isEmpty() && (comma || number.endsWith("0"))) {
      doubtful = number;
      doubtfulLine = line;
    }
  }

  /** Refuses numbers whose mark has stayed unclear. */
  public void check() {
    boolean comma = doubtful.contains(",");
    if (!doubtful.isEmpty() && !anySurelyDecimal && (comma || anyWithoutMark)) {
      String doubt = "the %s in %s may mark decimals or thousands";
      throw new Problem(doubt, comma ? "comma" : "point", show(doubtful))
          .at(doubtfulLine)
          .or(REMEDY);
    }
  }
}
