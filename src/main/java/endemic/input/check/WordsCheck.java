package endemic.input.check;

import static endemic.input.problem.BadFileException.show;

import endemic.input.cells.CellValues;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.options.Option;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Doubt;
import endemic.input.problem.Remedy;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;

/** Among the numbered nodes of an edge list, a word is likely a missing value or a footer. */
public final class WordsCheck {
  private WordsCheck() {}

  /** {@code line} is that of the first word. */
  public static void run(LabelIndex labels, long line, EdgeCollector network) {
    List<String> words = labels.words();
    if (words.isEmpty()
        || 2 * words.size() >= labels.count()
        || CellValues.isNumber(words.get(0))) {
      return;
    }
    if (words.stream().allMatch(CellValues::isMissing)
        && !network.options().get(Option.MISSING).equals(Optional.of(List.of()))) {
      throw new BadFileException(
          line,
          "has the missing value %s for a node".formatted(show(words.get(0))),
          List.of(Remedy.missing(words, network.options())),
          "remove such rows");
    }
    if (!words.stream().allMatch(word -> CellValues.isMarker(word) || CellValues.isMissing(word))) {
      String problem =
          "has %s among numbered nodes, the first %s"
              .formatted(Formats.count(words.size(), "word"), show(words.get(0)));
      network.doubt(
          Doubt.of(Doubt.Level.DETAIL, "words among numbered nodes", problem)
              .inLine(line)
              .mendedBy(List.of(), "remove such rows if they are totals, remarks or slips"));
    }
  }
}
