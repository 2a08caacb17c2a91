package endemic.studies.sis.points;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/**
 * Where the blocks of a chain end: at 1, 2, … 5, 10, … 50, 60, … 100, and then at 38 marks per
 * decade. They do not depend on the length that is asked for, so a longer chain only adds blocks;
 * they fall on round numbers; and there are few of them however long the chain.
 */
public final class BlockEnds {
  private static final double[] MARKS = marks();

  private BlockEnds() {}

  /** Where so many blocks end. */
  public static double after(int blocks) {
    return MARKS[blocks];
  }

  /** The fewest blocks that reach a length. */
  public static int covering(double length) {
    int found = Arrays.binarySearch(MARKS, length);
    return found >= 0 ? found : Math.min(MARKS.length - 1, -found - 1);
  }

  private static double[] marks() {
    DoubleArrayList marks = DoubleArrayList.of(0);
    extend(marks, 5, 1);
    extend(marks, 50, 5);
    extend(marks, 100, 10);
    for (double decade = 100; decade < 1e17; decade *= 10) {
      extend(marks, 3 * decade, decade / 10);
      extend(marks, 5 * decade, decade / 4);
      extend(marks, 10 * decade, decade / 2);
    }
    return marks.toDoubleArray();
  }

  private static void extend(DoubleArrayList marks, double end, double spacing) {
    while (marks.getDouble(marks.size() - 1) < end) {
      marks.add(marks.getDouble(marks.size() - 1) + spacing);
    }
  }
}
