package endemic.input.formats;

import endemic.input.decode.TextStart;
import endemic.input.lists.EdgeRowsReader;
import endemic.input.lists.PairsReader;
import endemic.input.lists.SpacedLabelsReader;
import endemic.input.options.NetworkFormat;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows the formats of this package by their first words, or by the pattern of their rows. */
public final class FormatSigns {
  private static final List<Map.Entry<NetworkFormat, Pattern>> STARTS =
      List.of(
          start(NetworkFormat.GEXF, "(<[?!].{0,2000})?<(\\w+:)?gexf"),
          start(
              NetworkFormat.DOT,
              "(/\\*.{0,5000}\\*/\\s*)?(strict\\s+)?(di)?graph(\\s+[^\\s\"{\\[]+|\\s*\"[^\"]*\")?\\s*\\{(?!['}]|\"[^\"]*\":\\s)"),
          start(
              NetworkFormat.UCINET, "dl[\\s,]+((n[rcm]?|format)\\s*=|n[rc]?\\s+\\d+[\\s,].*data:)"),
          start(NetworkFormat.JSON, "(\\[\\s*)?\\{\\s*[\"'}]"));

  private FormatSigns() {}

  private static Map.Entry<NetworkFormat, Pattern> start(NetworkFormat format, String start) {
    return Map.entry(format, Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL));
  }

  /** The format that a file's first lines, less their comments, announce. */
  public static Optional<NetworkFormat> announced(String start, TextStart head) {
    return STARTS.stream()
        .filter(sign -> sign.getValue().matcher(start).lookingAt())
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> DimacsReader.fits(head) ? Optional.of(NetworkFormat.DIMACS) : Optional.empty())
        .or(() -> PairsReader.fits(start) ? Optional.of(NetworkFormat.PAIRS) : Optional.empty());
  }

  /** The format of a file that would pass for a table, and be misread as one. */
  public static Optional<NetworkFormat> likeATable(TextStart head, String ending)
      throws IOException {
    if (TgfReader.fits(head, ending)) {
      return Optional.of(NetworkFormat.TGF);
    }
    if (MetisReader.fits(head, ending)) {
      return Optional.of(NetworkFormat.METIS);
    }
    if (EdgeRowsReader.fits(head)) {
      return Optional.of(NetworkFormat.EDGE_ROWS);
    }
    return SpacedLabelsReader.fits(head)
        ? Optional.of(NetworkFormat.SPACED_LABELS)
        : Optional.empty();
  }
}
