package endemic.input.decode;

import endemic.input.decode.Archive.Member;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Remedy;
import endemic.support.Formats;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * A sheet of an Excel workbook as CSV, from its first column that is in use. Row n is line n.
 *
 * @param others the workbook's other sheets that hold anything
 */
public record Worksheet(String name, byte[] csv, List<String> others) {
  private static final int MAX_UNPACKED_BYTES = 1 << 30;
  private static final int MAX_ROWS = 1 << 20;
  private static final int MOST_OFFERED = 8;

  /** A cell keeps 15 digits of a number. */
  private static final int EXACT_DIGITS = 15;

  private static final Pattern OF_EDGES =
      Pattern.compile("(?i)(edge|link|tie|contact)s?([ _-]?list)?");

  public static boolean isWorkbook(List<Member> members) {
    return members.stream().anyMatch(member -> member.name().equals("xl/workbook.xml"));
  }

  /** The wanted sheet, or else the only one with cells, or the only one named as edges are. */
  public static Worksheet of(Path file, List<Member> members, Optional<String> wanted)
      throws IOException {
    checkLimits(members);
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      List<Sheet> filled = new ArrayList<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        try (Stream<Row> rows = sheet.openStream()) {
          if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
            filled.add(sheet);
          }
        }
      }
      Sheet sheet = choose(filled, wanted);
      List<String> others =
          filled.stream()
              .map(Sheet::getName)
              .filter(other -> !other.equals(sheet.getName()))
              .toList();
      return new Worksheet(sheet.getName(), csv(sheet), others);
    } catch (BadFileException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports a malformed part by whatever exception it runs into.
      throw new IOException("the workbook is malformed", e);
    }
  }

  /** The library checks neither sums nor depths, so each part is walked before it sees them. */
  private static void checkLimits(List<Member> members) throws IOException {
    List<Member> parts =
        members.stream().filter(member -> member.name().matches(".*\\.(xml|rels)")).toList();
    if (parts.stream().mapToDouble(Member::bytes).sum() > MAX_UNPACKED_BYTES) {
      throw tooLarge();
    }
    for (Member part : parts) {
      try (InputStream in = new BufferedInputStream(part.open())) {
        XmlCursor.read(new TextDecoder(in, Optional.empty()), "", xml -> xml.nextChild());
      } catch (BadFileException e) {
        throw new BadFileException(BadFileException.NO_LINE, String.valueOf(e.getMessage()));
      }
    }
  }

  private static Sheet choose(List<Sheet> filled, Optional<String> wanted) {
    if (filled.isEmpty()) {
      throw BadFileException.noEdges();
    }
    Predicate<String> fits =
        name ->
            wanted
                .map(name::equalsIgnoreCase)
                .orElse(filled.size() == 1 || OF_EDGES.matcher(name).matches());
    List<Sheet> fitting = filled.stream().filter(sheet -> fits.test(sheet.getName())).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    List<String> names = filled.stream().limit(MOST_OFFERED).map(Sheet::getName).toList();
    throw new BadFileException(
        BadFileException.NO_LINE,
        "has cells in %s (%s)%s"
            .formatted(
                Formats.count(filled.size(), "sheet"),
                names.stream().map(BadFileException::show).collect(Collectors.joining(", ")),
                wanted.map(name -> ", but none in " + BadFileException.show(name)).orElse("")),
        names.stream().map(Remedy::sheet).toList(),
        "save the sheet of edges as CSV");
  }

  private static byte[] csv(Sheet sheet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int line = 1;
    int first = firstColumn(sheet);
    int width = first + 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> rest = rows.iterator(); rest.hasNext(); line++) {
        Row row = rest.next();
        for (; line < Math.min(MAX_ROWS, row.getRowNum()); line++) {
          bytes.write('\n');
        }
        width = Math.max(width, row.getCellCount());
        for (int column = first; column < width; column++) {
          bytes.writeBytes(
              row.getOptionalCell(column)
                  .map(Worksheet::text)
                  .orElse("")
                  .getBytes(StandardCharsets.UTF_8));
          bytes.write(column + 1 < width ? ',' : '\n');
          if (bytes.size() > MAX_UNPACKED_BYTES) {
            throw tooLarge();
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  private static int firstColumn(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      int first = Integer.MAX_VALUE;
      for (Iterator<Row> rest = rows.iterator(); first > 0 && rest.hasNext(); ) {
        first =
            Math.min(
                first, rest.next().getFirstNonEmptyCell().map(Cell::getColumnIndex).orElse(first));
      }
      return first;
    }
  }

  /** A formula gives its stored value, and a number that has lost digits keeps its exponent. */
  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      BigDecimal bare = number.stripTrailingZeros();
      boolean exact =
          bare.precision() - bare.scale() <= EXACT_DIGITS && bare.scale() <= 2 * EXACT_DIGITS;
      return exact ? bare.toPlainString() : String.format(Locale.ROOT, "%.5E", bare.doubleValue());
    }
    String text =
        (value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString())
            .replaceAll("\\R", " ");
    return text.matches("[\\p{L}\\p{N}_.-]*+") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static BadFileException tooLarge() {
    return new BadFileException(
        BadFileException.NO_LINE,
        "unpacks to more than the limit of 1 GiB for a workbook; save the sheet of edges as CSV");
  }
}
