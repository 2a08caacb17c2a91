package endemic.report;

import endemic.results.Figure;
import endemic.results.Results;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A short name that the page spells out before it uses it. */
record Abbreviation(String letters, String meaning) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^A-Za-z]+");
  private static final List<Abbreviation> ALL =
      List.of(
          new Abbreviation("HMF", "heterogeneous mean-field theory, which knows the degrees alone"),
          new Abbreviation("QMF", "quenched mean-field theory, which knows every edge"),
          new Abbreviation("CMP", "cumulative merging percolation"),
          new Abbreviation("DOP", "degree-ordered percolation"));

  static List<Abbreviation> usedIn(Results results) {
    Set<String> words =
        Stream.of(
                results.summary().stream()
                    .map(row -> Headline.symbolOf(row.quantity()) + " " + row.note()),
                results.conclusions().stream().map(row -> row.label() + " " + row.note()),
                results.warnings().stream(),
                results.figures().stream().map(Figure::caption),
                results.figures().stream()
                    .flatMap(figure -> figure.series().stream())
                    .map(Figure.Series::label))
            .flatMap(texts -> texts)
            .flatMap(BETWEEN_WORDS::splitAsStream)
            .collect(Collectors.toSet());
    return ALL.stream().filter(one -> words.contains(one.letters)).toList();
  }
}
