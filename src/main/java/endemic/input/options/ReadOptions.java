package endemic.input.options;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the user says of a file. An option that has no value is detected, or is off. */
public final class ReadOptions {
  /** The {@link Option#WEIGHT} by which each listed edge counts 1, whatever the file says. */
  public static final String NO_WEIGHT = "none";

  public static final ReadOptions AUTO = new ReadOptions(Map.of());

  private final Map<Option<?>, Object> values;

  private ReadOptions(Map<Option<?>, Object> values) {
    this.values = values;
  }

  public <T> ReadOptions with(Option<T> option, T value) {
    Map<Option<?>, Object> changed = new HashMap<>(values);
    changed.put(option, value);
    return new ReadOptions(changed);
  }

  @SuppressWarnings("unchecked") // with() admits only values of the option's type
  public <T> Optional<T> get(Option<T> option) {
    return Optional.ofNullable((T) values.get(option));
  }

  /** Whether an option is set to true. */
  public boolean is(Option<Boolean> option) {
    return get(option).orElse(false);
  }

  public NetworkFormat format() {
    return get(Option.FORMAT).orElse(NetworkFormat.AUTO);
  }

  /** Whether the file's own weights enter the graph. */
  public boolean usesWeights() {
    return is(Option.WEIGHTED) && get(Option.WEIGHT).filter(NO_WEIGHT::equalsIgnoreCase).isEmpty();
  }

  /** Whether the user has said which cells are the nodes. */
  public boolean settlesLayout() {
    return get(Option.COLUMNS).isPresent() || format() != NetworkFormat.AUTO;
  }

  /** Columns are for edge lists alone. */
  public boolean columnsSuitFormat() {
    return get(Option.COLUMNS).isEmpty()
        || format() == NetworkFormat.AUTO
        || format() == NetworkFormat.EDGE_LIST;
  }

  public boolean isSameAs(ReadOptions other) {
    return values.equals(other.values);
  }
}
