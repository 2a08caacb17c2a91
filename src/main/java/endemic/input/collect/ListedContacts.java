package endemic.input.collect;

import static endemic.input.problem.Problem.show;

import endemic.graph.ContactList;
import endemic.graph.Contacts;
import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a contact of each listed edge, where the user has named columns for layers or times. */
final class ListedContacts {
  private final ReadOptions options;
  private final Remarks remarks;
  private final List<String> wanted;
  private final ContactList contacts = new ContactList();
  private final List<String> layers = new ArrayList<>();

  /** Each adds the reverse of an undirected contact, should the network turn out to be directed. */
  private final List<Runnable> reverses = new ArrayList<>();

  private Optional<String> end;
  private long count;
  private long instants;

  ListedContacts(ReadOptions options, Remarks remarks) {
    this.options = options;
    this.remarks = remarks;
    this.wanted = options.contactValues();
    // A value called end belongs to one called start, unless the user says how long contacts last.
    boolean impliesEnd =
        options.get(Option.TIME).orElse("").equalsIgnoreCase("start")
            && options.get(Option.CONTACT_DURATION).isEmpty();
    this.end = options.get(Option.END).or(() -> Optional.of("end").filter(name -> impliesEnd));
  }

  boolean areWanted() {
    return !wanted.isEmpty();
  }

  boolean mayStandUnder(String name) {
    return Stream.concat(wanted.stream(), end.stream()).anyMatch(name::equalsIgnoreCase);
  }

  /** {@code values} is null in a format that has no names for them. */
  void add(int u, int v, Direction direction, float weight, @Nullable EdgeValues values) {
    if (values == null) {
      throw Problem.ofFile(
          "has edges without columns or attributes; save it as a table, or remove network.layer and network.time");
    }
    if (count++ == 0 && end.isPresent() && values.get(end.get()) == null) {
      end = options.get(Option.END);
    }
    double from = options.get(Option.TIME).map(name -> time(values, name, Option.TIME)).orElse(0.0);
    double to = end.map(name -> time(values, name, Option.END)).orElse(1.0);
    if (end.isPresent() && to < from) {
      throw new Problem(
          "has a contact that ends before it starts; correct it, or network.time and network.end");
    }
    instants += to == from ? 1 : 0;
    int layer = options.get(Option.LAYER).map(name -> layer(values, name)).orElse(0);
    contacts.add(u, v, from, to, weight, layer);
    if (direction == Direction.BOTH_WAYS && options.allows(Option.DIRECTED)) {
      reverses.add(() -> contacts.add(v, u, from, to, weight, layer));
    }
  }

  private static String text(EdgeValues values, String name, Option<String> option) {
    String text = values.get(name);
    if (text == null || text.isEmpty()) {
      throw new Problem(
          "has an edge without a value under %s; give it one, or correct %s",
          show(name), option.key());
    }
    return text;
  }

  private static double time(EdgeValues values, String name, Option<String> option) {
    String text = text(values, name, option);
    double time = Moments.of(text);
    if (!Double.isFinite(time)) {
      throw new Problem(
          "has %s for %s, which is no time; write a number, or date and time in one column, as 2024-12-31 18:30:00",
          show(text), option.key());
    }
    return time;
  }

  private int layer(EdgeValues values, String name) {
    String layer = text(values, name, Option.LAYER);
    if (!layers.contains(layer)) {
      layers.add(layer);
    }
    if (layers.size() > Contacts.MOST_LAYERS) {
      throw new Problem(
          "has more than the limit of %d layers; join some, or correct network.layer",
          Contacts.MOST_LAYERS);
    }
    return layers.indexOf(layer);
  }

  Graph build(int nodes, IntFunction<String> labels, EdgeKind edges) {
    if (edges.directed()) {
      reverses.forEach(Runnable::run);
    }
    reverses.clear();
    double period = options.get(Option.TIME).isPresent() ? period(inModelTime()) : 0;
    if (!layers.isEmpty()) {
      remarks.note("the layers are " + Problem.printable(String.join(", ", layers)));
    }
    boolean repeat = options.allows(Option.REPEAT);
    Contacts.Kind kind =
        new Contacts.Kind(edges.directed(), edges.weighted(), List.copyOf(layers), period, repeat);
    return contacts.toGraph(nodes, labels, kind);
  }

  private double period(double span) {
    double unit = options.get(Option.TIME_UNIT).orElse(1.0);
    double period = options.get(Option.PERIOD).map(given -> given / unit).orElse(span);
    if (period < span) {
      throw new Problem(
          "spans %s of its units of time, which is more than network.period; raise that",
          Formats.significant(span * unit, 6));
    }
    return period;
  }

  /** Counts the times from the first start, in the model's unit, and returns the last end. */
  private double inModelTime() {
    if (end.isEmpty()) {
      double duration =
          options.get(Option.CONTACT_DURATION).orElseGet(() -> ContactList.step(contacts.starts()));
      if (Double.isNaN(duration)) {
        throw Problem.ofFile(
            "has all its contacts at one time; correct network.time, or set network.contact-duration");
      }
      contacts.lastFor(duration);
      remarks.note("each contact lasts " + Formats.significant(duration, 4));
    } else if (instants == count) {
      throw Problem.ofFile(
          "has no contact that ends after it starts; remove network.end, and set network.contact-duration");
    } else if (instants > 0) {
      remarks.warn(
          "contacts that take no time",
          "has %s whose end is the start, and these transmit nothing",
          Formats.count(instants, "contact"));
    }
    contacts.rescale(contacts.starts().min().orElse(0), options.get(Option.TIME_UNIT).orElse(1.0));
    return contacts.ends().max().orElse(0);
  }
}
