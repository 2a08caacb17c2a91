package endemic.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the JDK's lists lack. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  /** The items with equal keys, in the order in which the keys first come. */
  public static <T> List<List<T>> groups(Collection<T> items, Function<T, Object> key) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    items.forEach(
        item -> groups.computeIfAbsent(key.apply(item), k -> new ArrayList<>()).add(item));
    return List.copyOf(groups.values());
  }

  /** At most so many of the items, evenly spread from the first to the last. */
  public static <T> List<T> spread(List<T> items, int most) {
    int taken = Math.min(items.size(), most);
    int steps = Math.max(1, taken - 1);
    return IntStream.range(0, taken)
        .mapToObj(i -> items.get(i * (items.size() - 1) / steps))
        .toList();
  }
}
