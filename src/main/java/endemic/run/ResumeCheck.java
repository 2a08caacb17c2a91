package endemic.run;

import endemic.run.sweep.PointNames;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.store.Inputs;
import endemic.store.ResultDirectory;
import endemic.store.migration.Migration;
import endemic.study.Workload;
import endemic.support.InputException;
import endemic.support.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Refuses to go on from a checkpoint whose records would mean something else under new settings.
 */
final class ResumeCheck {
  private static final String UNSET = "not set";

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
          "sweep",
          "checkpoint",
          "log",
          "runtime",
          "cluster");

  /** The settings and the input files of a run, at one of its starts. */
  record Start(Settings settings, FileDigests files) {
    static Start of(Inputs stored) {
      return new Start(
          InputFiles.anchored(Settings.parse(stored.settings())),
          new FileDigests(stored.digests()));
    }

    /**
     * Whether a later start that has passed the check asks for the same results, but for some keys.
     */
    boolean asksTheSame(Start later, List<String> former) {
      return differingKeys(settings.values(), later.settings.values())
          .filter(key -> SweepPoint.affectsResults(key) && !former.contains(key))
          .allMatch(
              key ->
                  InputFiles.mayNameFile(key) && later.files.of(later.settings, key).isPresent());
    }
  }

  private ResumeCheck() {}

  static void require(Start earlier, Start present, Workload workload, ResultDirectory directory) {
    Set<String> adjustable =
        new HashSet<>(workload.experiments().get(0).study().adjustableSettings());
    workload
        .experiments()
        .forEach(point -> adjustable.retainAll(point.study().adjustableSettings()));
    adjustable.addAll(ADJUSTABLE);
    // Tasks carry the values of these, so another value is another point.
    Set<String> varied = new HashSet<>(PointNames.varied(earlier.settings()));
    varied.addAll(PointNames.varied(present.settings()));
    adjustable.addAll(varied);
    adjustable.addAll(Migration.nowAuto(earlier.settings(), workload));
    Map<String, String> expected = new HashMap<>(earlier.files().byPath());
    for (String key : InputFiles.keys(present.settings())) {
      Optional<String> file = InputFiles.named(present.settings(), key);
      if (!varied.contains(key)
          && file.isPresent()
          && InputFiles.named(earlier.settings(), key).isPresent()) {
        adjustable.add(key); // a file may move
        earlier
            .files()
            .of(earlier.settings(), key)
            .ifPresent(digest -> expected.put(file.get(), digest));
      }
    }
    List<String> changes =
        Lists.concat(
            changedValues(earlier, present, adjustable),
            changedLabels(earlier.settings(), present.settings(), varied));
    if (!changes.isEmpty()) {
      throw new InputException(
          "%s holds a run with other settings: %s. Change that back to resume it, or choose another --out"
              .formatted(directory.root(), String.join("; ", changes)));
    }
    for (Map.Entry<String, String> file : present.files().byPath().entrySet()) {
      String then = expected.getOrDefault(file.getKey(), file.getValue());
      if (!then.equals(file.getValue())) {
        throw new InputException(
            "the file %s has changed since the run in %s began (SHA-256 %.12s… then, %.12s… now); restore it from %s, or choose another --out"
                .formatted(
                    file.getKey(),
                    directory.root(),
                    then,
                    file.getValue(),
                    directory.networkFolder()));
      }
    }
  }

  private static List<String> changedValues(Start earlier, Start present, Set<String> adjustable) {
    Map<String, String> before = earlier.settings().values();
    Map<String, String> now = present.settings().values();
    return differingKeys(before, now)
        .filter(key -> adjustable.stream().noneMatch(free -> (key + ".").startsWith(free + ".")))
        .map(key -> change(key, before.getOrDefault(key, UNSET), now.getOrDefault(key, UNSET)))
        .toList();
  }

  /** Labels may be other labels though they are the same number or word, as 007 and 7 are. */
  private static List<String> changedLabels(Settings before, Settings now, Set<String> varied) {
    return now.labels().stream()
        .filter(
            key ->
                before.isSet(key) && !varied.contains(key) && InputFiles.named(now, key).isEmpty())
        .filter(key -> Objects.equals(before.values().get(key), now.values().get(key)))
        .filter(key -> !before.texts(key).equals(now.texts(key)))
        .map(key -> change(key, quoted(before.texts(key)), quoted(now.texts(key))))
        .toList();
  }

  private static Stream<String> differingKeys(Map<String, String> before, Map<String, String> now) {
    return Stream.concat(before.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(before.get(key), now.get(key)));
  }

  private static String change(String key, String before, String now) {
    return key + " was " + before + " and is now " + now;
  }

  private static String quoted(List<String> labels) {
    return "[\"" + String.join("\", \"", labels) + "\"]";
  }
}
