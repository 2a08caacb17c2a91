package endemic.run;

import endemic.settings.Settings;
import endemic.store.Checkpoint;
import endemic.study.Experiment;
import endemic.support.InputException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Refuses to go on from a checkpoint whose records would mean something else under new settings.
 */
final class ResumeCheck {
  /** They decide how much is measured, or how it is run and shown, and never what a task yields. */
  private static final Set<String> ADJUSTABLE =
      Set.of(
          "lambda",
          "target-error",
          "replicas",
          "network.nodes",
          "network.side",
          "network.generation",
          "network.leaves",
          "network.realizations",
          "network.path",
          "network.reader-version",
          "checkpoint",
          "log",
          "runtime",
          "cluster");

  private ResumeCheck() {}

  static void require(Checkpoint checkpoint, Experiment<?> experiment, Path directory) {
    Map<String, String> before = Settings.parse(checkpoint.settings()).values();
    Map<String, String> now = experiment.settings().values();
    Set<String> adjustable = new HashSet<>(ADJUSTABLE);
    adjustable.addAll(experiment.study().adjustableSettings());
    List<String> differences =
        Stream.concat(before.keySet().stream(), now.keySet().stream())
            .distinct()
            .filter(
                key ->
                    adjustable.stream()
                        .noneMatch(free -> key.equals(free) || key.startsWith(free + ".")))
            .filter(key -> !Objects.equals(before.get(key), now.get(key)))
            .map(
                key ->
                    key
                        + " was "
                        + before.getOrDefault(key, "not set")
                        + " and is now "
                        + now.getOrDefault(key, "not set"))
            .toList();
    if (!differences.isEmpty()) {
      throw new InputException(
          directory
              + " holds a run with other settings: "
              + String.join("; ", differences)
              + ". Change that back to resume it, or choose another --out");
    }
  }
}
