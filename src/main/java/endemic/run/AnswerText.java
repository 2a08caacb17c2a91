package endemic.run;

import endemic.results.Conclusion;
import endemic.results.MeanFieldName;
import endemic.results.RepeatedNotes;
import endemic.results.SweptValues;
import endemic.support.Formats;
import endemic.support.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a run has found, as a command prints it. */
public final class AnswerText {
  /** More lines of a sweep than these are left to the tables. */
  private static final int MOST_LINES = 60;

  private static final int MOST_COLUMNS = 5;

  /** A wider table has short headings, and its notes below it. */
  private static final int WIDTH = 100;

  private static final int MOST_NOTES = 6;

  private AnswerText() {}

  /** The lines of the answer. A long note stands in them once. */
  public static List<String> of(Status status) {
    return of(status, List.of());
  }

  /** The same with further lines, which may quote the notes. */
  public static List<String> of(Status status, List<String> further) {
    List<Status.Row> rows =
        Lists.concat(status.findings().thresholds(), status.findings().conclusions());
    RepeatedNotes notes = new RepeatedNotes(rows.stream().map(Status.Row::note));
    List<String> lines =
        status.sweep().isEmpty() ? bySize(status.findings()) : ofSweep(status.findings());
    status.findings().thresholds().stream()
        .map(Status.Row::quantity)
        .distinct()
        .forEach(
            quantity ->
                MeanFieldName.of(quantity).ifPresent(theory -> lines.add(theory.explanation())));
    lines.addAll(further);
    lines.replaceAll(notes::shortened);
    return lines;
  }

  /** Under a heading for each size, what was measured before the thresholds. */
  private static List<String> bySize(Status.Findings found) {
    int width =
        found.thresholds().stream().mapToInt(row -> name(row.quantity()).length()).max().orElse(1);
    List<String> lines = new ArrayList<>();
    for (List<Status.Row> rows :
        Lists.groups(Lists.concat(found.thresholds(), found.conclusions()), Status.Row::nodes)) {
      lines.add(size(rows.get(0).nodes()));
      rows.stream()
          .filter(found.conclusions()::contains)
          .forEach(row -> lines.add("  " + conclusion(row)));
      for (Status.Row row : rows.stream().filter(found.thresholds()::contains).toList()) {
        lines.add(
            "  " + padded(name(row.quantity()), width) + " = " + row.estimate() + remark(row));
      }
    }
    return lines;
  }

  /**
   * Tables with a line for each point and size: the conclusions, and the thresholds. Those that
   * were looked for and found nowhere are left out beside conclusions.
   */
  private static List<String> ofSweep(Status.Findings found) {
    List<Status.Row> known =
        found.thresholds().stream().filter(row -> row.value() != null).toList();
    Set<String> quantities = known.stream().map(Status.Row::quantity).collect(Collectors.toSet());
    List<Status.Row> shown =
        found.thresholds().stream()
            .filter(row -> found.conclusions().isEmpty() || quantities.contains(row.quantity()))
            .toList();
    List<String> lines = new ArrayList<>(table(shown, "thresholds.csv"));
    boolean thresholdsLead = known.stream().anyMatch(Status.Row::measured);
    lines.addAll(thresholdsLead ? lines.size() : 0, conclusions(found.conclusions()));
    return lines;
  }

  /** Numbers go into a table if it has room, and all else into sentences. */
  private static List<String> conclusions(List<Status.Row> rows) {
    boolean fitsColumns = Lists.groups(rows, Status.Row::quantity).size() <= MOST_COLUMNS;
    List<Status.Row> numbers = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    for (Status.Row row : rows) {
      if (fitsColumns && row.value() != null) {
        numbers.add(row);
      } else {
        sentences.add(
            SweptValues.describe(row.sweep()) + ", " + size(row.nodes()) + ": " + conclusion(row));
      }
    }
    return Lists.concat(table(numbers, "conclusions.csv"), excerpt(sentences, "conclusions.csv"));
  }

  private static List<String> table(List<Status.Row> thresholds, String file) {
    if (thresholds.isEmpty()) {
      return List.of();
    }
    List<String> quantities =
        thresholds.stream()
            .sorted(Comparator.comparing(row -> !row.measured()))
            .map(Status.Row::quantity)
            .distinct()
            .toList();
    List<String> header = new ArrayList<>(thresholds.get(0).sweep().keySet());
    header.add("N");
    quantities.forEach(quantity -> header.add(name(quantity)));
    header.add("");
    List<List<String>> lines = new ArrayList<>(List.of(header));
    Lists.groups(thresholds, row -> List.of(row.sweep(), row.nodes()))
        .forEach(rows -> lines.add(cells(rows, quantities)));
    List<String> whole = aligned(lines);
    return whole.stream().allMatch(line -> line.length() <= WIDTH)
        ? excerpt(whole, file)
        : narrowed(lines, file);
  }

  /** Keys go by their last words if those tell them apart, and each note by a number. */
  private static List<String> narrowed(List<List<String>> lines, String file) {
    List<String> brief =
        lines.get(0).stream()
            .map(key -> key.replaceFirst("^([a-z][\\w-]*\\.)+(?=[a-z])", ""))
            .toList();
    List<List<String>> table = new ArrayList<>();
    table.add(Set.copyOf(brief).size() == brief.size() ? brief : lines.get(0));
    List<String> notes = new ArrayList<>();
    for (List<String> line : lines.subList(1, lines.size())) {
      String note = line.get(line.size() - 1);
      if (!note.isEmpty() && !notes.contains(note)) {
        notes.add(note);
      }
      table.add(
          Lists.concat(
              line.subList(0, line.size() - 1),
              List.of(note.isEmpty() ? "" : "[" + (notes.indexOf(note) + 1) + "]")));
    }
    List<String> shown = excerpt(aligned(table), file);
    notes.stream()
        .limit(MOST_NOTES)
        .forEach(note -> shown.add("[" + (notes.indexOf(note) + 1) + "] " + note));
    if (notes.size() > MOST_NOTES) {
      shown.add("The other notes are in " + file + ".");
    }
    return shown;
  }

  private static List<String> cells(List<Status.Row> rows, List<String> quantities) {
    List<String> cells = new ArrayList<>(rows.get(0).sweep().values());
    cells.add(rows.get(0).nodes() == 0 ? "all" : Formats.count(rows.get(0).nodes()));
    for (String quantity : quantities) {
      cells.add(
          rows.stream()
              .filter(row -> row.quantity().equals(quantity))
              .map(row -> row.estimate().toString())
              .collect(Collectors.joining(", ")));
    }
    cells.add(
        rows.stream()
            .filter(Status.Row::measured)
            .map(row -> remark(row).strip())
            .filter(note -> !note.isEmpty())
            .distinct()
            .collect(Collectors.joining(" ")));
    return cells;
  }

  private static List<String> aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length()));
    }
    return lines.stream()
        .map(
            line -> IntStream.range(0, widths.length).mapToObj(i -> padded(line.get(i), widths[i])))
        .map(cells -> cells.collect(Collectors.joining("  ")).stripTrailing())
        .toList();
  }

  private static List<String> excerpt(List<String> lines, String file) {
    List<String> shown = new ArrayList<>(lines.subList(0, Math.min(lines.size(), MOST_LINES)));
    if (lines.size() > MOST_LINES) {
      shown.add("and " + Formats.count(lines.size() - MOST_LINES) + " more in " + file);
    }
    return shown;
  }

  private static String conclusion(Status.Row row) {
    return row.value() == null && !row.note().isEmpty()
        ? row.quantity() + ": " + row.note()
        : row.quantity() + Conclusion.beforeValue(row.quantity()) + row.estimate() + remark(row);
  }

  private static String size(long nodes) {
    return nodes == 0 ? "All sizes" : "N = " + Formats.count(nodes);
  }

  private static String remark(Status.Row row) {
    return row.note().isEmpty() ? "" : "  (" + row.note() + ")";
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }

  static String name(String quantity) {
    return MeanFieldName.abbreviated(quantity).replaceFirst("^lambda_c(?![a-z])", "λc");
  }
}
