package endemic.input.options;

import java.nio.charset.Charset;
import java.util.List;

/** A setting that says how to read a file, and whose value is a {@code T}. */
@SuppressWarnings("UnusedTypeParameter") // it types the values in ReadOptions
public record Option<T>(String key) {
  public static final Option<NetworkFormat> FORMAT = new Option<>("network.format");
  public static final Option<EdgeColumns> COLUMNS = new Option<>("network.columns");

  /** Whether the first row of a table names its columns. */
  public static final Option<Boolean> HEADER = new Option<>("network.header");

  /** The character set of a file without a byte-order mark. */
  public static final Option<Charset> ENCODING = new Option<>("network.encoding");

  /** The sheet of a workbook. */
  public static final Option<String> SHEET = new Option<>("network.sheet");

  /** The labels that stand for nobody. */
  public static final Option<List<String>> MISSING = new Option<>("network.missing");

  public static final Option<Boolean> SKIP_INCOMPLETE_ROWS =
      new Option<>("network.skip-incomplete-rows");
  public static final Option<Boolean> SKIP_ZERO_WEIGHTS = new Option<>("network.skip-zero-weights");
  public static final Option<Boolean> MERGE_SIMILAR_LABELS =
      new Option<>("network.merge-similar-labels");

  /** Whether the two ends of an edge are nodes of different kinds. */
  public static final Option<Boolean> TWO_MODE = new Option<>("network.two-mode");

  public static final Option<Boolean> WEIGHTED = new Option<>("network.weighted");

  /** The column or attribute of the weights, or {@link ReadOptions#NO_WEIGHT}. */
  public static final Option<String> WEIGHT = new Option<>("network.weight");

  public static final Option<Boolean> DIRECTED = new Option<>("network.directed");

  /** The columns or attributes of an edge's layer, and of a contact's start and end. */
  public static final Option<String> LAYER = new Option<>("network.layer");

  public static final Option<String> TIME = new Option<>("network.time");
  public static final Option<String> END = new Option<>("network.end");

  public static final Option<Double> CONTACT_DURATION = new Option<>("network.contact-duration");
  public static final Option<Double> TIME_UNIT = new Option<>("network.time-unit");
  public static final Option<Double> PERIOD = new Option<>("network.period");
  public static final Option<Boolean> REPEAT = new Option<>("network.repeat");
}
