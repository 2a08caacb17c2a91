package endemic.store;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import endemic.results.Table;
import endemic.results.TableBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** A table as RFC 4180 text in UTF-8. */
public final class CsvFile {
  private CsvFile() {}

  /** Writes each cell in a spelling, and leaves the stream open. */
  static void write(Table table, UnaryOperator<String> spelling, OutputStream out)
      throws IOException {
    try (CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.CRLF)
            .build(CloseShieldOutputStream.wrap(out))) {
      csv.writeRecord(table.columns());
      table.rows().forEach(row -> csv.writeRecord(row.stream().map(spelling).toList()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Keeps a spreadsheet from running a user's label as a formula, by a leading apostrophe. */
  static String inert(String cell) {
    boolean formula = !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0;
    return formula && !cell.matches("[-+]\\d*\\.?\\d+([eE][-+]?\\d+)?") ? "'" + cell : cell;
  }

  public static Table read(String name, byte[] text) {
    return table(name, lines(text).findFirst().orElse(List.of()), () -> text);
  }

  static Table table(String name, List<String> columns, Supplier<byte[]> text) {
    return TableBuilder.ofCells(name, columns, () -> lines(text.get()).skip(1));
  }

  private static Stream<List<String>> lines(byte[] text) {
    return CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(text)).stream()
        .map(CsvRecord::getFields);
  }
}
