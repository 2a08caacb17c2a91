package endemic.settings;

import java.nio.file.Path;
import java.util.List;

/**
 * What settings remember of the texts that they were read from.
 *
 * @param files the experiment file and all that it includes
 * @param lists the lists of numbers, as they were typed
 */
record Sources(List<Path> files, List<CommaList> lists) {
  static final Sources NONE = new Sources(List.of(), List.of());
}
