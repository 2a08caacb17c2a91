package endemic.graph.io;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says of a file; what is empty or {@code AUTO} is detected.
 *
 * @param header whether the first row of a table names its columns
 * @param encoding the character set of a file without a byte-order mark
 */
public record ReadOptions(
    NetworkFormat format,
    Optional<Columns> columns,
    Optional<Boolean> header,
    Optional<Charset> encoding) {

  public static final ReadOptions AUTO =
      new ReadOptions(NetworkFormat.AUTO, Optional.empty(), Optional.empty(), Optional.empty());
}
