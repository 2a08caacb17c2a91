package endemic.input.problem;

import endemic.support.Formats;
import java.util.List;

/** What is wrong with a network file. Whoever opened the file adds its name. */
public final class BadFileException extends RuntimeException {
  /** The line of a fault of the file as a whole. */
  public static final long NO_LINE = 0;

  /** The line of a fault in the line that is being read. */
  public static final long THIS_LINE = -1;

  private static final int SHOWN_LENGTH = 40;

  private final long line;
  private final List<Remedy> remedies;
  private final String otherwise;

  /** A fault in the line that is being read. */
  public BadFileException(String problem) {
    this(THIS_LINE, problem);
  }

  public BadFileException(long line, String problem) {
    this(line, problem, List.of(), "");
  }

  /** A fault that a setting may mend; the last two arguments are as in {@link Doubt}. */
  public BadFileException(long line, String problem, List<Remedy> remedies, String otherwise) {
    super(problem);
    this.line = line;
    this.remedies = remedies;
    this.otherwise = otherwise;
  }

  public static BadFileException noEdges() {
    return new BadFileException(
        NO_LINE, "holds no edges; check that it is the right file and was written to its end");
  }

  public static BadFileException unsupported(String format) {
    return new BadFileException(
        NO_LINE,
        "is %s, which cannot be read; give the network as an edge list, GraphML, GML or Pajek"
            .formatted(format));
  }

  public static BadFileException secondGraph() {
    return new BadFileException("starts a second graph; save the one to read in its own file");
  }

  /** A file that ends before it has listed as many things as it declares. */
  public static BadFileException endsAfter(long done, long declared, String things) {
    return new BadFileException(
        "ends after %s of its %s %s, so it is cut short; copy it again"
            .formatted(Formats.count(done), Formats.count(declared), things));
  }

  public Doubt asDoubt(long currentLine) {
    String problem = String.valueOf(getMessage());
    return new Doubt(
        Doubt.Level.REFUSAL, line < 0 ? currentLine : line, problem, problem, remedies, otherwise);
  }

  /** Text from a file as a message may show it: quoted, short and without control characters. */
  public static String show(String text) {
    boolean cut = text.length() > SHOWN_LENGTH;
    return '"' + printable(cut ? text.substring(0, SHOWN_LENGTH) + "…" : text) + '"';
  }

  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }
}
