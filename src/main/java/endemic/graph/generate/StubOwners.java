package endemic.graph.generate;

import endemic.graph.Degrees;

/** Finds the node that owns a stub by arithmetic within runs of equal degree, in cached tables. */
final class StubOwners {
  private static final int TABLE_BITS = 12;

  private final Degrees degrees;
  private final int[] firstStub;
  private final int shift;

  /** For each stretch of 2^shift stubs, the run in which it starts. */
  private final int[] runAt = new int[1 << TABLE_BITS];

  StubOwners(Degrees degrees) {
    this.degrees = degrees;
    firstStub = new int[degrees.runs() + 1];
    for (int run = 0; run < degrees.runs(); run++) {
      firstStub[run + 1] = firstStub[run] + degrees.degree(run) * degrees.count(run);
    }
    int stubs = firstStub[degrees.runs()];
    shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(stubs) - TABLE_BITS);
    int run = 0;
    for (int stretch = 0; (long) stretch << shift < stubs; stretch++) {
      run = runFrom(run, stretch << shift);
      runAt[stretch] = run;
    }
  }

  int of(int stub) {
    int run = runFrom(runAt[stub >>> shift], stub);
    return degrees.firstNode(run) + (stub - firstStub[run]) / degrees.degree(run);
  }

  private int runFrom(int start, int stub) {
    int run = start;
    while (stub >= firstStub[run + 1]) {
      run++;
    }
    return run;
  }
}
