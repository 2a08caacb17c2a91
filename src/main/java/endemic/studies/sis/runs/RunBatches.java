package endemic.studies.sis.runs;

/**
 * How many runs a task has made after each of its records: 1, 2, … 10, 15, … 100, 150, and so on. A
 * record sums the runs since the one before, so a billion runs take 154 records.
 */
final class RunBatches {
  private static final int FIRST = 10;
  private static final int PER_DECADE = 18;

  private RunBatches() {}

  static long runsAfter(int records) {
    if (records <= FIRST) {
      return records;
    }
    long unit = 5;
    for (int decade = 0; decade < (records - FIRST) / PER_DECADE; decade++) {
      unit *= 10;
    }
    return unit * (2 + (records - FIRST) % PER_DECADE);
  }

  /** The fewest records that hold so many runs. */
  static int covering(double runs) {
    int records = 0;
    while ((double) runsAfter(records) < runs) {
      records++;
    }
    return records;
  }
}
