package endemic.input.problem;

import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.support.Formats;
import endemic.support.InputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is wrong with a file, and how to mend it. It is thrown where the file must be refused, and
 * else becomes a warning. Whoever opened the file adds its name.
 */
public final class Problem extends RuntimeException {
  /** The line of a fault of the file as a whole. */
  public static final long NO_LINE = 0;

  private static final long LINE_BEING_READ = -1;
  private static final int SHOWN_LENGTH = 40;

  private long line = LINE_BEING_READ;
  private String remedies = "";

  /** A fault in the line that is being read. With values, the text is a format for them. */
  @SuppressWarnings("AnnotateFormatMethod") // without values the text is no format
  public Problem(String text, Object... values) {
    super(values.length == 0 ? text : text.formatted(values));
  }

  /** A fault of the file as a whole. */
  public static Problem ofFile(String text, Object... values) {
    return new Problem(text, values).at(NO_LINE);
  }

  public static Problem noEdges() {
    return ofFile("holds no edges; check that it is the right file and was written to its end");
  }

  public static Problem unsupported(String format) {
    return ofFile(
        "is %s, which cannot be read; give the network as an edge list, GraphML, GML or Pajek",
        format);
  }

  public static Problem secondGraph() {
    return new Problem("starts a second graph; save the one to read in its own file");
  }

  /** A file that ends before it has listed as many things as it declares. */
  public static Problem endsAfter(long done, long declared, String things) {
    return new Problem(
        "ends after %s of its %s %s, so it is cut short; copy it again",
        Formats.count(done), Formats.count(declared), things);
  }

  public Problem at(long faultyLine) {
    line = faultyLine;
    return this;
  }

  /** Offers a setting, under a condition such as "if 0 means no contact". */
  public Problem offer(Option<?> option, Object value, String condition) {
    String word = value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    remedies += remedies.isEmpty() ? "; set " : ", or ";
    remedies += option.key() + " = " + (value instanceof Enum ? word : value) + " " + condition;
    return this;
  }

  /** Offers both values of a setting that is true or false. */
  public Problem either(Option<Boolean> option, String ifTrue, String ifFalse) {
    return offer(option, true, ifTrue).offer(option, false, ifFalse);
  }

  /** Offers to add markers for nobody to those that the user has named. */
  public Problem offerMissing(List<String> markers, ReadOptions options) {
    Stream<String> all = Stream.concat(options.missing().stream(), markers.stream()).distinct();
    return offer(Option.MISSING, all.map(Problem::quoted).toList(), "if that means no contact");
  }

  public Problem offerNoWeights() {
    return offer(Option.WEIGHTED, false, "to ignore all weights");
  }

  /** Ends the offers with what to do by hand. */
  public Problem or(String byHand) {
    remedies += (remedies.isEmpty() ? "; " : "; or ") + byHand;
    return this;
  }

  @Override
  public String getMessage() {
    return super.getMessage() + remedies;
  }

  /** The error for the user, which names the file and the line. */
  public InputException in(String file, long currentLine) {
    return new InputException(place(file, line < 0 ? currentLine : line) + getMessage(), this);
  }

  /** The start of a message, as in {@code edges.csv:7: }. */
  public static String place(String file, long line) {
    return printable(file) + (line > 0 ? ":" + line : "") + ": ";
  }

  /** Text from a file as a message may show it: quoted, short and without control characters. */
  public static String show(String text) {
    boolean cut = text.length() > SHOWN_LENGTH;
    return '"' + printable(cut ? text.substring(0, SHOWN_LENGTH) + "…" : text) + '"';
  }

  /** The first of some names, each as {@link #show} gives it. */
  public static String showSome(List<String> names) {
    return names.stream().limit(12).map(Problem::show).collect(Collectors.joining(", "));
  }

  /** A text as the value of a setting. */
  public static String quoted(String text) {
    return '"' + printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
  }
}
