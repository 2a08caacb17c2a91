package endemic.network;

import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.support.Digests;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the settings that say how to read a network file into the options of its reader. */
final class ReadSettings {
  private static final int MAX_COLUMN = 1_000_000;

  /** The keys that bear on the graph. Their order is part of the names of stored graphs. */
  private static final String KEYS =
      "format columns header encoding sheet missing skip-incomplete-rows skip-zero-weights merge-similar-labels two-mode weighted weight directed layer";

  private static final String KEYS_OF_TIMES = " time end contact-duration time-unit repeat";

  private static final List<Option<Boolean>> FLAGS =
      List.of(
          Option.HEADER,
          Option.SKIP_INCOMPLETE_ROWS,
          Option.SKIP_ZERO_WEIGHTS,
          Option.MERGE_SIMILAR_LABELS,
          Option.TWO_MODE,
          Option.WEIGHTED,
          Option.DIRECTED);

  private final Settings settings;
  private ReadOptions options = ReadOptions.AUTO;

  ReadSettings(Settings settings) {
    this.settings = settings;
    take(Option.FORMAT, key -> settings.choice(key, NetworkFormat.class));
    take(Option.COLUMNS, this::columns);
    take(Option.ENCODING, key -> encoding(settings).orElseThrow());
    take(Option.SHEET, settings::text);
    take(
        Option.MISSING,
        key -> settings.texts(key).equals(List.of("none")) ? List.of() : settings.texts(key));
    FLAGS.forEach(flag -> take(flag, settings::isOn));
    take(Option.LAYER, settings::text);
    takeWeights();
    takeTimes();
    if (isGiven(Option.COLUMNS.key())
        && options.format() != NetworkFormat.AUTO
        && options.format() != NetworkFormat.EDGE_LIST) {
      throw settings.invalid(
          "network.columns", "is for edge lists alone; set it or network.format to auto");
    }
  }

  ReadOptions options() {
    return options;
  }

  /** What is left to detection does not count, so a later release's new options change no name. */
  String graphName() {
    String keys = Networks.areTimed(settings) ? KEYS + KEYS_OF_TIMES : KEYS;
    String given =
        Stream.of(keys.split(" ", -1))
            .filter(key -> isGiven("network." + key))
            .map(key -> key + "=" + value("network." + key))
            .collect(Collectors.joining("\n"));
    return "graph-" + Digests.ofText(given).substring(0, 12) + ".bin";
  }

  private String value(String key) {
    return settings.isAuto(key) ? "false" : SweepPoint.identity(settings, key);
  }

  /** Percolation asks only whether two nodes are linked, so it leaves nothing to the file. */
  private boolean isGiven(String key) {
    boolean declined =
        key.matches("network.(weighted|directed)")
            && SweepPoint.identity(settings, "study").endsWith("percolation");
    return settings.isSet(key) && (!settings.isAuto(key) || declined);
  }

  private <T> void take(Option<T> option, Function<String, T> read) {
    if (isGiven(option.key())) {
      options = options.with(option, read.apply(option.key()));
    }
  }

  /** To name the weights is to ask for them, and to keep edges of weight 0 is to decline them. */
  private void takeWeights() {
    if (options.allows(Option.WEIGHTED)) {
      take(Option.WEIGHT, settings::text);
    }
    boolean weighted = options.is(Option.WEIGHTED) || options.get(Option.WEIGHT).isPresent();
    boolean keepsZeros = !options.allows(Option.SKIP_ZERO_WEIGHTS);
    boolean counted = options.get(Option.WEIGHT).orElse("").equalsIgnoreCase(ReadOptions.NO_WEIGHT);
    if (weighted && keepsZeros && !counted) {
      throw settings.invalid(
          "network.skip-zero-weights",
          "cannot be false with network.weighted, where an edge of weight 0 transmits nothing; remove it");
    }
    if (weighted || keepsZeros) {
      options = options.with(Option.WEIGHTED, weighted);
    }
  }

  private void takeTimes() {
    boolean hasEnd = settings.isSet(Option.END.key());
    if (Networks.areTimed(settings)) {
      take(Option.TIME, settings::text);
      take(Option.END, settings::text);
      take(Option.CONTACT_DURATION, key -> settings.number(key, AllowedRange.POSITIVE));
      take(Option.TIME_UNIT, key -> settings.number(key, AllowedRange.POSITIVE));
      take(Option.PERIOD, key -> settings.number(key, AllowedRange.POSITIVE));
      take(Option.REPEAT, settings::flag);
    } else if (hasEnd) {
      throw settings.invalid(Option.END.key(), "needs network.time, the start of each contact");
    }
    if (hasEnd && options.get(Option.CONTACT_DURATION).isPresent()) {
      throw settings.invalid(
          Option.CONTACT_DURATION.key(),
          "is for contacts without an end; remove it, or network.end");
    }
  }

  private EdgeColumns columns(String key) {
    List<Integer> columns = settings.integers(key, 1, MAX_COLUMN);
    if (columns.size() % 2 != 0 || new HashSet<>(columns).size() < columns.size()) {
      throw settings.invalid(
          key,
          "must be auto or two different columns, such as [2, 3], or four where two columns name each node");
    }
    return new EdgeColumns(columns.stream().map(column -> column - 1).toList());
  }

  static Optional<Charset> encoding(Settings settings) {
    String key = Option.ENCODING.key();
    try {
      return settings.isAuto(key)
          ? Optional.empty()
          : Optional.of(Charset.forName(settings.text(key)));
    } catch (IllegalArgumentException e) {
      throw settings.invalid(
          key, "must be auto or a character set, such as UTF-8, windows-1250 or Shift_JIS");
    }
  }
}
