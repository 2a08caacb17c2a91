package endemic.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects {@link Results} from the parts of a study. */
public final class ResultsBuilder {
  private final List<Table> tables = new ArrayList<>();
  private final List<Threshold> thresholds = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Figure> figures = new ArrayList<>();

  public void add(Table table) {
    tables.add(table);
  }

  public void add(Figure figure) {
    figures.add(figure);
  }

  public void addThresholds(List<Threshold> rows) {
    thresholds.addAll(rows);
  }

  /** Adds a sentence, unless it is there already. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public Results results() {
    return new Results(
        List.copyOf(tables), List.copyOf(thresholds), List.copyOf(warnings), List.copyOf(figures));
  }
}
