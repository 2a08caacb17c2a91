package endemic.run.sweep;

import endemic.network.NetworkId;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.study.Ledger;
import endemic.study.Task;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * A point's name in a checkpoint: the values of the varied settings. It does not depend on the
 * other points, so values may come and go in a resume.
 */
public final class PointNames {
  private static final String SEPARATOR = "\0";

  private final Settings before;
  private final Settings now;
  private final Set<String> varied;
  private final Map<String, String> moved;

  /** {@code moved} has the present paths of input files that were elsewhere before. */
  public PointNames(Settings before, Settings now, Map<String, String> moved) {
    this.before = before;
    this.now = now;
    this.moved = moved;
    varied = varied(now);
  }

  /** The single settings that a sweep varies. */
  public static Set<String> varied(Settings settings) {
    return SweepPoint.allOf(settings).get(0).identity().keySet();
  }

  /**
   * Stored tasks under the names that their points have now. Those of points that are no longer
   * asked for stay too, in case they come back.
   */
  public Map<Task, Ledger.Entry> renamed(Map<Task, Ledger.Entry> stored) {
    Map<String, String> names = new HashMap<>();
    Map<Task, Ledger.Entry> tasks = new LinkedHashMap<>();
    stored.forEach(
        (task, entry) -> {
          NetworkId network = task.network();
          tasks.merge(
              task.on(network.at(names.computeIfAbsent(network.point(), this::renamed))),
              entry,
              BinaryOperator.maxBy(Comparator.comparingLong(one -> one.progress().work())));
        });
    return tasks;
  }

  /** A key that a name lacks had the value that the stored settings give it. */
  private String renamed(String name) {
    Map<String, String> identity = new HashMap<>();
    varied.forEach(key -> identity.put(key, SweepPoint.identity(before, key)));
    Stream.of(name.split(SEPARATOR, -1))
        .filter(part -> !part.isEmpty())
        .map(part -> part.split("=", 2))
        .forEach(pair -> identity.put(pair[0], pair[1]));
    identity.replaceAll((key, value) -> moved.getOrDefault(value, value));
    identity
        .entrySet()
        .removeIf(
            entry ->
                !varied.contains(entry.getKey())
                    && entry.getValue().equals(SweepPoint.identity(now, entry.getKey())));
    return SweepPoint.name(identity);
  }
}
