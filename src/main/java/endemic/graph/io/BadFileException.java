package endemic.graph.io;

/** What is wrong with a network file. {@link NetworkFile} adds the file's name. */
final class BadFileException extends RuntimeException {
  /** The line of a fault of the file as a whole. */
  static final long NO_LINE = 0;

  private static final int SHOWN_LENGTH = 40;

  private final long line;

  /** A fault in the line that is being read. */
  BadFileException(String problem) {
    this(-1, problem);
  }

  BadFileException(long line, String problem) {
    super(problem);
    this.line = line;
  }

  long lineOr(long current) {
    return line < 0 ? current : line;
  }

  /** Text from a file as a message may show it: quoted, short and without control characters. */
  static String show(String text) {
    boolean cut = text.length() > SHOWN_LENGTH;
    return '"' + printable(cut ? text.substring(0, SHOWN_LENGTH) + "…" : text) + '"';
  }

  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }
}
