package endemic.run;

import endemic.settings.InputFiles;
import endemic.settings.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The SHA-256 of each input file of a run, by its path in the settings. */
record FileDigests(Map<String, String> byPath) {

  /** The digest of the file that a key names, if the run reads it. */
  Optional<String> of(Settings settings, String key) {
    return InputFiles.named(settings, key).map(byPath::get);
  }

  /** For each of these files that is no longer named, a newly named one of the same content. */
  Map<String, String> movedTo(FileDigests now) {
    Map<String, Deque<String>> arrivals = new HashMap<>();
    now.byPath.forEach(
        (path, digest) -> {
          if (!byPath.containsKey(path)) {
            arrivals.computeIfAbsent(digest, unused -> new ArrayDeque<>()).add(path);
          }
        });
    Map<String, String> moved = new HashMap<>();
    byPath.forEach(
        (path, digest) -> {
          Deque<String> alike = arrivals.get(digest);
          if (!now.byPath.containsKey(path) && alike != null && !alike.isEmpty()) {
            moved.put(path, alike.remove());
          }
        });
    return moved;
  }

  /** These and the present ones. A file that has left a sweep is remembered, as its work is. */
  FileDigests updatedBy(FileDigests now) {
    Map<String, String> all = new TreeMap<>(byPath);
    all.keySet().removeAll(movedTo(now).keySet());
    all.putAll(now.byPath);
    return new FileDigests(all);
  }
}
